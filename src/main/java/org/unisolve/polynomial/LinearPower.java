package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** A power of a polynomial of degree 1, by the multinomial theorem. Its terms are distinct, and arise in order. */
final class LinearPower {
    private final Polynomial base;
    private final List<Monomial> monomials = new ArrayList<>();
    private final List<Real> coefficients = new ArrayList<>();

    /** By term of the base, and then by exponent. */
    private final List<List<Real>> powers;

    private LinearPower(Polynomial base, int exponent) {
        this.base = base;
        powers = IntStream.range(0, base.termCount())
                .mapToObj(term -> Stream.<Real>iterate(Rational.ONE, base.coefficient(term)::times)
                        .limit(exponent + 1L)
                        .toList())
                .toList();
    }

    static Polynomial of(Polynomial base, int exponent) {
        LinearPower power = new LinearPower(base, exponent);
        power.expand(0, exponent, new int[base.greatest(Monomial::variables)], Rational.ONE);
        return Polynomial.ofSorted(power.monomials, power.coefficients);
    }

    /** Shares what is left of the exponent among this term and the later ones. */
    private void expand(int term, int left, int[] exponents, Real factor) {
        boolean last = term == base.termCount() - 1;
        int variable = base.monomial(term).variables() - 1;
        Real binomial = Rational.ONE;
        for (int share = left; share >= (last ? left : 0); share--) {
            if (variable >= 0) {
                exponents[variable] = share;
            }
            Real product = factor.times(binomial).times(powers.get(term).get(share));
            if (last) {
                monomials.add(Monomial.of(exponents));
                coefficients.add(product);
            } else {
                expand(term + 1, left - share, exponents, product);
                binomial = binomial.times(Real.of(share, left - share + 1));
            }
        }
    }
}
