package org.unisolve.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.unisolve.base.Internal;
import org.unisolve.internal.Limits;

/** A number with decimal bounds on its size, so that a product of surds can be rounded without being multiplied out. */
@Internal
public record Estimate(Real value, BigDecimal low, BigDecimal high) {
    private static final int GUARD_DIGITS = 8;

    public static Estimate of(Real value, int digits) {
        BigDecimal size =
                value.toDecimal(Math.min(digits + GUARD_DIGITS, Limits.DIGITS)).abs();
        BigDecimal error = size.movePointLeft(Math.min(digits + GUARD_DIGITS, Limits.DIGITS) - 1);
        MathContext down = new MathContext(digits + GUARD_DIGITS, RoundingMode.FLOOR);
        MathContext up = new MathContext(digits + GUARD_DIGITS, RoundingMode.CEILING);
        return new Estimate(value, size.subtract(error, down), size.add(error, up));
    }

    /** The correctly rounded product. It is multiplied out only if the bounds round differently. */
    public static BigDecimal product(List<Estimate> factors, int digits) {
        int sign = 1;
        BigDecimal low = BigDecimal.ONE;
        BigDecimal high = BigDecimal.ONE;
        for (Estimate factor : factors) {
            if (factor.high.signum() == 0) {
                return BigDecimal.ZERO;
            }
            sign *= factor.value.signum();
            low = low.multiply(factor.low);
            high = high.multiply(factor.high);
        }
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        BigDecimal size = low.round(context);
        if (size.compareTo(high.round(context)) == 0) {
            return sign < 0 ? size.negate() : size;
        }
        return factors.stream()
                .map(Estimate::value)
                .reduce(Rational.ONE, Real::times)
                .toDecimal(digits);
    }
}
