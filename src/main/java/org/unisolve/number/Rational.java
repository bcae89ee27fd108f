package org.unisolve.number;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;

/** A fraction in lowest terms. Arithmetic stays in machine words until they overflow. */
public final class Rational extends Real {
    public static final Rational ZERO = new Rational(0, 1);
    public static final Rational ONE = new Rational(1, 1);

    static final int WORD_BITS = 62;

    // A part that fits in WORD_BITS is held in its long, and its BigInteger is null.
    private final long top;
    private final long bottom;
    private final @Nullable BigInteger bigTop;
    private final @Nullable BigInteger bigBottom;

    private Rational(long top, long bottom) {
        this.top = top;
        this.bottom = bottom;
        bigTop = null;
        bigBottom = null;
    }

    private Rational(BigInteger numerator, BigInteger denominator) {
        top = numerator.longValue();
        bottom = denominator.longValue();
        bigTop = numerator.bitLength() <= WORD_BITS && fits(top) ? null : numerator;
        bigBottom = denominator.bitLength() <= WORD_BITS ? null : denominator;
    }

    static Rational valueOf(long numerator, long denominator) {
        if (denominator <= 0 || !fits(numerator) || !fits(denominator)) {
            return valueOf(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        if (numerator == 0) {
            return ZERO;
        }
        long common = gcd(numerator, denominator);
        return common == 1
                ? new Rational(numerator, denominator)
                : new Rational(numerator / common, denominator / common);
    }

    static Rational valueOf(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new InputException("division by zero");
        }
        BigInteger common =
                denominator.signum() < 0 ? gcd(numerator, denominator).negate() : gcd(numerator, denominator);
        return inLowestTerms(quotient(numerator, common), quotient(denominator, common));
    }

    /** For callers that have proved the parts coprime and the denominator positive. Nothing is checked. */
    @Internal
    public static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
        return numerator.signum() == 0 ? ZERO : new Rational(numerator, denominator);
    }

    /** The fraction of least denominator from low to high, both included. It comes from the continued fraction that they share. */
    @Internal
    public static Rational simplestBetween(Rational low, Rational high) {
        Rational whole = of(low.floor());
        if (whole.equals(low) || whole.plus(ONE).compareTo(high) <= 0) {
            return whole.equals(low) ? whole : (Rational) whole.plus(ONE);
        }
        return (Rational)
                whole.plus(simplestBetween((Rational) high.minus(whole).inverse(), (Rational)
                                low.minus(whole).inverse())
                        .inverse());
    }

    public BigInteger numerator() {
        return bigTop != null ? bigTop : BigInteger.valueOf(top);
    }

    public BigInteger denominator() {
        return bigBottom != null ? bigBottom : BigInteger.valueOf(bottom);
    }

    public boolean isInteger() {
        return bigBottom == null && bottom == 1;
    }

    /** Whether both parts fit in 62 bits, so that {@link #wordNumerator} and {@link #wordDenominator} hold them. */
    @Internal
    public boolean fitsWords() {
        return bigTop == null && bigBottom == null;
    }

    @Internal
    public long wordNumerator() {
        return top;
    }

    @Internal
    public long wordDenominator() {
        return bottom;
    }

    Rational add(Rational other) {
        if (isZero()) {
            return other;
        }
        if (other.isZero()) {
            return this;
        }
        if (fitsWords() && other.fitsWords()) {
            if (bottom == other.bottom) {
                return valueOf(top + other.top, bottom);
            }
            long common = gcd(bottom, other.bottom);
            long mine = bottom / common;
            long theirs = other.bottom / common;
            if (productFits(top, theirs) && productFits(other.top, mine) && productFits(bottom, theirs)) {
                long sum = top * theirs + other.top * mine;
                if (sum == 0) {
                    return ZERO;
                }
                if (fits(sum)) {
                    long cancelled = gcd(sum, common);
                    return new Rational(sum / cancelled, bottom / cancelled * theirs);
                }
            }
        }
        BigInteger common = gcd(denominator(), other.denominator());
        BigInteger theirs = quotient(other.denominator(), common);
        BigInteger sum = numerator().multiply(theirs).add(other.numerator().multiply(quotient(denominator(), common)));
        BigInteger cancelled = gcd(sum, common);
        return inLowestTerms(
                quotient(sum, cancelled), quotient(denominator(), cancelled).multiply(theirs));
    }

    Rational multiply(Rational other) {
        if (isZero() || other.isUnit()) {
            return this;
        }
        if (other.isZero() || isUnit()) {
            return other;
        }
        if (fitsWords() && other.fitsWords()) {
            if (bottom == 1 && other.bottom == 1 && productFits(top, other.top)) {
                return new Rational(top * other.top, 1);
            }
            return timesCancelling(other, gcd(top, other.bottom), gcd(other.top, bottom));
        }
        BigInteger left = gcd(numerator(), other.denominator());
        BigInteger right = gcd(other.numerator(), denominator());
        return new Rational(
                quotient(numerator(), left).multiply(quotient(other.numerator(), right)),
                quotient(denominator(), right).multiply(quotient(other.denominator(), left)));
    }

