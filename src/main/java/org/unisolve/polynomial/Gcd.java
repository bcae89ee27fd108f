package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unisolve.number.Rational;

/** Greatest common divisors of polynomials. */
final class Gcd {
    private static final int HIGHEST_POWER = 30;
    private static final int MOST_TERMS = 1000;

    private Gcd() {}

    /** The result has leading coefficient 1. */
    static Polynomial of(Polynomial a, Polynomial b) {
        if (a.isZero() || b.isZero()) {
            return monic(a.isZero() ? b : a);
        }
        if (a.isConstant() || b.isConstant()) {
            return Polynomial.ONE;
        }
        Optional<Polynomial> base = linearBase(b);
        if (base.isPresent()) {
            return commonPower(a, base.get(), b.degree());
        }
        int variables = Math.max(a.greatest(Monomial::variables), b.greatest(Monomial::variables));
        // A variable that only one of them holds cannot be in the gcd. That settles most denominators at once.
        for (int v = 0; v < variables; v++) {
            if ((degree(a, v) == 0) != (degree(b, v) == 0)) {
                return degree(a, v) == 0 ? withCoefficients(a, b, v) : withCoefficients(b, a, v);
            }
        }
        if (a.divideExactly(b).isPresent()) {
            return monic(b);
        }
        return HeuristicGcd.of(a, b).map(Gcd::monic).orElseGet(() -> byRemainders(a, b));
    }

    /** The monic linear polynomial that p is a multiple of a power of, as the denominators on a pyramid are. */
    private static Optional<Polynomial> linearBase(Polynomial p) {
        Monomial top = p.monomial(0);
        int variable = top.variables() - 1;
        int degree = top.exponent(variable);
        if (degree != p.degree() || degree > HIGHEST_POWER || p.termCount() > MOST_TERMS) {
            return Optional.empty();
        }
        Polynomial base = monic(p.diff(Monomial.ONE.with(variable, degree - 1)));
        return base.termCount() <= Math.min(p.termCount(), 4)
                        && base.pow(degree).equals(monic(p))
                ? Optional.of(base)
                : Optional.empty();
    }

    private static Polynomial commonPower(Polynomial p, Polynomial base, int most) {
        Polynomial power = Polynomial.ONE;
        Optional<Polynomial> rest = p.divideExactly(base);
        for (int count = 1; rest.isPresent(); count++) {
            power = power.times(base);
            rest = count < most ? rest.get().divideExactly(base) : Optional.empty();
        }
        return power;
    }

    /** Primitive remainder sequences in the last variable, which work for coefficients of any kind. */
    static Polynomial byRemainders(Polynomial a, Polynomial b) {
        int v = Math.max(a.greatest(Monomial::variables), b.greatest(Monomial::variables)) - 1;
        Polynomial p = primitive(a, v);
        for (Polynomial q = primitive(b, v); !q.isZero(); ) {
            Polynomial remainder = pseudoRemainder(p, q, v);
            p = q;
            q = primitive(remainder, v);
        }
        return monic(p.times(withCoefficients(withCoefficients(Polynomial.ZERO, a, v), b, v)));
    }

    static Polynomial monic(Polynomial p) {
        return p.isZero() ? p : p.times(p.coefficient(0).inverse());
    }

    /** The gcd of a start and all the coefficients of p, seen as a polynomial in one variable. */
    private static Polynomial withCoefficients(Polynomial start, Polynomial p, int variable) {
        Polynomial gcd = start;
        for (int power = degree(p, variable); power >= 0 && !gcd.equals(Polynomial.ONE); power--) {
            gcd = of(gcd, coefficient(p, variable, power));
        }
        return gcd;
    }

    private static Polynomial primitive(Polynomial p, int variable) {
        return p.isZero()
                ? p
                : monic(p.divideExactly(withCoefficients(Polynomial.ZERO, p, variable))
                        .orElseThrow());
    }

    private static Polynomial pseudoRemainder(Polynomial p, Polynomial q, int variable) {
        int degree = degree(q, variable);
        Polynomial leading = coefficient(q, variable, degree);
        Polynomial rest = p;
        for (int top = degree(rest, variable); top >= degree; top = degree(rest, variable)) {
            rest = rest.times(leading)
                    .minus(q.times(coefficient(rest, variable, top)).times(power(variable, top - degree)));
        }
        return rest;
    }

    private static int degree(Polynomial p, int variable) {
        return p.greatest(monomial -> monomial.exponent(variable));
    }

    private static Polynomial coefficient(Polynomial p, int variable, int power) {
        List<Polynomial> terms = new ArrayList<>();
        for (int i = 0; i < p.termCount(); i++) {
            if (p.monomial(i).exponent(variable) == power) {
                terms.add(Polynomial.of(p.coefficient(i), p.monomial(i).with(variable, 0)));
            }
        }
        return Polynomial.sum(terms);
    }

    private static Polynomial power(int variable, int exponent) {
        return Polynomial.of(Rational.ONE, Monomial.ONE.with(variable, exponent));
    }
}
