package org.unisolve.number;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unisolve.base.Internal;
import org.unisolve.internal.Parallel;

/** The products of each of some numbers with each of some others. */
@Internal
public final class OuterProduct {
    /**
     * A fraction with the part of its numerator that the other side's denominators could cancel. That part is short, so the gcds
     * of each product are too.
     */
    private record Factor(BigInteger numerator, long denominator, long cancellable) {
        Rational times(Factor other) {
            long mine = Rational.gcd(cancellable, other.denominator);
            long theirs = Rational.gcd(other.cancellable, denominator);
            return Rational.inLowestTerms(
                    over(mine).multiply(other.over(theirs)),
                    Rational.wide(denominator / theirs, other.denominator / mine));
        }

        private BigInteger over(long divisor) {
            return divisor == 1 ? numerator : numerator.divide(BigInteger.valueOf(divisor));
        }
    }

    private OuterProduct() {}

    /** The member of the second list varies fastest. */
    public static List<Real> of(List<Real> left, List<Real> right) {
        Real[] products = new Real[left.size() * right.size()];
        boolean isLong = left.stream().anyMatch(number -> number.size() > 3L * Integer.SIZE);
        Optional<List<Factor>> rows = isLong ? factors(left, right) : Optional.empty();
        Optional<List<Factor>> columns = rows.flatMap(found -> factors(right, left));
        Parallel.map(left.size(), products.length * (isLong ? 32L : 1), i -> {
            for (int j = 0; j < right.size(); j++) {
                products[i * right.size() + j] = columns.isPresent()
                        ? rows.orElseThrow().get(i).times(columns.get().get(j))
                        : left.get(i).times(right.get(j));
            }
            return i;
        });
        return Arrays.asList(products);
    }

    /** Nothing unless all are rational, and the others' denominators have a common multiple that fits a word. */
    private static Optional<List<Factor>> factors(List<Real> numbers, List<Real> others) {
        long common = Stream.concat(numbers.stream(), others.stream()).allMatch(Rational.class::isInstance)
                ? CommonDenominator.of(others.toArray(Real[]::new)).word()
                : 0;
        return common == 0
                ? Optional.empty()
                : Optional.of(numbers.stream()
                        .map(Rational.class::cast)
                        .map(number -> new Factor(
                                number.numerator(),
                                number.wordDenominator(),
                                Rational.gcd(
                                        number.numerator()
                                                .remainder(BigInteger.valueOf(common))
                                                .longValue(),
                                        common)))
                        .toList());
    }
}
