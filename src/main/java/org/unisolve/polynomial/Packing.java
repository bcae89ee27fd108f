package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * Products and quotients of rational polynomials, with each monomial packed into one word and whole coefficients.
 *
 * <p>Variable 0 has the highest field, so words sort as monomials do and add as they multiply. The top bit of each field
 * is spare, and shows a borrow.
 */
final class Packing {
    private static final int FEWEST_PRODUCTS = 32;

    private final int variables;
    private final int width;

    private Packing(int variables) {
        this.variables = variables;
        width = Math.min(31, 63 / variables);
    }

    /** A packing that holds the product of two polynomials, if they are rational and long enough to repay it. */
    static Optional<Packing> of(Polynomial a, Polynomial b) {
        if ((long) a.termCount() * b.termCount() < FEWEST_PRODUCTS) {
            return Optional.empty();
        }
        return Optional.of(new Packing(Math.max(a.greatest(Monomial::variables), b.greatest(Monomial::variables))))
                .filter(packing -> ClearedPolynomial.isRational(a)
                        && ClearedPolynomial.isRational(b)
                        && 2L * (a.greatest(Monomial::greatestExponent) + b.greatest(Monomial::greatestExponent))
                                < 1L << packing.width);
    }

    Polynomial product(Polynomial a, Polynomial b) {
        Terms left = terms(a);
        Terms right = terms(b);
        TermQueue sums = new TermQueue();
        for (int i = 0; i < a.termCount(); i++) {
            for (int j = 0; j < b.termCount(); j++) {
                sums.add(left.monomials[i] + right.monomials[j], left.integers[i], right.integers[j]);
            }
        }
        Real scale = left.content.times(right.content);
        List<Monomial> monomials = new ArrayList<>();
        List<Real> coefficients = new ArrayList<>();
        while (!sums.isEmpty()) {
            monomials.add(unpacked(sums.greatest()));
            coefficients.add(sums.poll().times(scale));
        }
        return Polynomial.ofSorted(monomials, coefficients);
    }

    /** By Gauss's lemma the quotient of the primitive parts has whole coefficients, which rules out more divisors. */
    Optional<Polynomial> quotient(Polynomial a, Polynomial b) {
        Terms dividend = terms(a);
        Terms divisor = terms(b);
        long spare = 0;
        long bounds = 0;
        for (int v = 0; v < variables; v++) {
            int variable = v;
            int room = a.greatest(m -> m.exponent(variable)) - b.greatest(m -> m.exponent(variable));
            if (room < 0) {
                return Optional.empty();
            }
            spare = (spare << width) | (1L << (width - 1));
            bounds = (bounds << width) | room;
        }
        Real scale = dividend.content.over(divisor.content);
        Real inverse = divisor.integers[0].inverse();
        List<Monomial> monomials = new ArrayList<>();
        List<Real> coefficients = new ArrayList<>();
        TermQueue rest = new TermQueue();
        for (int next = 0; next < a.termCount() || !rest.isEmpty(); ) {
            if (next < a.termCount() && (rest.isEmpty() || dividend.monomials[next] >= rest.greatest())) {
                rest.add(dividend.monomials[next], dividend.integers[next++], Rational.ONE);
            }
            long power = rest.greatest() - divisor.monomials[0];
            Rational factor = (Rational) rest.poll().times(inverse);
            if (factor.isZero()) {
                continue;
            }
            if (!factor.isInteger() || ((power | (bounds - power)) & spare) != 0) {
                return Optional.empty();
            }
            monomials.add(unpacked(power));
            coefficients.add(factor.times(scale));
            Rational opposite = factor.negate();
            for (int j = 1; j < b.termCount(); j++) {
                rest.add(power + divisor.monomials[j], opposite, divisor.integers[j]);
            }
        }
        return Optional.of(Polynomial.ofSorted(monomials, coefficients));
    }

    /** A polynomial as its content times coprime integers. */
    private record Terms(Real content, long[] monomials, Rational[] integers) {}

    private Terms terms(Polynomial p) {
        Real content = p.content();
        Real inverse = content.inverse();
        long[] monomials = new long[p.termCount()];
        Rational[] integers = new Rational[p.termCount()];
        for (int i = 0; i < monomials.length; i++) {
            for (int v = 0; v < variables; v++) {
                monomials[i] = (monomials[i] << width) | p.monomial(i).exponent(v);
            }
            integers[i] = (Rational) p.coefficient(i).times(inverse);
        }
        return new Terms(content, monomials, integers);
    }

    private Monomial unpacked(long monomial) {
        int[] exponents = new int[variables];
        for (int v = 0; v < variables; v++) {
            exponents[v] = (int) ((monomial >> ((variables - 1 - v) * width)) & ((1L << width) - 1));
        }
        return Monomial.of(exponents);
    }
}
