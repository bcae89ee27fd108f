package org.unisolve.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.cell.Entity;
import org.unisolve.element.Functional;
import org.unisolve.element.Reading;
import org.unisolve.function.Field;
import org.unisolve.function.Jet;
import org.unisolve.function.Shape;
import org.unisolve.polynomial.Monomial;

/** Typesets functionals. */
final class LatexFunctionals {
    private static final String N = "\\boldsymbol{n}";
    private static final String T = "\\boldsymbol{t}";

    private LatexFunctionals() {}

    static String unknown(Shape shape) {
        return shape.rank() == 0 ? "v" : shape.rank() == 1 ? "\\boldsymbol{v}" : "\\boldsymbol{V}";
    }

    static String entity(Entity entity) {
        if (entity.isCell()) {
            return "K";
        }
        return entity.dimension() < 3
                ? "pef".charAt(entity.dimension()) + "_{" + entity.index() + "}"
                : "E^{" + entity.dimension() + "}_{" + entity.index() + "}";
    }

    static List<String> of(Functional functional, LatexMath math) {
        List<Reading> readings = Reading.of(functional);
        int dimension = functional.form().dimension();
        String at = functional.point().map(math::point).orElse("");
        List<String> chunks = new ArrayList<>();
        for (Reading reading : readings) {
            List<String> term = weighted(reading.weight(), quantity(reading, dimension, at, math), math);
            chunks.add(
                    chunks.isEmpty()
                            ? term.get(0)
                            : term.get(0).startsWith("-") ? " - " + term.get(0).substring(1) : " + " + term.get(0));
            chunks.addAll(term.subList(1, term.size()));
        }
        if (functional.point().isPresent() || chunks.isEmpty()) {
            return chunks.isEmpty() ? List.of("0") : chunks;
        }
        List<String> integrand = new ArrayList<>(readings.size() > 1 ? LatexMath.bracketed("", chunks, "") : chunks);
        boolean negative = integrand.get(0).startsWith("-");
        integrand.set(
                0,
                (negative ? "-" : "") + "\\int_{" + entity(functional.entity()) + "} "
                        + integrand.get(0).substring(negative ? 1 : 0));
        return integrand;
    }

    private static List<String> weighted(Field weight, List<String> quantity, LatexMath math) {
        List<String> factor = weight.partition().isWhole()
                ? math.quotient(weight.component(0, 0), weight.dimension())
                : List.of(Latex.inline(weight, math));
        List<String> chunks = new ArrayList<>(
                factor.stream().skip(1).anyMatch(chunk -> chunk.startsWith(" "))
                        ? LatexMath.bracketed("", factor, "")
                        : factor);
        String last = chunks.remove(chunks.size() - 1);
        chunks.add((last.matches("-?1") ? last.replace("1", "") : last + "\\,") + quantity.get(0));
        chunks.addAll(quantity.subList(1, quantity.size()));
        return chunks;
    }

    private static List<String> quantity(Reading reading, int dimension, String at, LatexMath math) {
        Shape shape = reading.jet().shape();
        String v = unknown(shape) + at;
        return switch (reading.quantity()) {
            case PARTIAL -> List.of(partial(reading.jet(), dimension) + at);
            case DOT -> contraction(reading, v, at, math);
            case NORMAL -> List.of(v + " \\cdot " + N);
            case TANGENTIAL -> List.of(v + " \\cdot " + T);
            case NORMAL_NORMAL -> List.of(N + "^{\\mathsf{T}}" + v + N);
            case TANGENT_TANGENT -> List.of(T + "^{\\mathsf{T}}" + v + T);
            case TANGENT_NORMAL -> List.of(T + "^{\\mathsf{T}}" + v + N);
            case NORMAL_DERIVATIVE -> List.of("\\frac{\\partial v}{\\partial n}" + at);
            case SECOND_NORMAL_DERIVATIVE -> List.of("\\frac{\\partial^{2} v}{\\partial n^{2}}" + at);
            case DIVERGENCE -> List.of("\\operatorname{div}" + v);
            case TRACE -> List.of("\\operatorname{tr}" + v);
        };
    }

    /** A product with a vector or matrix, written out by components if that is too wide. */
    private static List<String> contraction(Reading reading, String v, String at, LatexMath math) {
        Field direction = reading.direction();
        Shape shape = direction.shape();
        if (Latex.width(direction, math) <= LatexMath.LINE - 10) {
            return List.of(v + (shape.rank() == 1 ? " \\cdot " : " : ") + Latex.inline(direction, math));
        }
        List<String> chunks = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            Field weight = direction.scalars().get(i);
            if (!weight.isZero()) {
                List<String> term = weighted(weight, List.of(partial(new Jet(shape, i, Monomial.ONE), 0) + at), math);
                chunks.add((chunks.isEmpty() || term.get(0).startsWith("-") ? "" : " + ") + term.get(0));
                chunks.addAll(term.subList(1, term.size()));
            }
        }
        return LatexMath.bracketed("", chunks, "");
    }

    private static String partial(Jet jet, int dimension) {
        String indices = jet.shape().indicesOf(jet.component()).stream()
                .map(String::valueOf)
                .collect(Collectors.joining());
        String v = indices.isEmpty() ? "v" : (jet.shape().rank() == 1 ? "v" : "V") + "_{" + indices + "}";
        Monomial orders = jet.orders();
        if (orders.degree() == 0) {
            return v;
        }
        return "\\frac{" + LatexMath.raised("\\partial", orders.degree()) + " " + v + "}{"
                + IntStream.range(0, orders.variables())
                        .filter(i -> orders.exponent(i) > 0)
                        .mapToObj(i ->
                                "\\partial " + LatexMath.monomial(Monomial.ONE.with(i, orders.exponent(i)), dimension))
                        .collect(Collectors.joining("\\,"))
                + "}";
    }
}
