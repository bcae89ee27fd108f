package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * Products and quotients of rational polynomials, with each monomial packed into one word and whole coefficients.
 *
 * <p>Each variable that appears has a field as wide as it needs, and the first has the highest. So words sort as monomials do
 * and add as they multiply. The top bit of each field is spare, and shows a borrow.
 */
final class Packing {
    private static final int FEWEST_PRODUCTS = 32;

    /** The field of variable v runs from bit {@code ends[v + 1]} up to bit {@code ends[v]}, which it leaves out. */
    private final int[] ends;

    private Packing(int[] ends) {
        this.ends = ends;
    }

    /** A packing that holds the product of two polynomials, if they are rational and long enough to repay it. */
    static Optional<Packing> of(Polynomial a, Polynomial b) {
        if ((long) a.termCount() * b.termCount() < FEWEST_PRODUCTS || !a.isRational() || !b.isRational()) {
            return Optional.empty();
        }
        Monomial greatest = a.leastMultiple().times(b.leastMultiple());
        int[] ends = new int[greatest.variables() + 1];
        for (int v = ends.length - 2; v >= 0; v--) {
            int exponent = greatest.exponent(v);
            ends[v] = ends[v + 1] + (exponent == 0 ? 0 : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(exponent));
        }
        return ends[0] < Long.SIZE ? Optional.of(new Packing(ends)) : Optional.empty();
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
        Optional<Monomial> room = a.leastMultiple().over(b.leastMultiple());
        if (room.isEmpty()) {
            return Optional.empty();
        }
        Terms dividend = terms(a);
        Terms divisor = terms(b);
        long bounds = packed(room.get());
        long spare = 0;
        for (int end : ends) {
            spare |= (1L << end) >>> 1;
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
            monomials[i] = packed(p.monomial(i));
            integers[i] = (Rational) p.coefficient(i).times(inverse);
        }
        return new Terms(content, monomials, integers);
    }

    private long packed(Monomial monomial) {
        long word = 0;
        for (int v = monomial.variables() - 1; v >= 0; v--) {
            word |= (long) monomial.exponent(v) << ends[v + 1];
        }
        return word;
    }

    private Monomial unpacked(long monomial) {
        int[] exponents = new int[ends.length - 1];
        for (int v = 0; v < exponents.length; v++) {
            exponents[v] = (int) ((monomial & ((1L << ends[v]) - 1)) >>> ends[v + 1]);
        }
        return Monomial.of(exponents);
    }
}
