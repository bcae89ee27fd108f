package org.unisolve.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unisolve.cell.CellType;

/** What an element claims to be. The family and variant are empty, and the degree absent, where it makes no claim. */
public record Label(String family, OptionalInt degree, String variant, Map<String, List<Integer>> parameters) {
    public static final Label NONE = new Label("", OptionalInt.empty(), "", Map.of());

    public Label {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    public Label withVariant(String other) {
        return new Label(family, degree, other, parameters);
    }

    public Label withDegree(int other) {
        return new Label(family, OptionalInt.of(other), variant, parameters);
    }

    /** The name that the command line reads, such as {@code raviart-thomas:triangle:1:lagrange}. */
    public String name(CellType cell) {
        List<String> parts = new ArrayList<>(List.of(family.isEmpty() ? "element" : family, cell.toString()));
        degree.ifPresent(k -> parts.add(String.valueOf(k)));
        if (!variant.isEmpty()) {
            parts.add(variant);
        }
        parameters.forEach((key, values) ->
                parts.add(key + "=" + values.stream().map(String::valueOf).collect(Collectors.joining(","))));
        return String.join(":", parts);
    }

    /** A file name without an ending, such as {@code transition_triangle_1_211}. */
    public String fileName(CellType cell) {
        StringBuilder name = new StringBuilder(new Label(family, degree, variant, Map.of())
                .name(cell)
                .replace(':', '_')
                .replace('(', '-')
                .replace(")", ""));
        for (List<Integer> values : parameters.values()) {
            name.append('_')
                    .append(values.stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(values.stream().allMatch(i -> i < 10) ? "" : "-")));
        }
        return name.toString().replaceAll("[^A-Za-z0-9_-]", "-");
    }
}
