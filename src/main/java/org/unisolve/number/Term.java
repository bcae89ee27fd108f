package org.unisolve.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.unisolve.base.Internal;

/**
 * One summand of a number: coefficient * sqrt(radicand) * powers of other surds.
 *
 * @param coefficient a rational, or a rational function of symbols
 * @param radicand a positive integer, 1 if the term has no square root of an integer
 */
public record Term(Real coefficient, BigInteger radicand, List<Power> powers) {
    /** A surd to a positive power. */
    public record Power(Surd surd, int exponent) {}

    static List<Term> expand(Real value) {
        List<Term> terms = new ArrayList<>(1);
        collect(value, BigInteger.ONE, List.of(), terms);
        return terms;
    }

    private static void collect(Real value, BigInteger radicand, List<Power> powers, List<Term> terms) {
        if (!(value instanceof Algebraic algebraic)) {
            if (!value.isZero()) {
                terms.add(new Term(Assuming.plain(value), radicand, powers));
            }
            return;
        }
        collect(algebraic.coefficients[0], radicand, powers, terms);
        for (int i = 1; i < algebraic.coefficients.length; i++) {
            if (algebraic.surd instanceof Surd.SquareRoot root && root.radicand() instanceof Rational whole) {
                collect(algebraic.coefficients[i], radicand.multiply(whole.numerator()), powers, terms);
            } else {
                List<Power> more = new ArrayList<>(powers);
                more.add(0, new Power(algebraic.surd, i));
                collect(algebraic.coefficients[i], radicand, List.copyOf(more), terms);
            }
        }
    }

    /** The same product of surds with coefficient 1. */
    @Internal
    public Term surdPart() {
        return new Term(Rational.ONE, radicand, powers);
    }

    public Real value() {
        Real value = coefficient.times(Real.of(radicand).sqrt());
        for (Power power : powers) {
            value = value.times(power.surd.value().pow(power.exponent));
        }
        return value;
    }

    /** The term times a monomial, which may be empty, as in {@code -7*sqrt(21)*x^3/3}. */
    @Internal
    public String text(String monomial) {
        Symbolic.Factors factors = factors();
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        Rational constant = factors.constant();
        if (constant.numerator().abs().bitLength() > 1) {
            above.add(constant.numerator().abs().toString());
        }
        if (!constant.isInteger()) {
            below.add(constant.denominator().toString());
        }
        for (Symbolic.Factor factor : factors.powers()) {
            boolean alone = constant.isOne()
                    && factors.powers().size() == 1
                    && factor.exponent() == 1
                    && monomial.isEmpty()
                    && equals(new Term(coefficient, BigInteger.ONE, List.of()));
            String base = factor.isSum() && !alone ? "(" + factor.text() + ")" : factor.text();
            (factor.exponent() > 0 ? above : below).add(raised(base, Math.abs(factor.exponent())));
        }
        if (radicand.bitLength() > 1) {
            above.add("sqrt(" + radicand + ")");
        }
        for (Power power : powers) {
            above.add(raised(power.surd.toString(), power.exponent));
        }
        if (!monomial.isEmpty()) {
            above.add(monomial);
        }
        String top = (constant.signum() < 0 ? "-" : "") + (above.isEmpty() ? "1" : String.join("*", above));
        if (below.isEmpty()) {
            return top;
        }
        return top + "/" + (below.size() == 1 ? below.get(0) : "(" + String.join("*", below) + ")");
    }

    /** The coefficient as a rational times powers of polynomials in symbols, of which there are usually none. */
    @Internal
    public Symbolic.Factors factors() {
        return coefficient instanceof Symbolic symbolic
                ? symbolic.factors()
                : new Symbolic.Factors((Rational) coefficient, List.of());
    }

    private static String raised(String base, int exponent) {
        return exponent == 1 ? base : base + "^" + exponent;
    }

    /** Signed terms as a sum, with spaces around the signs between them. */
    @Internal
    public static String join(List<String> terms) {
        StringBuilder sum = new StringBuilder();
        for (String term : terms) {
            if (sum.length() == 0) {
                sum.append(term);
            } else if (term.startsWith("-")) {
                sum.append(" - ").append(term, 1, term.length());
            } else {
                sum.append(" + ").append(term);
            }
        }
        return sum.length() == 0 ? "0" : sum.toString();
    }

    /** The greatest rational of which all these rationals are whole multiples. */
    @Internal
    public static Rational content(List<Real> rationals) {
        Rational content = Rational.ZERO;
        for (Real value : rationals) {
            content = content.commonMeasure((Rational) value);
        }
        return content;
    }
}
