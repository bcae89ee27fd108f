package org.unisolve.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a generated function takes and gives.
 *
 * @param inputs the length of each array that it takes
 * @param outputs the extent of each index of its result, with the last varying fastest
 * @param method the name of the method in Java, where the function's name is that of the class
 */
record Signature(
        String name,
        String method,
        List<String> description,
        Map<String, Integer> inputs,
        Map<String, Integer> outputs) {
    static final String RESULT = "out";

    int size() {
        return outputs.values().stream().reduce(1, Math::multiplyExact);
    }

    /** A map with these names and numbers, in order. */
    static Map<String, Integer> ordered(List<String> names, Integer... numbers) {
        Map<String, Integer> map = new LinkedHashMap<>();
        names.forEach(name -> map.put(name, numbers[map.size()]));
        return map;
    }

    /** Users' text with nothing left that could end a comment or, in Java, start an escape. */
    static String harmless(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("[^\\w :(),=+*/^.<>\\[\\]{}-]", "_");
    }
}
