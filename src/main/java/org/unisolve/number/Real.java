package org.unisolve.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.Internal;
import org.unisolve.layout.Formula;

/**
 * An exact real number: a rational, an algebraic number, or an expression in symbols that stand for real numbers.
 *
 * <p>Equality is equality of values, however they were built: {@code sqrt(3 + 2*sqrt(2))} equals {@code 1 + sqrt(2)}.
 */
public abstract sealed class Real implements Comparable<Real> permits Rational, Algebraic, Symbolic {
    Real() {}

    public static Rational of(long value) {
        return Rational.valueOf(value, 1);
    }

    public static Rational of(long numerator, long denominator) {
        return Rational.valueOf(numerator, denominator);
    }

    public static Rational of(BigInteger value) {
        return Rational.inLowestTerms(value, BigInteger.ONE);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return Rational.valueOf(numerator, denominator);
    }

    /** The decimal, exactly. */
    public static Rational of(BigDecimal value) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? of(value.unscaledValue(), power)
                : of(value.unscaledValue().multiply(power));
    }

    /** The distinct real roots, in rising order, of the polynomial with these rational coefficients, constant first. */
    public static List<Real> roots(List<? extends Real> coefficients) {
        return Roots.of(coefficients.toArray(Real[]::new));
    }

    public final Real plus(Real other) {
        if (this instanceof Rational a && other instanceof Rational b) {
            return a.add(b);
        }
        if (this instanceof Algebraic || other instanceof Algebraic) {
            return Algebraic.sum(this, other);
        }
        return this instanceof Symbolic a && !(other instanceof Assuming) ? a.add(other) : ((Symbolic) other).add(this);
    }

    /** The sum of many, which with symbols is much quicker than adding them in turn. */
    @Internal
    public static Real sum(List<Real> summands) {
        return Sums.of(summands);
    }

    public final Real minus(Real other) {
        return plus(other.negate());
    }

    public final Real times(Real other) {
        if (this instanceof Rational a && other instanceof Rational b) {
            return a.multiply(b);
        }
        if (this instanceof Algebraic || other instanceof Algebraic) {
            return Algebraic.product(this, other);
        }
        return this instanceof Symbolic a && !(other instanceof Assuming)
                ? a.multiply(other)
                : ((Symbolic) other).multiply(this);
    }

    public final Real over(Real other) {
        return times(other.inverse());
    }

    public abstract Real negate();

    public abstract Real inverse();

    /**
     * -1, 0 or 1.
     *
     * @throws org.unisolve.base.InputException if it depends on the values of symbols
     */
    public abstract int signum();

    public abstract boolean isZero();

    /** Whether the number depends on symbols. */
    public abstract boolean isSymbolic();

    /** A rough size of the number as stored, in bits. */
    @Internal
    public abstract long size();

    /** A hash of how the number is stored, which unlike {@link #hashCode} tells formulas apart. Equal numbers may differ in it. */
    @Internal
    public int fingerprint() {
        return 0;
    }

    public final boolean isOne() {
        return equals(Rational.ONE);
    }

    /** The absolute value. Where symbols leave the sign open, it is the square root of the square. */
    public final Real abs() {
        OptionalInt sign = Signs.of(this);
        return sign.isEmpty() ? pow(2).sqrt() : sign.getAsInt() < 0 ? negate() : this;
    }

    public final Real pow(int exponent) {
        if (exponent < 0) {
            return inverse().pow(-exponent);
        }
        Real result = Rational.ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = result.times(result);
            if ((exponent & bit) != 0) {
                result = result.times(this);
            }
        }
        return result;
    }

    /** The non-negative square root. */
    public final Real sqrt() {
        return SquareRoots.of(this);
    }

    /** The number as a sum of products of surds. Zero has no terms. */
    public final List<Term> terms() {
        return Term.expand(this);
    }

    /** The decimal with this many significant digits that is nearest to the number, ties to even. */
    public final BigDecimal toDecimal(int digits) {
        return Rounding.toDecimal(this, digits);
    }

    /** A double within one unit in the last place, for pictures and generated code. */
    public double toDouble() {
        return toDecimal(20).doubleValue();
    }

    /** The greatest integer that is not above the number. */
    public final BigInteger floor() {
        return Rounding.floor(this);
    }

    /** Bounds on the number that are multiples of 2^-bits. They tighten as bits grows. */
    abstract Enclosure enclose(int bits);

    @Override
    public int compareTo(Real other) {
        return minus(other).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Real real && minus(real).isZero());
    }

    /** Equal values may be stored differently, so only the value may enter the hash. */
    @Override
    public int hashCode() {
        return isSymbolic() ? 0 : times(of(1024)).floor().intValue();
    }

    /** The number in the syntax of element files. */
    @Override
    public String toString() {
        return formula().text();
    }

    /** The number as it is printed. */
    @Internal
    public final Formula formula() {
        return Formula.sum(summands(Formula.one()));
    }

    /** Each term of the number times a formula. */
    @Internal
    public final List<Formula> summands(Formula rest) {
        List<Formula> summands = new ArrayList<>();
        for (Term term : terms()) {
            summands.add(term.formula(rest));
        }
        return summands;
    }
}
