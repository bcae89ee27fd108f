package org.unisolve.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unisolve.base.Internal;
import org.unisolve.internal.Parallel;

/** The products of each of some numbers with each of some others. */
@Internal
public final class OuterProduct {
    /** Fewer rows do not repay the search for what can cancel. */
    private static final int FEWEST_ROWS = 20;

    /** So many products come from a high degree, where each is long, and they are worth a second thread. */
    private static final int SHARED = 2000;

    /**
     * A fraction with the part of its numerator that the other side's denominators could cancel. That part is short, so the gcds
     * of each product are too.
     */
    private record Factor(Rational value, long cancellable) {
        Rational times(Factor other) {
            return value.timesCancelling(
                    other.value,
                    Rational.gcd(cancellable, other.value.wordDenominator()),
                    Rational.gcd(other.cancellable, value.wordDenominator()));
        }
    }

    private OuterProduct() {}

    /** The member of the second list varies fastest. */
    public static List<Real> of(List<Real> left, List<Real> right) {
        Real[] products = new Real[left.size() * right.size()];
        Optional<Factor[]> rows = left.size() < FEWEST_ROWS ? Optional.empty() : factors(left, right);
        Optional<Factor[]> columns = rows.flatMap(found -> factors(right, left));
        Parallel.map(left.size(), products.length * (products.length > SHARED ? 32L : 1), i -> {
            for (int j = 0; j < right.size(); j++) {
                products[i * right.size() + j] = columns.isPresent()
                        ? rows.orElseThrow()[i].times(columns.get()[j])
                        : left.get(i).times(right.get(j));
            }
            return i;
        });
        return Arrays.asList(products);
    }

    /** Nothing unless all are rational, and the others' denominators have a common multiple that fits a word. */
    private static Optional<Factor[]> factors(List<Real> numbers, List<Real> others) {
        CommonDenominator common = new CommonDenominator();
        for (Real other : others) {
            if (!(other instanceof Rational rational)) {
                return Optional.empty();
            }
            common.include(rational);
        }
        Factor[] factors = new Factor[numbers.size()];
        for (int i = 0; i < factors.length; i++) {
            if (common.word() == 0 || !(numbers.get(i) instanceof Rational number)) {
                return Optional.empty();
            }
            long rest = number.fitsWords()
                    ? number.wordNumerator()
                    : number.numerator().remainder(common.value()).longValue();
            factors[i] = new Factor(number, Rational.gcd(rest, common.word()));
        }
        return Optional.of(factors);
    }
}
