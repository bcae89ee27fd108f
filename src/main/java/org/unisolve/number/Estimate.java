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

    /** The correctly rounded product. */
    public static BigDecimal product(List<Estimate> factors, int digits) {
        return sum(List.of(factors), digits);
    }

    /** The correctly rounded sum of some products. It is multiplied out only if the bounds round differently. */
    public static BigDecimal sum(List<List<Estimate>> products, int digits) {
        BigDecimal least = BigDecimal.ZERO;
        BigDecimal greatest = BigDecimal.ZERO;
        for (List<Estimate> factors : products) {
            int sign = 1;
            BigDecimal low = BigDecimal.ONE;
            BigDecimal high = BigDecimal.ONE;
            for (Estimate factor : factors) {
                sign *= factor.high.signum() == 0 ? 0 : factor.value.signum();
                low = low.multiply(factor.low);
                high = high.multiply(factor.high);
            }
            if (sign != 0) {
                least = least.add(sign < 0 ? high.negate() : low);
                greatest = greatest.add(sign < 0 ? low.negate() : high);
            }
        }
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        BigDecimal rounded = least.round(context);
        return rounded.compareTo(greatest.round(context)) == 0
                ? rounded
                : products.stream()
                        .map(factors -> factors.stream().map(Estimate::value).reduce(Rational.ONE, Real::times))
                        .reduce(Rational.ZERO, Real::plus)
                        .toDecimal(digits);
    }
}
