package org.unisolve.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/** A point, or a constant vector, with exact coordinates. */
public record Point(List<Real> coordinates) {
    public Point {
        coordinates = List.copyOf(coordinates);
    }

    public static Point of(Real... coordinates) {
        return new Point(List.of(coordinates));
    }

    public static Point of(long... coordinates) {
        return of(coordinates.length, i -> Real.of(coordinates[i]));
    }

    public static Point of(int dimension, IntFunction<Real> coordinate) {
        Real[] coordinates = new Real[dimension];
        Arrays.setAll(coordinates, coordinate);
        return of(coordinates);
    }

    /** The mean of some points. */
    public static Point mean(List<Point> points) {
        return points.stream().reduce(Point::plus).orElseThrow().times(Real.of(1, points.size()));
    }

    public int dimension() {
        return coordinates.size();
    }

    public Real get(int index) {
        return coordinates.get(index);
    }

    public Point plus(Point other) {
        return of(dimension(), i -> get(i).plus(other.get(i)));
    }

    public Point minus(Point other) {
        return of(dimension(), i -> get(i).minus(other.get(i)));
    }

    public Point times(Real factor) {
        return of(dimension(), i -> get(i).times(factor));
    }

    public Real dot(Point other) {
        Real sum = Rational.ZERO;
        for (int i = 0; i < dimension(); i++) {
            sum = sum.plus(get(i).times(other.get(i)));
        }
        return sum;
    }

    /** The vector of length 1 in this direction. */
    public Point unit() {
        return times(dot(this).sqrt().inverse());
    }

    public boolean isSymbolic() {
        return coordinates.stream().anyMatch(Real::isSymbolic);
    }

    /** The values of monomials at this point. The result remembers the powers it has met, so reuse it on one thread. */
    @Internal
    public Function<Monomial, Real> monomialValues() {
        List<List<Real>> powers = coordinates.stream()
                .<List<Real>>map(c -> new ArrayList<>(List.of(Rational.ONE)))
                .toList();
        return monomial -> {
            if (monomial.variables() > dimension()) {
                throw new InputException("the point " + this + " has too few coordinates for " + monomial);
            }
            Real value = Rational.ONE;
            for (int v = 0; v < monomial.variables(); v++) {
                int exponent = monomial.exponent(v);
                if (exponent == 0) {
                    continue;
                }
                List<Real> known = powers.get(v);
                while (known.size() <= exponent) {
                    known.add(known.get(known.size() - 1).times(get(v)));
                }
                value = value.times(known.get(exponent));
            }
            return value;
        };
    }

    /** The value of a function here, or its limit where its denominator vanishes. */
    public Real evaluate(Quotient function) {
        Real bottom = valueOf(function.denominator());
        return bottom.isZero()
                ? function.limit(coordinates)
                : valueOf(function.numerator()).over(bottom);
    }

    private Real valueOf(Polynomial p) {
        long bits = 0;
        for (Real coordinate : coordinates) {
            bits = Math.max(bits, coordinate.size());
        }
        return (p.termCount() > 2 && bits * p.degree() > Long.SIZE
                        ? p.atRationalPoint(coordinates)
                        : Optional.<Real>empty())
                .orElseGet(() -> p.apply(monomialValues()));
    }

    @Override
    public String toString() {
        return coordinates.stream().map(Real::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
