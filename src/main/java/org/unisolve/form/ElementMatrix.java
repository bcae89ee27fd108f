package org.unisolve.form;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unisolve.linear.Matrix;

/**
 * A form's matrix, with what a reader must be told about it.
 *
 * @param matrix a row for each test function, and a column for each trial function, or one column for a load
 * @param exact false if the entries are decimals: rounded, from numerical integration, or with a decimal for pi
 * @param method how the integrals were found, unless they are those of polynomials
 * @param assumption what was assumed of the symbols, beyond their being positive
 * @param rule the verdict on the quadrature rule, if one was given
 */
public record ElementMatrix(
        Matrix matrix, boolean exact, Optional<String> method, Optional<String> assumption, Optional<RuleReport> rule) {
    @Override
    public String toString() {
        return Stream.of(Optional.of(matrix), assumption.map(text -> "assumption: " + text), method, rule)
                .flatMap(Optional::stream)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
    }
}
