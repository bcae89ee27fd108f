package org.unisolve.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Limits;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/** Derivatives, values and integrals of fields. */
final class Calculus {
    private Calculus() {}

    static Field derivative(Field f, Monomial orders) {
        Limits.check("the order of a derivative", orders.degree(), Limits.EXPONENT);
        if (orders.variables() > 0 && f.isKnown()) {
            requireInterior(f);
            return f.map(part -> part.diff(orders));
        }
        Field derivative = f;
        for (int v = 0; v < orders.variables(); v++) {
            for (int k = 0; k < orders.exponent(v); k++) {
                derivative = derivative.diff(v);
            }
        }
        return derivative;
    }

    static Field directional(Field f, Field direction) {
        direction.requireShape(
                Shape.of(Math.max(f.dimension(), direction.shape().size())));
        return IntStream.range(0, direction.shape().size())
                .filter(v -> !direction.get(v).isZero())
                .mapToObj(v -> f.diff(v).times(direction.get(v)))
                .reduce(Field::plus)
                .orElseGet(() -> f.times(Rational.ZERO));
    }

    static Field grad(Field f) {
        if (f.dimension() == 0) {
            throw new InputException(
                    "this constant has no coordinates to take a gradient in; give it some with inDimension");
        }
        return Field.stack(
                f.shape().rank() > 0
                        ? rows(f, Calculus::grad)
                        : IntStream.range(0, f.dimension()).mapToObj(f::diff).toList());
    }

    static Field div(Field f) {
        if (f.shape().rank() > 1) {
            return Field.stack(rows(f, Calculus::div));
        }
        f.requireShape(Shape.of(f.dimension() > 0 ? f.dimension() : f.shape().size()));
        return IntStream.range(0, f.shape().size())
                .mapToObj(v -> f.get(v).diff(v))
                .reduce(Field::plus)
                .orElseThrow();
    }

    static Field curl(Field f) {
        int dimension = f.dimension() > 0 ? f.dimension() : f.shape().size();
        if (dimension != 2 && dimension != 3) {
            throw new InputException("curl needs two or three dimensions");
        }
        if (f.shape().rank() == 0 && dimension == 2) {
            return Field.stack(f.diff(1), f.diff(0).negate());
        }
        if (f.shape().rank() > 1) {
            Field curls = Field.stack(rows(f, Calculus::curl));
            return dimension == 3 ? curls.transpose() : curls;
        }
        f.requireShape(Shape.of(dimension));
        return Tensors.wedge(dimension, (i, j) -> f.get(j).diff(i));
    }

    private static List<Field> rows(Field f, UnaryOperator<Field> operator) {
        return IntStream.range(0, f.shape().extent(0))
                .mapToObj(i -> operator.apply(f.get(i)))
                .toList();
    }

    static Field compose(Field f, List<Field> coordinates) {
        if (!f.partition().isWhole()
                || !coordinates.stream()
                        .allMatch(c -> c.shape().rank() == 0
                                && c.isPolynomial()
                                && c.partition().isWhole())) {
            throw new InputException("substitution takes scalar polynomials, and a function that is not in pieces");
        }
        Substitution substitution = new Substitution(
                coordinates.stream().map(c -> c.component(0, 0).numerator()).toList());
        return f.substitute(substitution).inDimension(Math.max(f.dimension(), Field.dimensionOf(coordinates)));
    }

    static Field given(Field form, Field unknown) {
        Partition common = form.partition().refinedBy(unknown.partition());
        Field weights = form.on(common);
        Field v = unknown.on(common);
        return new Field(form.shape(), Math.max(form.dimension(), v.dimension()), common, (piece, i) -> {
            List<Entry> summands =
                    new ArrayList<>(List.of(Entry.of(weights.entry(piece, i).known())));
            for (Map.Entry<Jet, Quotient> term :
                    weights.entry(piece, i).weights().entrySet()) {
                Jet jet = term.getKey();
                if (!jet.shape().equals(v.shape())) {
                    throw new InputException(
                            "a functional of a " + jet.shape() + " cannot be applied to a " + v.shape());
                }
                if (jet.orders().degree() > 0) {
                    requireInterior(v);
                }
                Entry entry = v.entry(piece, jet.component());
                for (int variable = 0; variable < jet.orders().variables(); variable++) {
                    for (int k = 0; k < jet.orders().exponent(variable); k++) {
                        entry = entry.diff(variable);
                    }
                }
                summands.add(entry.times(Entry.of(term.getValue())));
            }
            return Entry.sum(summands);
        });
    }

    static Field at(Field f, Point point) {
        if (f.dimension() > 0 && point.dimension() != f.dimension()) {
            throw new InputException(
                    "the point " + point + " has " + point.dimension() + " coordinates, not " + f.dimension());
        }
        return f.piece(f.partition().piecesAt(point).get(0)).map(part -> Quotient.of(point.evaluate(part)));
    }

    static List<Real> numbers(Field constant) {
        return constant.components(0).stream()
                .map(part -> part.constant().orElseThrow())
                .toList();
    }

    static Real integral(Field f, Polytope region) {
        f.requireShape(Shape.SCALAR);
        if (region.dimension() == 0) {
            return f.valuesAt(region.vertices().get(0)).get(0);
        }
        if (f.partition().isWhole()) {
            return region.integral(f.component(0, 0));
        }
        Partition.Within within = f.partition().on(region);
        Real sum = Rational.ZERO;
        for (int part : within.partition().distinctPieces()) {
            sum = sum.plus(within.partition()
                    .pieces()
                    .get(part)
                    .integral(f.component(within.parents().get(part), 0)));
        }
        return sum;
    }

    static Field pulledBack(Field f, Polytope face, AffineMap map) {
        Partition.Within within = f.partition().on(face);
        List<Field> formulas = within.parents().stream()
                .map(piece -> f.piece(piece).substitute(map.pullBack()).inDimension(map.dimension()))
                .toList();
        return within.partition().distinctPieces().size() == 1
                ? formulas.get(0)
                : Field.piecewise(
                        within.partition().map(point -> map.parametersOf(point).orElseThrow()), formulas);
    }

    static void requireInterior(Field f) {
        if (f.partition().isSkeleton()) {
            throw new InputException("a function that lives only on the facets has no derivatives in the cell");
        }
    }
}