    /** The product, where both denominators fit words, given the gcd of each numerator with the other's denominator. */
    Rational timesCancelling(Rational other, long left, long right) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        long c = bottom / right;
        long d = other.bottom / left;
        if (!fitsWords() || !other.fitsWords()) {
            return new Rational(
                    quotient(numerator(), BigInteger.valueOf(left))
                            .multiply(quotient(other.numerator(), BigInteger.valueOf(right))),
                    wide(c, d));
        }
        long a = top / left;
        long b = other.top / right;
        return productFits(a, b) && productFits(c, d)
                ? new Rational(a * b, c * d)
                : new Rational(wide(a, b), wide(c, d));
    }

    /** The greatest rational of which both are whole multiples. This one must not be negative. */
    Rational commonMeasure(Rational other) {
        if (isUnit() && other.isInteger()) {
            return this;
        }
        if (fitsWords() && other.fitsWords() && top != 0 && other.top % top == 0 && bottom % other.bottom == 0) {
            return this;
        }
        return inLowestTerms(
                Lehmer.gcd(numerator(), other.numerator()),
                denominator().multiply(quotient(other.denominator(), gcd(denominator(), other.denominator()))));
    }

    private boolean isUnit() {
        return top == 1 && bottom == 1 && fitsWords();
    }

    @Override
    public Rational negate() {
        if (isZero()) {
            return this;
        }
        return fitsWords()
                ? new Rational(-top, bottom)
                : new Rational(numerator().negate(), denominator());
    }

    @Override
    public Rational inverse() {
        if (isZero()) {
            throw new InputException("division by zero");
        }
        if (fitsWords()) {
            return new Rational(top < 0 ? -bottom : bottom, Math.abs(top));
        }
        return new Rational(
                signum() < 0 ? denominator().negate() : denominator(),
                numerator().abs());
    }

    @Override
    public int signum() {
        return bigTop != null ? bigTop.signum() : Long.signum(top);
    }

    @Override
    public boolean isZero() {
        return top == 0 && bigTop == null;
    }

    @Override
    public boolean isSymbolic() {
        return false;
    }

    @Override
    public long size() {
        return fitsWords()
                ? bits(top) + bits(bottom)
                : (long) numerator().bitLength() + denominator().bitLength();
    }

    @Internal
    @Override
    public int fingerprint() {
        return 1009 * Long.hashCode(top) + Long.hashCode(bottom);
    }

    @Override
    public double toDouble() {
        if (size() <= 53) {
            return (double) top / (double) bottom;
        }
        // A quotient of some 60 bits, with a last bit set if there is a remainder, is rounded as the fraction would be.
        int shift = 60 + denominator().bitLength() - numerator().abs().bitLength();
        BigInteger[] division = numerator()
                .abs()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator().shiftLeft(Math.max(-shift, 0)));
        return signum() * Math.scalb((double) (division[0].longValue() | division[1].signum()), -shift);
    }

    @Override
    Enclosure enclose(int bits) {
        BigInteger[] division = numerator().shiftLeft(bits).divideAndRemainder(denominator());
        BigInteger other = division[0].add(BigInteger.valueOf(division[1].signum()));
        return new Enclosure(division[0].min(other), division[0].max(other), bits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other instanceof Rational that) {
            return top == that.top
                    && bottom == that.bottom
                    && Objects.equals(bigTop, that.bigTop)
                    && Objects.equals(bigBottom, that.bigBottom);
        }
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        return fitsWords() && bits(top) < 50 ? (int) Math.floorDiv(top * 1024, bottom) : super.hashCode();
    }

    @Override
    public String toString() {
        String numerator = bigTop != null ? bigTop.toString() : Long.toString(top);
        return isInteger() ? numerator : numerator + "/" + denominator();
    }

    private static int bits(long value) {
        return 64 - Long.numberOfLeadingZeros(Math.abs(value));
    }

    private static boolean fits(long value) {
        return value < 1L << WORD_BITS && value > -1L << WORD_BITS;
    }

    static boolean productFits(long a, long b) {
        return (Math.abs(a) | Math.abs(b)) >>> (WORD_BITS / 2) == 0 || bits(a) + bits(b) <= WORD_BITS;
    }

    private static BigInteger wide(long a, long b) {
        return productFits(a, b)
                ? BigInteger.valueOf(a * b)
                : BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }

    /** For a division that is exact. */
    private static BigInteger quotient(BigInteger a, BigInteger b) {
        return b.signum() > 0 && b.bitCount() == 1 ? a.shiftRight(b.bitLength() - 1) : a.divide(b);
    }

    private static BigInteger gcd(BigInteger a, BigInteger b) {
        if (b.bitLength() > WORD_BITS) {
            return a.bitLength() > WORD_BITS || a.signum() == 0 ? Lehmer.gcd(a, b) : gcd(b, a);
        }
        long word = Math.abs(b.longValue());
        if (word == 1) {
            return BigInteger.ONE;
        }
        return BigInteger.valueOf(gcd((a.bitLength() <= WORD_BITS ? a : a.remainder(b)).longValue(), word));
    }

    /** One division brings the sizes together, and the binary method does the rest. */
    static long gcd(long value, long positive) {
        if (positive == 1) {
            return 1;
        }
        long less = Math.min(Math.abs(value), positive);
        if (less <= 1) {
            return less == 0 ? positive : 1;
        }
        long a = Math.max(Math.abs(value), positive) % less;
        if (a == 0) {
            return less;
        }
        int twos = Long.numberOfTrailingZeros(a | less);
        long b = less >> Long.numberOfTrailingZeros(less);
        while (a != 0) {
            a >>= Long.numberOfTrailingZeros(a);
            long difference = a - b;
            long negative = difference >> 63;
            b += difference & negative;
            a = (difference ^ negative) - negative;
        }
        return b << twos;
    }
}
