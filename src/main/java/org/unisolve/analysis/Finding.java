package org.unisolve.analysis;

import java.util.Optional;
import org.unisolve.function.Field;

/**
 * Whether a property holds, and why.
 *
 * @param witness a function that shows a failure, where there is one
 */
public record Finding(boolean holds, String explanation, Optional<Field> witness) {
    static Finding yes(String explanation) {
        return new Finding(true, explanation, Optional.empty());
    }

    static Finding no(String explanation) {
        return new Finding(false, explanation, Optional.empty());
    }

    static Finding no(String explanation, Field witness) {
        return new Finding(false, explanation, Optional.of(witness));
    }

    @Override
    public String toString() {
        return (holds ? "yes: " : "no: ")
                + explanation
                + witness.map(function -> "\n  witness: " + function.toString().replace("\n", "\n           "))
                        .orElse("");
    }
}
