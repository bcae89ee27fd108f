package org.unisolve.element;

import java.util.stream.Collectors;
import org.unisolve.function.Field;
import org.unisolve.function.Jet;
import org.unisolve.number.Term;

/** Writes a functional as plain text. */
final class FunctionalText {
    private FunctionalText() {}

    static String of(Functional functional) {
        String form = Term.join(Reading.of(functional).stream()
                .map(reading -> weight(reading.weight()) + quantity(reading, functional.form()))
                .toList());
        return functional
                .point()
                .map(point -> form + " at " + point)
                .orElseGet(() -> "integral over " + functional.entity() + " of " + form);
    }

    private static String weight(Field weight) {
        String text = weight.toString().replace("\n", "; ");
        return text.equals("1") ? "" : text.equals("-1") ? "-" : text.contains(" ") ? "(" + text + ")*" : text + "*";
    }

    private static String quantity(Reading reading, Field form) {
        return switch (reading.quantity()) {
            case PARTIAL -> partial(reading.jet(), form.dimension());
            case DOT -> "dot(v, " + reading.direction().toString().replace("\n", "; ") + ")";
            case NORMAL -> "dot(v, n)";
            case TANGENTIAL -> "dot(v, t)";
            case NORMAL_NORMAL -> "dot(n, v*n)";
            case TANGENT_TANGENT -> "dot(t, v*t)";
            case TANGENT_NORMAL -> "dot(t, v*n)";
            case NORMAL_DERIVATIVE -> "dv/dn";
            case SECOND_NORMAL_DERIVATIVE -> "d^2v/dn^2";
            case DIVERGENCE -> "div(v)";
            case TRACE -> "trace(v)";
        };
    }

    private static String partial(Jet jet, int dimension) {
        String v = "v"
                + jet.shape().indicesOf(jet.component()).stream()
                        .map(i -> "[" + i + "]")
                        .collect(Collectors.joining());
        int order = jet.orders().degree();
        return order == 0
                ? v
                : (order == 1 ? "d" : "d^" + order) + v + "/d"
                        + jet.orders().text(dimension).replace("*", "d");
    }
}
