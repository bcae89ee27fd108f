package org.unisolve.polynomial;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unisolve.number.CommonDenominator;
import org.unisolve.number.Lehmer;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;

/** A polynomial with rational coefficients, as whole numbers over one denominator. Sums of those need no gcd. */
record ClearedPolynomial(Polynomial terms, BigInteger[] numerators, BigInteger denominator) {

    static boolean hasSymbols(Polynomial p) {
        return IntStream.range(0, p.termCount()).anyMatch(i -> p.coefficient(i).isSymbolic());
    }

    static ClearedPolynomial of(Polynomial p) {
        CommonDenominator common = new CommonDenominator();
        for (int i = 0; i < p.termCount(); i++) {
            common.include((Rational) p.coefficient(i));
        }
        BigInteger[] numerators = new BigInteger[p.termCount()];
        for (int i = 0; i < numerators.length; i++) {
            numerators[i] = common.numeratorOf((Rational) p.coefficient(i));
        }
        return new ClearedPolynomial(p, numerators, common.value());
    }

    private static BigInteger multiple(BigInteger a, BigInteger b) {
        return a.mod(b).signum() == 0 ? a : a.multiply(b.divide(Lehmer.gcd(a, b)));
    }

    /** What multiplies each product of surds in a polynomial without symbols. */
    static Map<Term, Polynomial> rationalParts(Polynomial p) {
        Map<Term, List<Real>> parts = Term.bySurds(
                IntStream.range(0, p.termCount()).mapToObj(p::coefficient).toList());
        List<Monomial> monomials =
                IntStream.range(0, p.termCount()).mapToObj(p::monomial).toList();
        Map<Term, Polynomial> polynomials = new LinkedHashMap<>();
        parts.forEach((surds, part) -> polynomials.put(surds, Polynomial.ofSorted(monomials, part)));
        return polynomials;
    }

    /** The value at a rational point, with one gcd. */
    Real at(List<Real> point) {
        Monomial greatest = terms.leastMultiple();
        BigInteger bottom = denominator;
        // With x = n / d and a greatest power of g, the power e is n^e d^(g - e) over d^g.
        BigInteger[][] powers = new BigInteger[greatest.variables()][];
        for (int v = 0; v < powers.length; v++) {
            Rational coordinate = (Rational) point.get(v);
            BigInteger[] row = new BigInteger[greatest.exponent(v) + 1];
            row[0] = BigInteger.ONE;
            for (int e = 1; e < row.length; e++) {
                row[e] = row[e - 1].multiply(coordinate.numerator());
            }
            BigInteger rest = BigInteger.ONE;
            for (int e = row.length - 2; e >= 0; e--) {
                rest = rest.multiply(coordinate.denominator());
                row[e] = row[e].multiply(rest);
            }
            powers[v] = row;
            bottom = bottom.multiply(rest);
        }
        return terms.isZero() ? Rational.ZERO : Real.of(sum(powers, 0, 0, numerators.length), bottom);
    }

    /** Of a run of terms that agree in the variables before this one, with those left out. */
    private BigInteger sum(BigInteger[][] powers, int variable, int from, int to) {
        if (variable == powers.length) {
            return numerators[from];
        }
        BigInteger sum = BigInteger.ZERO;
        for (int start = from, end = from; start < to; start = end) {
            int power = terms.monomial(start).exponent(variable);
            while (end < to && terms.monomial(end).exponent(variable) == power) {
                end++;
            }
            sum = sum.add(sum(powers, variable + 1, start, end).multiply(powers[variable][power]));
        }
        return sum;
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
