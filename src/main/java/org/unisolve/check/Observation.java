package org.unisolve.check;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.unisolve.analysis.Continuity;
import org.unisolve.element.Mapping;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/** What is compared on the two sides of a flat surface. It is linear in the function. */
interface Observation {
    Field of(Field function, Polytope surface);

    /** A row of coefficients for what is seen of each function. If the functions have fewer monomials than that, those are observed. */
    default Matrix coefficients(List<Field> functions, Polytope surface) {
        // Functions in pieces have no common frame, since they may be on different cells.
        return Optional.of(functions)
                .filter(all -> all.stream().allMatch(each -> each.partition().isWhole() && each.isPolynomial()))
                .map(Frame::new)
                .filter(frame -> frame.columns() < functions.size())
                .map(frame -> frame.coefficients(functions)
                        .times(oneByOne(frame.functions(Matrix.identity(frame.columns())), surface)))
                .orElseGet(() -> oneByOne(functions, surface));
    }

    private Matrix oneByOne(List<Field> functions, Polytope surface) {
        List<Field> seen = Parallel.map(
                functions.size(), 10L * functions.size() * functions.size(), i -> of(functions.get(i), surface));
        return new Frame(seen).coefficients(seen);
    }

    /** A trace of a derivative across the surface. */
    static Observation trace(Mapping mapping, Continuity.Trace trace, int order) {
        return (function, surface) -> {
            AffineMap map = surface.frame();
            Field normal =
                    Field.of(new Point(map.jacobian().transpose().nullSpace().row(0)));
            Field derivative = function;
            for (int i = 0; i < order; i++) {
                derivative = derivative.diff(normal);
            }
            return (trace == Continuity.Trace.VALUE
                            ? derivative
                            : Continuity.part(
                                    mapping,
                                    trace,
                                    derivative,
                                    normal,
                                    map.axes().stream().map(Field::of).toList()))
                    .pulledBack(surface, map);
        };
    }

    /** The values of an operator's image. */
    static Observation valuesOf(UnaryOperator<Field> operator) {
        return (function, surface) -> operator.apply(function).pulledBack(surface, surface.frame());
    }

    /** The moments of all the derivatives of one order, against the polynomials of a degree on the surface. */
    static Observation moments(int order, int degree) {
        return (function, surface) -> moments(
                Field.concatenate(Monomial.upTo(surface.dimension() + 1, order).stream()
                        .filter(orders -> orders.degree() == order)
                        .map(function::diff)
                        .toList()),
                surface,
                degree);
    }

    static Observation normalMoments(int degree) {
        return (function, surface) -> moments(
                function.dot(Field.of(new Point(
                        surface.frame().jacobian().transpose().nullSpace().row(0)))),
                surface,
                degree);
    }

    private static Field moments(Field values, Polytope surface, int degree) {
        AffineMap map = surface.frame();
        // On a face of a reference cell, most terms vanish.
        List<Field> scalars = (values.partition().isWhole() && values.isPolynomial()
                        ? values.substitute(map.restriction())
                        : values)
                .scalars();
        return Field.stack(Monomial.upTo(surface.dimension(), degree).stream()
                .map(power -> Field.of(map.lift().apply(Polynomial.of(Rational.ONE, power)), surface.dimension() + 1))
                .flatMap(weight -> scalars.stream()
                        .map(scalar ->
                                Field.of(scalar.times(weight).integral(surface).over(map.scale()))))
                .toList());
    }
}
