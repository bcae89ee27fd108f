package org.unisolve.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What people call coordinates, in formulas and in the headers of tables. */
public final class CoordinateNames {
    /** The sets of names. Where two hold all the names in use, the earlier is meant. */
    public static final List<List<String>> SETS = List.of(
            List.of("x", "y", "z"),
            List.of("xi", "eta", "zeta"),
            List.of("r", "s", "t"),
            List.of("u", "v", "w"),
            List.of("xi", "eta", "mu"));

    /** What stands before the number in the name of an area coordinate, such as L1. */
    public static final Set<String> AREA_STEMS = Set.of("l", "lambda", "lam", "lmbda", "zeta");

    private static final Map<String, String> SPELLINGS = Map.of(
            "\u03BE", "xi", "ksi", "xi", "csi", "xi", "\u03B7", "eta", "\u03B6", "zeta", "dzeta", "zeta", "\u03BB",
            "lambda", "\u03BC", "mu");

    private CoordinateNames() {}

    /** A word in lower case, with a Greek letter spelled out. */
    public static String spelled(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return SPELLINGS.getOrDefault(lower, lower);
    }

    /** Whether a word names a coordinate without a number, as xi does. */
    public static boolean isPlain(String word) {
        String name = spelled(word);
        return SETS.stream().anyMatch(set -> set.contains(name));
    }
}
