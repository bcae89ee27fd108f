package org.unisolve.number.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.Internal;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Limits;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;
import org.unisolve.number.Term;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.factor.KnownFactors;

/**
 * A rational function of symbols. The denominator is kept as factors, irreducible unless they are very long, so cancelling needs only trial
 * division, and a numerator is factored only when the number is inverted or printed.
 */
@Internal
public final class Fraction extends Symbolic {

    /** The symbols in alphabetical order. Variable i of the polynomials is symbol i. */
    private final List<String> names;

    /** The numerator is this rational times a polynomial with coprime integers, the first positive. Its products need no gcds. */
    private final Real scale;

    private final Polynomial primitive;
    private final Map<Polynomial, Integer> denominator;

    /** Printing a matrix asks for these several times. */
    private volatile @Nullable Factors factors;

    /** The search for a pivot asks for this at every step. It is 0 until then. */
    private int size;

    Fraction(List<String> names, Polynomial numerator, Map<Polynomial, Integer> denominator) {
        this.names = names;
        scale = numerator.isZero()
                ? Rational.ONE
                : numerator.coefficient(0).signum() < 0 ? numerator.content().negate() : numerator.content();
        primitive = numerator.times(scale.inverse());
        this.denominator = denominator;
    }

    private Fraction(List<String> names, Real scale, Polynomial primitive, Map<Polynomial, Integer> denominator) {
        this.names = names;
        this.scale = scale;
        this.primitive = primitive;
        this.denominator = denominator;
    }

    public static Real symbol(String name) {
        return new Fraction(List.of(name), Polynomial.variable(0), Map.of());
    }

    private static Real reduced(List<String> names, Polynomial numerator, Map<Polynomial, Integer> denominator) {
        Map<Polynomial, Integer> bottom = new LinkedHashMap<>(denominator);
        return of(names, cancelled(numerator, bottom, factor -> true), bottom);
    }

    private static Real of(List<String> names, Polynomial top, Map<Polynomial, Integer> bottom) {
        Limits.check("the number of terms in an expression in symbols", top.termCount(), Limits.FUNCTIONS);
        return top.isZero() || (top.isConstant() && bottom.isEmpty())
                ? top.coefficient(Monomial.ONE)
                : new Fraction(names, top, bottom);
    }

    /** The numerator less those of some factors that divide it, which are taken out of the denominator too. */
    private static Polynomial cancelled(
            Polynomial numerator, Map<Polynomial, Integer> denominator, Predicate<Polynomial> possible) {
        Polynomial top = numerator;
        for (Map.Entry<Polynomial, Integer> factor : denominator.entrySet()) {
            if (factor.getKey().termCount() == 1 && factor.getKey().degree() == 1 && !top.isZero()) {
                // All the powers of a single symbol go at once.
                int variable = factor.getKey().monomial(0).variables() - 1;
                int power = Math.min(factor.getValue(), top.lowestPower(variable));
                top = power == 0
                        ? top
                        : top.divideExactly(Polynomial.of(Rational.ONE, Monomial.ONE.with(variable, power)))
                                .orElseThrow();
                factor.setValue(factor.getValue() - power);
                continue;
            }
            while (factor.getValue() > 0 && possible.test(factor.getKey())) {
                Optional<Polynomial> quotient = top.divideExactly(factor.getKey());
                if (quotient.isEmpty()) {
                    break;
                }
                top = quotient.get();
                factor.setValue(factor.getValue() - 1);
            }
        }
        denominator.values().removeIf(power -> power == 0);
        return top;
    }

    /** The same value in a longer list of symbols. Their order is kept, so factors stay normalised. */
    private Fraction over(List<String> all) {
        if (all.equals(names)) {
            return this;
        }
        int[] places = new int[names.size()];
        for (int v = 0, place = 0; v < places.length; v++, place++) {
            while (!all.get(place).equals(names.get(v))) {
                place++;
            }
            places[v] = place;
        }
        Map<Polynomial, Integer> renamed = new LinkedHashMap<>();
        denominator.forEach((factor, power) -> renamed.put(factor.renumbered(places), power));
        return new Fraction(all, scale, primitive.renumbered(places), renamed);
    }

    private Real combine(Real other, BiFunction<Fraction, Fraction, Real> operation) {
        if (!(other instanceof Fraction that)) {
            return operation.apply(this, new Fraction(names, Polynomial.of(other), Map.of()));
        }
        List<String> all = names.equals(that.names) ? names : union(names, that.names);
        return operation.apply(over(all), that.over(all));
    }

    /** Of two lists in alphabetical order. It is one of the two if it can be, so that many numbers share a list. */
    private static List<String> union(List<String> a, List<String> b) {
        List<String> all = new ArrayList<>(a.size() + b.size());
        for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
            int order = i == a.size() ? 1 : j == b.size() ? -1 : a.get(i).compareTo(b.get(j));
            all.add(order <= 0 ? a.get(i) : b.get(j));
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return all.size() == a.size() ? a : all.size() == b.size() ? b : List.copyOf(all);
    }

