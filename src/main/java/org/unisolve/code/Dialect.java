package org.unisolve.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How one language spells the few statements that generated code needs. Each is a format string.
 *
 * @param element an array and an index
 * @param origin the index of an array's first element
 */
record Dialect(
        String comment,
        String element,
        int origin,
        String terminator,
        String ifStart,
        String otherwise,
        String ifEnd,
        String nan) {
    static Dialect of(Language language) {
        return switch (language) {
            case C -> new Dialect("// ", "%s[%d]", 0, ";", "if (%s) {", "} else {", "}", "NAN");
            case JAVA -> new Dialect("// ", "%s[%d]", 0, ";", "if (%s) {", "} else {", "}", "Double.NaN");
            case PYTHON -> new Dialect("# ", "%s[%d]", 0, "", "if %s:", "else:", "", "float(\"nan\")");
            case JULIA -> new Dialect("# ", "%s[%d]", 1, "", "if %s", "else", "end", "NaN");
            case FORTRAN ->
                new Dialect("! ", "%s(%d)", 1, "", "if (%s) then", "else", "end if", "ieee_value(0d0, ieee_quiet_nan)");
        };
    }

    String at(String array, int index) {
        return String.format(Locale.ROOT, element, array, index + origin);
    }

    /** An if statement, with an else branch unless that is empty. */
    List<String> branch(String condition, List<String> then, List<String> other) {
        List<String> lines = new ArrayList<>(List.of(String.format(Locale.ROOT, ifStart, condition)));
        lines.addAll(indented(then));
        if (!other.isEmpty()) {
            lines.add(otherwise);
            lines.addAll(indented(other));
        }
        if (!ifEnd.isEmpty()) {
            lines.add(ifEnd);
        }
        return lines;
    }

    static List<String> indented(List<String> lines) {
        return lines.stream().map(line -> "    " + line).toList();
    }
}
