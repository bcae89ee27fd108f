package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** A rational function in lowest terms, whose denominator has leading coefficient 1. It is usually a polynomial. */
public final class Quotient {
    public static final Quotient ZERO = of(Polynomial.ZERO);
    public static final Quotient ONE = of(Polynomial.ONE);

    /** A polynomial to a power. */
    public record Power(Polynomial base, int exponent) {}

    private final Polynomial numerator;
    private final Polynomial denominator;

    private Quotient(Polynomial numerator, Polynomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Quotient of(Real constant) {
        return of(Polynomial.of(constant));
    }

    public static Quotient of(Polynomial polynomial) {
        return new Quotient(polynomial, Polynomial.ONE);
    }

    public static Quotient of(Polynomial numerator, Polynomial denominator) {
        if (denominator.isZero()) {
            throw new InputException("division by zero");
        }
        if (denominator.isConstant()) {
            return of(
                    denominator.coefficient(0).isOne()
                            ? numerator
                            : numerator.times(denominator.coefficient(0).inverse()));
        }
        Polynomial common = Gcd.of(numerator, denominator).times(denominator.coefficient(0));
        return new Quotient(
                numerator.divideExactly(common).orElseThrow(),
                denominator.divideExactly(common).orElseThrow());
    }

    /** The sum of many, in time proportional to their total length if they are polynomials. */
    public static Quotient sum(List<Quotient> summands) {
        if (summands.size() == 1) {
            return summands.get(0);
        }
        Quotient sum = of(Polynomial.sum(summands.stream()
                .filter(Quotient::isPolynomial)
                .map(Quotient::numerator)
                .toList()));
        for (Quotient summand : summands) {
            sum = summand.isPolynomial() ? sum : sum.plus(summand);
        }
        return sum;
    }

    /** The least common multiple of a polynomial and this denominator. */
    @Internal
    public Polynomial commonDenominator(Polynomial other) {
        return isPolynomial() || denominator.equals(other) ? other : other.times(of(denominator, other).numerator);
    }

    public Polynomial numerator() {
        return numerator;
    }

    public Polynomial denominator() {
        return denominator;
    }

    /** The denominator as powers of squarefree polynomials. */
    public List<Power> denominatorPowers() {
        List<Power> powers = new ArrayList<>();
        Polynomial rest = denominator;
        Polynomial distinct = squarefree(rest);
        for (int exponent = 1; !distinct.isConstant(); exponent++) {
            rest = rest.divideExactly(distinct).orElseThrow();
            Polynomial repeated = Gcd.of(rest, distinct);
            Polynomial base = distinct.divideExactly(repeated).orElseThrow();
            if (!base.isConstant()) {
                powers.add(new Power(base, exponent));
            }
            distinct = repeated;
        }
        return powers;
    }

    private static Polynomial squarefree(Polynomial p) {
        Polynomial repeated = p;
        for (int v = 0; v < p.greatest(Monomial::variables); v++) {
            repeated = Gcd.of(repeated, p.diff(v));
        }
        return p.divideExactly(repeated).orElseThrow();
    }

    public boolean isPolynomial() {
        return denominator.isConstant();
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    private boolean isOne() {
        return isPolynomial()
                && numerator.isConstant()
                && !isZero()
                && numerator.coefficient(0) instanceof Rational value
                && value.isOne();
    }

    /** The number that this is, if it is constant. */
    public Optional<Real> constant() {
        return isPolynomial() && numerator.isConstant()
                ? Optional.of(numerator.coefficient(Monomial.ONE))
                : Optional.empty();
    }

    public Quotient plus(Quotient other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (denominator.equals(other.denominator)) {
            return of(numerator.plus(other.numerator), denominator);
        }
        Polynomial common = commonDenominator(other.denominator);
        return of(numeratorOver(common).plus(other.numeratorOver(common)), common);
    }

    /** The numerator that goes with a multiple of the denominator. */
    @Internal
    public Polynomial numeratorOver(Polynomial common) {
        return common.equals(denominator)
                ? numerator
                : numerator.times(common.divideExactly(denominator).orElseThrow());
    }

    public Quotient minus(Quotient other) {
        return plus(other.times(Real.of(-1)));
    }

    public Quotient times(Real factor) {
        return factor.isZero() ? ZERO : new Quotient(numerator.times(factor), denominator);
    }

    public Quotient times(Quotient other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        if (isPolynomial() && other.isPolynomial()) {
            return of(numerator.times(other.numerator));
        }
        return of(numerator.times(other.numerator), denominator.times(other.denominator));
    }

    public Quotient over(Quotient other) {
        return times(of(/* numerator= */ other.denominator, /* denominator= */ other.numerator));
    }

    public Quotient pow(int exponent) {
        return exponent < 0
                ? ONE.over(pow(-exponent))
                : new Quotient(numerator.pow(exponent), isPolynomial() ? denominator : denominator.pow(exponent));
    }

    public Quotient diff(int variable) {
        Polynomial slope = denominator.diff(variable);
        if (slope.isZero()) {
            return of(numerator.diff(variable), denominator);
        }
        // A power in the denominator rises by one, where the quotient rule would double it.
        Quotient rate = of(slope, denominator);
        return of(
                numerator.diff(variable).times(rate.denominator).minus(numerator.times(rate.numerator)),
                denominator.times(rate.denominator));
    }

    /** The derivative whose order in each variable is the exponent of that variable. */
    public Quotient diff(Monomial orders) {
        if (isPolynomial()) {
            return of(numerator.diff(orders));
        }
        Quotient derivative = this;
        for (int v = 0; v < orders.variables(); v++) {
            for (int k = 0; k < orders.exponent(v); k++) {
                derivative = derivative.diff(v);
            }
        }
        return derivative;
    }

    /** The function after a substitution. If that gives a point where the denominator vanishes, the limit there. */
    public Quotient substitute(Substitution substitution) {
        if (isPolynomial()) {
            return of(substitution.apply(numerator));
        }
        Polynomial bottom = substitution.apply(denominator);
        if (!bottom.isZero()) {
            return of(substitution.apply(numerator), bottom);
        }
        List<Real> point = new ArrayList<>();
        for (int v = 0; v < variables(); v++) {
            point.add(of(substitution.apply(Polynomial.variable(v)))
                    .constant()
                    .orElseThrow(() ->
                            new InputException(InputException.quote(toString()) + " is infinite on this entity")));
        }
        return of(limit(point));
    }

    /** One more than the last variable that appears. */
    @Internal
    public int variables() {
        return Math.max(numerator.greatest(Monomial::variables), denominator.greatest(Monomial::variables));
    }

    /** The limit at a zero of the denominator, such as a pyramid's apex, from the lowest-order terms about that point. */
    @Internal
    public Optional<Real> findLimit(List<Real> point) {
        Substitution centre = new Substitution(IntStream.range(0, point.size())
                .mapToObj(v -> Polynomial.variable(v).plus(Polynomial.of(point.get(v))))
                .toList());
        Polynomial bottom = centre.apply(denominator);
        int order = IntStream.range(0, bottom.termCount())
                .map(i -> bottom.monomial(i).degree())
                .min()
                .orElseThrow();
        Polynomial top = centre.apply(numerator).filter(monomial -> monomial.degree() <= order);
        return of(top, bottom.filter(monomial -> monomial.degree() == order)).constant();
    }

    /** The same, refusing a point where there is no limit. */
    public Real limit(List<Real> point) {
        return findLimit(point)
                .orElseThrow(() -> new InputException(InputException.quote(toString()) + " has no limit at "
                        + point.stream().map(Real::toString).collect(Collectors.joining(", ", "(", ")"))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quotient that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return numerator.hashCode();
    }

    /** The function in the syntax of element files, with the variables named as in this dimension. */
    public String text(int dimension) {
        return text(p -> p.text(dimension));
    }

    /** The same with each polynomial written by a given rule. */
    public String text(Function<Polynomial, String> write) {
        String top = write.apply(numerator);
        if (isPolynomial()) {
            return top;
        }
        List<String> factors = new ArrayList<>();
        for (Power power : denominatorPowers()) {
            String base = write.apply(power.base);
            factors.add((base.matches("\\w+") ? base : "(" + base + ")")
                    + (power.exponent > 1 ? "^" + power.exponent : ""));
        }
        return (top.contains(" ") || top.contains("/") ? "(" + top + ")" : top) + "/"
                + (factors.size() > 1 ? "(" + String.join("*", factors) + ")" : factors.get(0));
    }

    @Override
    public String toString() {
        return text(variables());
    }
}
