package org.unisolve.cli;

import org.jspecify.annotations.Nullable;
import org.unisolve.format.Style;
import picocli.CommandLine.Option;

/** The option that turns exact numbers into decimals. */
final class Digits {
    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Write decimals, correctly rounded to N significant digits.")
    @Nullable
    Integer count;

    Style style() {
        return count == null ? Style.PLAIN : Style.PLAIN.withDigits(count);
    }
}
