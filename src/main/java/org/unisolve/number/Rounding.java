package org.unisolve.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.unisolve.base.InputException;
import org.unisolve.internal.Limits;

/** Correct rounding: bounds are tightened until they agree, and a value on a boundary is found by exact equality. */
final class Rounding {
    private Rounding() {}

    static BigInteger floor(Real value) {
        if (value instanceof Rational) {
            return value.enclose(0).low();
        }
        for (int bits = 64; ; bits *= 2) {
            Enclosure bounds = value.enclose(bits);
            BigInteger low = bounds.low().shiftRight(bits);
            BigInteger high = bounds.high().shiftRight(bits);
            if (high.subtract(low).bitLength() <= 1) {
                return low.equals(high) || value.compareTo(Real.of(high)) < 0 ? low : high;
            }
        }
    }

    static BigDecimal toDecimal(Real value, int digits) {
        if (digits < 1) {
            throw new InputException("the number of digits must be at least 1");
        }
        Limits.check("the number of digits", digits, Limits.DIGITS);
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        if (value.isZero()) {
            return BigDecimal.ZERO;
        }
        if (value instanceof Rational rational) {
            return round(rational, context);
        }
        for (int bits = 64 + 4 * digits; ; bits *= 2) {
            Enclosure bounds = value.enclose(bits);
            BigDecimal low = round(bounds.lower(), context);
            BigDecimal high = round(bounds.upper(), context);
            if (low.compareTo(high) == 0) {
                return low.precision() > high.precision() ? low : high;
            }
            Rational tie = Real.of(low.add(high)).multiply(Real.of(1, 2));
            if (value.equals(tie)) {
                return round(tie, context);
            }
        }
    }

    /** The decimal to which everything inside some bounds is rounded, if there is one. */
    static Optional<BigDecimal> settled(Enclosure bounds, int digits) {
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(bounds.bits()));
        return Optional.of(new BigDecimal(bounds.low()).divide(unit, context))
                .filter(low -> low.compareTo(new BigDecimal(bounds.high()).divide(unit, context)) == 0);
    }

    private static BigDecimal round(Rational value, MathContext context) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), context);
    }
}
