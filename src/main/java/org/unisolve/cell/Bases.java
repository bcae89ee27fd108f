package org.unisolve.cell;

import java.util.List;
import org.unisolve.base.InputException;
import org.unisolve.function.Field;
import org.unisolve.internal.Limits;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/** Polynomial bases that belong to a reference cell. */
public final class Bases {
    private Bases() {}

    /** The space of the Lagrange element: monomials, which on a pyramid are x^a y^b z^c / (1 - z)^min(a, b). */
    public static List<Field> natural(CellType type, int degree) {
        boolean pyramid = type.equals(CellType.PYRAMID);
        return indices(type, degree).stream()
                .map(a -> Field.of(
                        Quotient.of(
                                Polynomial.of(Rational.ONE, a),
                                pyramid ? belowApex().pow(Math.min(a.exponent(0), a.exponent(1))) : Polynomial.ONE),
                        type.dimension()))
                .toList();
    }

    private static List<Monomial> indices(CellType type, int degree) {
        if (type.kind() == CellType.Kind.DUAL_POLYGON) {
            return Monomial.upTo(2, degree);
        }
        return type.grid(degree).stream()
                .map(point -> Monomial.of(point.coordinates().stream()
                        .mapToInt(c -> c.floor().intValue())
                        .toArray()))
                .toList();
    }

    private static Polynomial belowApex() {
        return Polynomial.ONE.minus(Polynomial.variable(2));
    }

    /** An orthonormal basis of the {@linkplain #natural natural} space, with the last index varying fastest. */
    public static List<Field> orthonormal(CellType type, int degree) {
        if (type.kind() == CellType.Kind.DUAL_POLYGON) {
            throw new InputException("there is no orthonormal basis here for a dual polygon");
        }
        return indices(type, degree).stream()
                .sorted()
                .map(a -> Field.of(orthonormal(type, a), type.dimension()))
                .toList();
    }

    private static Quotient orthonormal(CellType type, Monomial a) {
        if (type.equals(CellType.PYRAMID)) {
            int p = a.exponent(0);
            int q = a.exponent(1);
            Polynomial product = factor(p, 0, 0, belowApex())
                    .times(factor(q, 0, 1, belowApex()))
                    .times(factor(a.exponent(2), 2 * Math.max(p, q) + 2, 2, Polynomial.ONE));
            return Quotient.of(product, belowApex().pow(Math.min(p, q)));
        }
        // Dubiner's basis on the coordinates that make up a simplex, and Legendre's on the rest.
        int collapsed = type.isSimplex() ? type.dimension() : type.isCube() ? 0 : 2;
        Polynomial product = Polynomial.ONE;
        int weight = 0;
        for (int i = 0; i < type.dimension(); i++) {
            Polynomial width = Polynomial.ONE;
            for (int j = i + 1; j < collapsed; j++) {
                width = width.minus(Polynomial.variable(j));
            }
            product = product.times(factor(a.exponent(i), i < collapsed ? weight : 0, i, width));
            weight += 2 * a.exponent(i) + 1;
        }
        return Quotient.of(product);
    }

    private static Polynomial factor(int n, int alpha, int variable, Polynomial width) {
        return jacobi(n, alpha, Polynomial.variable(variable), width)
                .times(Real.of(2L * n + alpha + 1).sqrt());
    }

    /** The Legendre polynomial of degree n on [0, 1], which is 1 at 1, with a polynomial put in for its variable. */
    public static Polynomial legendre(int n, Polynomial argument) {
        Limits.check("the degree", (long) n * Math.max(argument.degree(), 1), Limits.DEGREE + 2);
        return n < 0 ? Polynomial.ZERO : jacobi(n, 0, argument, Polynomial.ONE);
    }

    /** w^n P(2u/w - 1), for the Jacobi polynomial P of degree n and weight (1 - t)^alpha, by its three-term recurrence. */
    private static Polynomial jacobi(int n, long alpha, Polynomial u, Polynomial w) {
        Polynomial t = u.times(Real.of(2)).minus(w);
        Polynomial before = Polynomial.ONE;
        Polynomial current = t.times(Real.of(alpha + 2, 2)).plus(w.times(Real.of(alpha, 2)));
        for (long m = 2; m <= n; m++) {
            long s = 2 * m + alpha;
            Polynomial rise = t.times(Real.of(s * (s - 2)))
                    .plus(w.times(Real.of(alpha * alpha)))
                    .times(Real.of(s - 1));
            Polynomial fall = w.times(w).times(Real.of(2 * (m + alpha - 1) * (m - 1) * s));
            Polynomial next =
                    rise.times(current).minus(fall.times(before)).times(Real.of(1, 2 * m * (m + alpha) * (s - 2)));
            before = current;
            current = next;
        }
        return n == 0 ? before : current;
    }
}
