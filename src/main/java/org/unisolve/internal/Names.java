package org.unisolve.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Matches names as people type them: any letter case, any dash, with or without accents. */
public final class Names {
    private Names() {}

    /** The lower-case letters and digits of a name, without accents. */
    public static String key(String name) {
        // Loading Unicode's tables takes a twentieth of a short command, and an en dash does not need them.
        boolean ascii = true;
        for (int i = 0; i < name.length(); i++) {
            ascii &= name.charAt(i) < 128 || name.charAt(i) == '–';
        }
        StringBuilder key = new StringBuilder();
        for (char c : (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKD)).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** Up to three candidates that resemble a name, nearest first. */
    public static List<String> nearest(String name, Collection<String> candidates) {
        String wanted = key(name.substring(0, Math.min(name.length(), 100)));
        Map<String, Integer> distances = new LinkedHashMap<>();
        for (String candidate : candidates) {
            String key = key(candidate);
            int distance = wanted.length() > 3 && key.contains(wanted)
                    ? Math.min(2, distance(wanted, key))
                    : distance(wanted, key);
            if (distance <= Math.max(wanted.length() > 3 ? 2 : 1, (wanted.length() + 1) / 3)) {
                distances.put(candidate, distance);
            }
        }
        return distances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(3)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The tail of a message about an unknown name: "; did you mean a or b?", or nothing. */
    public static String suggestion(String name, Collection<String> candidates) {
        List<String> near = nearest(name, candidates);
        return near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?";
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replace = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, 1 + Math.min(row[j], row[j + 1]));
            }
        }
        return row[b.length()];
    }
}
