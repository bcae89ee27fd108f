package org.unisolve.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unisolve.base.Internal;
import org.unisolve.cell.CellType;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * What an element claims to be. The family and variant are empty, and the degree absent, where it makes no claim.
 *
 * @param parameters those whose values are all whole numbers
 * @param fractions those with any other value, such as 1/3 or a symbol
 */
public record Label(
        String family,
        OptionalInt degree,
        String variant,
        Map<String, List<Integer>> parameters,
        Map<String, List<Real>> fractions) {
    public static final Label NONE = new Label("", OptionalInt.empty(), "", Map.of());

    public Label {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        fractions = Collections.unmodifiableMap(new TreeMap<>(fractions));
    }

    public Label(String family, OptionalInt degree, String variant, Map<String, List<Integer>> parameters) {
        this(family, degree, variant, parameters, Map.of());
    }

    /** With parameters of both kinds in one map. */
    @Internal
    public static Label of(String family, OptionalInt degree, String variant, Map<String, List<Real>> values) {
        Map<String, List<Integer>> whole = new TreeMap<>();
        Map<String, List<Real>> fractions = new TreeMap<>();
        values.forEach((name, numbers) -> {
            if (numbers.stream()
                    .allMatch(number -> number instanceof Rational rational
                            && rational.isInteger()
                            && rational.size() < Integer.SIZE)) {
                whole.put(
                        name,
                        numbers.stream()
                                .map(number -> number.floor().intValue())
                                .toList());
            } else {
                fractions.put(name, numbers);
            }
        });
        return new Label(family, degree, variant, whole, fractions);
    }

    /** The parameters of both kinds. */
    @Internal
    public Map<String, List<Real>> allParameters() {
        Map<String, List<Real>> all = new TreeMap<>(fractions);
        parameters.forEach((name, numbers) ->
                all.put(name, numbers.stream().<Real>map(Real::of).toList()));
        return all;
    }

    public Label withVariant(String other) {
        return new Label(family, degree, other, parameters, fractions);
    }

    public Label withDegree(int other) {
        return new Label(family, OptionalInt.of(other), variant, parameters, fractions);
    }

    /** The name that the command line reads, such as {@code raviart-thomas:triangle:1:lagrange}. */
    public String name(CellType cell) {
        List<String> parts = new ArrayList<>(List.of(family.isEmpty() ? "element" : family, cell.toString()));
        degree.ifPresent(k -> parts.add(String.valueOf(k)));
        if (!variant.isEmpty()) {
            parts.add(variant);
        }
        allParameters()
                .forEach((key, values) -> parts.add(key + "="
                        + values.stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(","))
                                .replace(" ", "")));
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
        fractions
                .values()
                .forEach(values -> values.forEach(value -> name.append('_')
                        .append(value.toString().replace(" ", "").replace("/", "over"))));
        return name.toString().replaceAll("[^A-Za-z0-9_-]", "-");
    }
}
