package org.unisolve.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/**
 * Integrals of monomials over a simplex of dimension m, with no substitution.
 *
 * <p>The integral of x^a is scale * a! / (|a| + m)! times the coefficient of t^a in the product, over the vertices v,
 * of 1 / (1 - t . v). Each factor adds one term to a recurrence for those coefficients.
 */
final class SimplexMoments {
    final List<Point> vertices;
    /** The measure times m!. */
    final Real scale;

    private final List<Map<Monomial, Real>> series = new ArrayList<>();

    SimplexMoments(List<Point> vertices, Real scale) {
        this.vertices = vertices;
        this.scale = scale;
        vertices.forEach(vertex -> series.add(new ConcurrentHashMap<>()));
    }

    Real moment(Monomial monomial) {
        BigInteger top = BigInteger.ONE;
        for (int v = 0; v < monomial.variables(); v++) {
            top = top.multiply(factorial(monomial.exponent(v)));
        }
        int dimension = vertices.size() - 1;
        return coefficient(dimension, monomial)
                .times(scale)
                .times(Real.of(top, factorial(monomial.degree() + dimension)));
    }

    private Real coefficient(int last, Monomial monomial) {
        if (last < 0 || monomial.variables() == 0) {
            return monomial.variables() == 0 ? Rational.ONE : Rational.ZERO;
        }
        Real sum = series.get(last).get(monomial);
        if (sum == null) {
            sum = coefficient(last - 1, monomial);
            for (int v = 0; v < monomial.variables(); v++) {
                Real coordinate = vertices.get(last).get(v);
                if (monomial.exponent(v) > 0 && !coordinate.isZero()) {
                    sum = sum.plus(coordinate.times(coefficient(last, monomial.with(v, monomial.exponent(v) - 1))));
                }
            }
            series.get(last).put(monomial, sum);
        }
        return sum;
    }

    private static BigInteger factorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int i = 2; i <= n; i++) {
            product = product.multiply(BigInteger.valueOf(i));
        }
        return product;
    }
}