    @Override
    protected Real add(Real other) {
        return other.isZero()
                ? this
                : combine(other, (a, b) -> {
                    Map<Polynomial, Integer> common = new LinkedHashMap<>(a.denominator);
                    b.denominator.forEach((factor, power) -> common.merge(factor, power, Math::max));
                    Real unit = Term.content(List.of(a.scale, b.scale));
                    // A factor can cancel only if both have it to the same power.
                    Polynomial top = cancelled(
                            a.numeratorOver(common, unit).plus(b.numeratorOver(common, unit)),
                            common,
                            factor -> Objects.equals(a.denominator.get(factor), b.denominator.get(factor)));
                    return of(a.names, top, common).times(unit);
                });
    }

    /** Summands with one denominator are added first, and nothing is cancelled until the end. */
    @Override
    protected Real sumOf(List<Real> summands) {
        List<Fraction> fractions = aligned(summands);
        Real unit = Term.content(fractions.stream().map(each -> each.scale).toList());
        Map<Map<Polynomial, Integer>, List<Polynomial>> groups = new LinkedHashMap<>();
        Map<Polynomial, Integer> common = new LinkedHashMap<>();
        for (Fraction each : fractions) {
            groups.computeIfAbsent(each.denominator, key -> new ArrayList<>())
                    .add(each.primitive.times(each.scale.over(unit)));
            each.denominator.forEach((factor, power) -> common.merge(factor, power, Math::max));
        }
        List<Polynomial> numerators = new ArrayList<>();
        groups.forEach((bottom, tops) -> numerators.add(Polynomial.sum(tops).times(missing(bottom, common))));
        return reduced(fractions.get(0).names, Polynomial.sum(numerators), common)
                .times(unit);
    }

    /** Rationals and fractions, as fractions in one list of symbols. */
    private static List<Fraction> aligned(List<Real> values) {
        List<String> all = List.of();
        for (Real value : values) {
            all = value instanceof Fraction fraction && !fraction.names.equals(all) ? union(all, fraction.names) : all;
        }
        List<Fraction> fractions = new ArrayList<>();
        for (Real value : values) {
            fractions.add(
                    value instanceof Fraction fraction
                            ? fraction.over(all)
                            : new Fraction(all, Polynomial.of(value), Map.of()));
        }
        return fractions;
    }

    /** What a denominator lacks of a multiple of it. */
    private static Polynomial missing(Map<Polynomial, Integer> denominator, Map<Polynomial, Integer> common) {
        Polynomial missing = Polynomial.ONE;
        for (Map.Entry<Polynomial, Integer> factor : common.entrySet()) {
            for (int i = denominator.getOrDefault(factor.getKey(), 0); i < factor.getValue(); i++) {
                missing = missing.times(factor.getKey());
            }
        }
        return missing;
    }

    /** The numerator over a larger denominator, in multiples of a unit. */
    private Polynomial numeratorOver(Map<Polynomial, Integer> common, Real unit) {
        return primitive.times(missing(denominator, common).times(scale.over(unit)));
    }

    @Override
    protected Real multiply(Real other) {
        if (other instanceof Rational) {
            return other.isZero()
                    ? other
                    : other.isOne() ? this : new Fraction(names, scale.times(other), primitive, denominator);
        }
        return combine(other, (a, b) -> {
            Map<Polynomial, Integer> product = new LinkedHashMap<>(a.denominator);
            Map<Polynomial, Integer> theirs = new LinkedHashMap<>(b.denominator);
            Polynomial top = cancelled(a.primitive, theirs, factor -> !a.denominator.containsKey(factor))
                    .times(cancelled(b.primitive, product, factor -> !b.denominator.containsKey(factor)));
            theirs.forEach((factor, power) -> product.merge(factor, power, Integer::sum));
            Limits.check("the number of terms in an expression in symbols", top.termCount(), Limits.FUNCTIONS);
            Real scale = a.scale.times(b.scale);
            // By Gauss's lemma, products and quotients of primitive polynomials are primitive.
            return top.isZero() || (top.isConstant() && product.isEmpty())
                    ? top.coefficient(Monomial.ONE).times(scale)
                    : top.coefficient(0).signum() > 0
                            ? new Fraction(a.names, scale, top, product)
                            : new Fraction(a.names, scale.negate(), top.times(Real.of(-1)), product);
        });
    }

    @Override
    public Real negate() {
        return multiply(Real.of(-1));
    }

    @Override
    public Real inverse() {
        List<Quotient.Power> irreducibles = FactorMemory.irreducibles(primitive);
        Map<Polynomial, Integer> bottom = new LinkedHashMap<>();
        irreducibles.forEach(power -> bottom.merge(power.base(), power.exponent(), Integer::sum));
        bottom.keySet().forEach(KnownFactors::add);
        return reduced(
                names,
                new Fraction(names, Polynomial.of(constant(irreducibles).inverse()), Map.of())
                        .numeratorOver(denominator, Rational.ONE),
                bottom);
    }

    /** What is left of the numerator once its irreducible factors are taken out. */
    private Rational constant(List<Quotient.Power> irreducibles) {
        return (Rational) irreducibles.stream()
                .map(power -> power.base().coefficient(0).pow(power.exponent()))
                .reduce(primitive.coefficient(0).times(scale), Real::over);
    }

