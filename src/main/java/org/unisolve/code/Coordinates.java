package org.unisolve.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unisolve.cell.CellType;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Substitution;

/**
 * Coordinates in which a cell, or a piece of one, is a reference cell or lies in the unit cube. Polynomials are
 * evaluated in these, so that no digits are lost to the cell's place or size.
 */
final class Coordinates {
    /** How far from the origin, in its own widths, a cell may reach for its own coordinates to serve at low degree. */
    private static final int NEAR = 4;

    final CellType shape;
    private final AffineMap frame;
    private final List<String> outer;
    private final List<Polynomial> parameters;

    /** The names are those of the variables that the frame's image is given in. */
    Coordinates(CellType shape, AffineMap frame, List<String> outer) {
        this.shape = shape;
        this.frame = frame;
        this.outer = outer;
        parameters = frame.nearestParameters();
    }

    static Coordinates unit(CellType shape, List<String> names) {
        int d = names.size();
        return new Coordinates(
                shape,
                new AffineMap(
                        Point.of(d, i -> Rational.ZERO),
                        IntStream.range(0, d)
                                .mapToObj(j -> new Point(Matrix.identity(d).row(j)))
                                .toList()),
                names);
    }

    /** The box around some points. It is given the width 1 in a direction in which they have none. */
    static Coordinates around(List<Point> points, List<String> outer) {
        int d = outer.size();
        Point low = Point.of(
                d,
                i -> points.stream()
                        .map(point -> point.get(i))
                        .min(Comparator.naturalOrder())
                        .orElseThrow());
        Point width = Point.of(
                        d,
                        i -> points.stream()
                                .map(point -> point.get(i))
                                .max(Comparator.naturalOrder())
                                .orElseThrow())
                .minus(low);
        return new Coordinates(
                CellType.cube(d),
                new AffineMap(
                        low,
                        IntStream.range(0, d)
                                .mapToObj(j -> Point.of(
                                        d,
                                        i -> i != j
                                                ? Rational.ZERO
                                                : width.get(j).isZero() ? Rational.ONE : width.get(j)))
                                .toList()),
                outer);
    }

    Coordinates as(CellType other) {
        return new Coordinates(other, frame, outer);
    }

    /** These coordinates as outer variables in their own right, once they have been found. */
    Coordinates local(Formulas formulas) {
        return unit(
                shape,
                IntStream.range(0, dimension())
                        .mapToObj(a -> formulas.factor(Polynomial.variable(a)))
                        .toList());
    }

    /** The box around the cell, whose axes are those of the outer variables. */
    Coordinates box() {
        return around(shape.reference().points().stream().map(frame::apply).toList(), outer);
    }

    int dimension() {
        return frame.dimension();
    }

    /** The number of outer variables. */
    int outerDimension() {
        return outer.size();
    }

    private boolean isIdentity() {
        return parameters.equals(
                IntStream.range(0, outer.size()).mapToObj(Polynomial::variable).toList());
    }

    /** Whether the outer variables are of order 1 on the cell, and change by that much across it. */
    boolean isNearOrigin() {
        return dimension() == outer.size()
                && parameters.stream()
                        .flatMap(p -> IntStream.range(0, p.termCount()).mapToObj(p::coefficient))
                        .allMatch(c -> Math.abs(c.toDouble()) <= NEAR);
    }

    Substitution fromOuter() {
        return frame.pullBack();
    }

    Point ofOuter(Point point) {
        return new Point(
                parameters.stream().map(p -> p.apply(point.monomialValues())).toList());
    }

    /** A function of these coordinates as one of the outer variables. */
    Polynomial toOuter(Polynomial p) {
        return new Substitution(parameters).apply(p);
    }

    /** The gradient, in the outer variables, of an affine function of these coordinates. */
    List<Real> gradient(Polynomial affine) {
        Polynomial there = toOuter(affine);
        return IntStream.range(0, outer.size())
                .mapToObj(i -> there.coefficient(Monomial.variable(i)))
                .toList();
    }

    Formulas outerFormulas(Code code) {
        return new Formulas(code.dialect, outer::get);
    }

    /** Writes the statements that find these coordinates, and gives formulas in them. */
    Formulas emit(Code code) {
        if (isIdentity()) {
            return outerFormulas(code);
        }
        Formulas offsets = new Formulas(
                code.dialect,
                i -> outerFormulas(code)
                        .factor(Polynomial.variable(i)
                                .minus(Polynomial.of(frame.origin().get(i)))));
        for (int a = 0; a < dimension(); a++) {
            code.set("s" + a, offsets.terms(parameters.get(a).filter(monomial -> monomial.degree() == 1)));
        }
        return new Formulas(code.dialect, a -> "s" + a);
    }

    /** The affine functions that vanish on the facets: the barycentric coordinates of a simplex, and s and 1 - s on a cube. */
    List<Polynomial> sides() {
        int simplex = shape.isSimplex() ? dimension() : shape.equals(CellType.PRISM) ? 2 : 0;
        List<Polynomial> sides = new ArrayList<>(
                IntStream.range(0, dimension()).mapToObj(Polynomial::variable).toList());
        if (simplex > 0) {
            sides.add(Polynomial.ONE.minus(Polynomial.sum(sides.subList(0, simplex))));
        }
        IntStream.range(simplex, dimension()).forEach(a -> sides.add(Polynomial.ONE.minus(Polynomial.variable(a))));
        return sides;
    }
}
