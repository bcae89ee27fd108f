package org.unisolve.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unisolve.base.Internal;
import org.unisolve.layout.Formula;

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

    /** For each product of surds in some numbers, what multiplies it in each of them. */
    @Internal
    public static Map<Term, List<Real>> bySurds(List<Real> numbers) {
        Map<Term, List<Real>> parts = new LinkedHashMap<>();
        for (int i = 0; i < numbers.size(); i++) {
            for (Term term : numbers.get(i).terms()) {
                List<Real> part = parts.computeIfAbsent(
                        term.surdPart(), key -> new ArrayList<>(Collections.nCopies(numbers.size(), Rational.ZERO)));
                part.set(i, part.get(i).plus(term.coefficient));
            }
        }
        return parts;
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
        return formula(monomial.isEmpty() ? Formula.one() : new Formula.Words("\\text", monomial))
                .text();
    }

    /** The term times another formula, which stands last in the numerator. */
    @Internal
    public Formula formula(Formula rest) {
        Symbolic.Factors factors = factors();
        List<Formula> above = new ArrayList<>();
        List<Formula> below = new ArrayList<>();
        Rational constant = factors.constant();
        boolean words = constant.fitsWords();
        above.add(Formula.number(
                words
                        ? Long.toString(constant.wordNumerator())
                        : constant.numerator().toString()));
        below.add(Formula.number(
                words
                        ? Long.toString(constant.wordDenominator())
                        : constant.denominator().toString()));
        for (Symbolic.Factor factor : factors.powers()) {
            (factor.exponent() > 0 ? above : below).add(factor.formula().raised(Math.abs(factor.exponent())));
        }
        if (radicand.bitLength() > 1) {
            above.add(new Formula.Call("sqrt", List.of(Formula.number(radicand.toString()))));
        }
        for (Power power : powers) {
            above.add(power.surd.formula().raised(power.exponent));
        }
        above.add(rest);
        return Formula.product(above).over(Formula.product(below));
    }

    /** The coefficient as a rational times powers of polynomials in symbols, of which there are usually none. */
    @Internal
    public Symbolic.Factors factors() {
        return coefficient instanceof Symbolic symbolic
                ? symbolic.factors()
                : new Symbolic.Factors((Rational) coefficient, List.of());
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