    @Override
    public Factors factors() {
        Factors known = factors;
        if (known == null) {
            List<Quotient.Power> irreducibles = FactorMemory.irreducibles(primitive);
            Stream<Factor> below = denominator.entrySet().stream()
                    .map(entry -> FactorMemory.power(names, entry.getKey(), -entry.getValue()))
                    .sorted(Comparator.comparing(Factor::isSum).thenComparing(Factor::text));
            known = new Factors(
                    constant(irreducibles),
                    Stream.concat(
                                    irreducibles.stream()
                                            .map(power -> FactorMemory.power(names, power.base(), power.exponent())),
                                    below)
                            .toList());
            factors = known;
        }
        return known;
    }

    /** The factors of the denominator, each to the power 1. The numerator is not factored. */
    public List<Factor> divisors() {
        return denominator.keySet().stream()
                .map(factor -> FactorMemory.power(names, factor, 1))
                .toList();
    }

    @Override
    public OptionalInt knownSign() {
        int sign = sign(primitive) * scale.signum();
        for (Map.Entry<Polynomial, Integer> factor : denominator.entrySet()) {
            sign *= factor.getValue() % 2 == 0 ? 1 : sign(factor.getKey());
        }
        return sign == 0 ? OptionalInt.empty() : OptionalInt.of(sign);
    }

    /** The sign that all the terms share, or 0. An odd power of a free symbol has none. */
    private int sign(Polynomial p) {
        for (int v = 0; v < names.size(); v++) {
            int variable = v;
            if (SymbolicNumbers.isFree(names.get(v)) && p.greatest(m -> m.exponent(variable) % 2) > 0) {
                return 0;
            }
        }
        int first = p.coefficient(0).signum();
        return IntStream.range(0, p.termCount()).allMatch(i -> p.coefficient(i).signum() == first) ? first : 0;
    }

    @Override
    public long length() {
        long bits = primitive.coefficient(primitive.termCount() / 2).size();
        return primitive.termCount() * (bits <= Long.SIZE ? 1 : 2 + bits / 256);
    }

    @Override
    public long size() {
        if (size == 0) {
            size = primitive.termCount() + primitive.degree() + denominator.size();
        }
        return 64L * size;
    }

    /** Values at one point tell most fractions apart, without the products that subtracting would take. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Fraction that
                        ? combine(
                                        that,
                                        (a, b) -> a.denominator.equals(b.denominator)
                                                ? Real.of(
                                                        a.scale.equals(b.scale) && a.primitive.equals(b.primitive)
                                                                ? 0
                                                                : 1)
                                                : a.crossValue(b).equals(b.crossValue(a)) ? a.minus(b) : Rational.ONE)
                                .isZero()
                        : super.equals(other));
    }

    private Real crossValue(Fraction other) {
        return other.denominator.entrySet().stream()
                .map(factor -> KnownFactors.at(factor.getKey()).pow(factor.getValue()))
                .reduce(KnownFactors.at(primitive).times(scale), Real::times);
    }

    @Override
    public int fingerprint() {
        return 31 * scale.fingerprint() + primitive.fingerprint();
    }

    /** As for every number with symbols. */
    @Override
    public int hashCode() {
        return 0;
    }

    Real at(Function<String, Real> value) {
        Point point = new Point(names.stream().map(value).toList());
        return denominator.entrySet().stream()
                .map(factor -> point.evaluate(Quotient.of(factor.getKey())).pow(factor.getValue()))
                .reduce(point.evaluate(Quotient.of(primitive)).times(scale), Real::over);
    }

    /** The symbols that this really depends on. */
    public Stream<String> symbols() {
        Monomial used = denominator.keySet().stream()
                .map(Polynomial::leastMultiple)
                .reduce(primitive.leastMultiple(), Monomial::times);
        return IntStream.range(0, names.size())
                .filter(v -> used.exponent(v) > 0)
                .mapToObj(names::get);
    }

    /** Rationals and fractions over their least common denominator. */
    static final class Common {
        private final List<String> names;
        private final Map<Polynomial, Integer> denominator = new LinkedHashMap<>();
        final List<Polynomial> numerators;

        Common(List<Real> values) {
            List<Fraction> aligned = aligned(values);
            names = aligned.isEmpty() ? List.of() : aligned.get(0).names;
            aligned.forEach(
                    each -> each.denominator.forEach((factor, power) -> denominator.merge(factor, power, Math::max)));
            numerators = aligned.stream()
                    .map(each -> each.numeratorOver(denominator, Rational.ONE))
                    .toList();
        }

        Real withNumerator(Polynomial numerator) {
            return reduced(names, numerator, denominator);
        }
    }

    /** The symbol that a variable of the polynomials stands for. */
    public String name(int variable) {
        return names.get(variable);
    }

    public Polynomial numerator() {
        return primitive.times(scale);
    }

    /** Each factor with its power. */
    public Map<Polynomial, Integer> denominator() {
        return Collections.unmodifiableMap(denominator);
    }
}
