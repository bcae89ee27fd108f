package org.unisolve.polynomial.factor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/**
 * A polynomial as a constant times powers of polynomials with coprime integer coefficients. They are irreducible over the
 * rationals, unless one is too large to factor.
 */
@Internal
public record Factorisation(Real constant, List<Quotient.Power> powers) {
    /** A polynomial that is no multiple of a rational one keeps its irrational part whole. */
    public static Factorisation of(Polynomial p) {
        if (p.isConstant()) {
            return new Factorisation(p.coefficient(Monomial.ONE), List.of());
        }
        List<Quotient.Power> powers = new ArrayList<>();
        Polynomial rest = p;
        for (int v = 0; v < p.greatest(Monomial::variables); v++) {
            int lowest = p.lowestPower(v);
            if (lowest > 0) {
                powers.add(new Quotient.Power(Polynomial.variable(v), lowest));
                rest = rest.divideExactly(Polynomial.variable(v).pow(lowest)).orElseThrow();
            }
        }
        Polynomial scaled = rest.coefficient(0) instanceof Rational
                ? rest
                : rest.times(rest.coefficient(0).inverse());
        if (scaled.isRational()) {
            powers.addAll(irreducibles(scaled));
        } else {
            powers.add(new Quotient.Power(rest, 1));
        }
        return withConstant(p, powers);
    }

    /** The same for a function on a reference cell, which likely vanishes on a side and may have surds in its coefficients. */
    public static Factorisation onCell(Polynomial p) {
        return p.isConstant() ? of(p) : withConstant(p, EvidentFactors.of(p));
    }

    /** Whether every polynomial in so many variables is factored fully. In more, the result depends on the factors met before. */
    public static boolean isFullIn(int variables) {
        return variables <= IntegerFactors.MOST_VARIABLES;
    }

    /** A greatest common divisor. */
    public static Polynomial gcd(Polynomial a, Polynomial b) {
        return b.divideExactly(Quotient.of(a, b).denominator()).orElseThrow();
    }

    private static Factorisation withConstant(Polynomial p, List<Quotient.Power> powers) {
        Real leading = powers.stream()
                .map(power -> power.base().coefficient(0).pow(power.exponent()))
                .reduce(Rational.ONE, Real::times);
        return new Factorisation(p.coefficient(0).over(leading), powers);
    }

    private static List<Quotient.Power> irreducibles(Polynomial p) {
        if (p.isConstant()) {
            return List.of();
        }
        Map<Polynomial, Integer> exponents = new HashMap<>();
        Polynomial rest = normalised(p);
        for (Optional<Polynomial> known = KnownFactors.dividing(rest);
                known.isPresent();
                known = KnownFactors.dividing(rest)) {
            exponents.merge(known.get(), 1, Integer::sum);
            rest = normalised(rest.divideExactly(known.get()).orElseThrow());
        }
        unknownFactors(rest).forEach(power -> exponents.merge(power.base(), power.exponent(), Integer::sum));
        return exponents.entrySet().stream()
                .map(power -> new Quotient.Power(power.getKey(), power.getValue()))
                .sorted(Comparator.comparing(
                                (Quotient.Power power) -> power.base().degree())
                        .thenComparing(power -> power.base().termCount())
                        .thenComparing(power -> power.base().toString()))
                .toList();
    }

    private static List<Quotient.Power> unknownFactors(Polynomial p) {
        if (p.degree() == 1 || Irreducibility.isProved(p)) {
            KnownFactors.offer(p);
            return List.of(new Quotient.Power(p, 1));
        }
        List<Quotient.Power> powers = IntegerFactors.of(p).stream()
                .map(power -> new Quotient.Power(normalised(power.base()), power.exponent()))
                .toList();
        powers.forEach(power -> KnownFactors.add(power.base()));
        Polynomial product = powers.stream()
                .map(power -> power.base().pow(power.exponent()))
                .reduce(Polynomial.ONE, Polynomial::times);
        // The library's answer is used only if it multiplies back.
        return normalised(product).equals(p) ? powers : List.of(new Quotient.Power(p, 1));
    }

    /** The primitive multiple with a positive leading coefficient, except that 1 - x - y is preferred to its negative. */
    public static Polynomial normalised(Polynomial p) {
        Polynomial primitive = p.times(p.content().inverse());
        Polynomial positive = primitive.times(Real.of(primitive.coefficient(0).signum()));
        boolean barycentric = p.degree() == 1
                && positive.coefficient(Monomial.ONE).equals(Real.of(-1))
                && IntStream.range(0, p.termCount() - 1)
                        .allMatch(i -> positive.coefficient(i).isOne());
        return barycentric ? positive.times(Real.of(-1)) : positive;
    }
}
