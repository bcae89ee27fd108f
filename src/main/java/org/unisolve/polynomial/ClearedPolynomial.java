package org.unisolve.polynomial;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unisolve.number.Lehmer;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** A polynomial with rational coefficients, as whole numbers over one denominator. Sums of those need no gcd. */
record ClearedPolynomial(Polynomial terms, BigInteger[] numerators, BigInteger denominator) {
    static boolean isRational(Polynomial p) {
        for (int i = 0; i < p.termCount(); i++) {
            if (!(p.coefficient(i) instanceof Rational)) {
                return false;
            }
        }
        return true;
    }

    static ClearedPolynomial of(Polynomial p) {
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < p.termCount(); i++) {
            common = multiple(common, ((Rational) p.coefficient(i)).denominator());
        }
        BigInteger[] numerators = new BigInteger[p.termCount()];
        for (int i = 0; i < numerators.length; i++) {
            Rational coefficient = (Rational) p.coefficient(i);
            numerators[i] = coefficient.numerator().multiply(common.divide(coefficient.denominator()));
        }
        return new ClearedPolynomial(p, numerators, common);
    }

    private static BigInteger multiple(BigInteger a, BigInteger b) {
        return a.mod(b).signum() == 0 ? a : a.multiply(b.divide(Lehmer.gcd(a, b)));
    }

    /** The polynomial with each monomial replaced by another polynomial. */
    static Polynomial combination(Polynomial p, Function<Monomial, ClearedPolynomial> image) {
        ClearedPolynomial weights = of(p);
        List<ClearedPolynomial> parts = IntStream.range(0, p.termCount())
                .mapToObj(p::monomial)
                .map(image)
                .toList();
        BigInteger common =
                parts.stream().map(ClearedPolynomial::denominator).reduce(BigInteger.ONE, ClearedPolynomial::multiple);
        Map<Monomial, BigInteger> sums = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            ClearedPolynomial part = parts.get(i);
            BigInteger weight = weights.numerators[i].multiply(common.divide(part.denominator));
            for (int j = 0; j < part.numerators.length; j++) {
                sums.merge(part.terms.monomial(j), weight.multiply(part.numerators[j]), BigInteger::add);
            }
        }
        BigInteger denominator = common.multiply(weights.denominator);
        List<Monomial> monomials =
                sums.keySet().stream().sorted(Comparator.reverseOrder()).toList();
        return Polynomial.ofSorted(
                monomials,
                monomials.stream()
                        .<Real>map(monomial -> Real.of(sums.getOrDefault(monomial, BigInteger.ZERO), denominator))
                        .toList());
    }
}
