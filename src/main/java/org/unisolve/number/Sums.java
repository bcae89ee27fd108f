package org.unisolve.number;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds many numbers at once. Fractions in symbols are then put over one denominator once, and not at every step. */
final class Sums {
    private Sums() {}

    static Real of(List<Real> summands) {
        @Nullable Surd last = null;
        int symbolic = 0;
        for (Real summand : summands) {
            symbolic += summand.isSymbolic() ? 1 : 0;
            if (summand instanceof Algebraic algebraic && (last == null || algebraic.surd.compareTo(last) > 0)) {
                last = algebraic.surd;
            }
        }
        if (symbolic <= 2) {
            Real sum = Rational.ZERO;
            for (Real summand : summands) {
                sum = sum.plus(summand);
            }
            return sum;
        }
        return last != null ? byPowers(summands, last) : withoutSurds(summands);
    }

    private static Real byPowers(List<Real> summands, Surd last) {
        List<List<Real>> byPower = new ArrayList<>();
        for (Real summand : summands) {
            Real[] coefficients = summand instanceof Algebraic algebraic && algebraic.surd.equals(last)
                    ? algebraic.coefficients
                    : new Real[] {summand};
            for (int power = 0; power < coefficients.length; power++) {
                if (power == byPower.size()) {
                    byPower.add(new ArrayList<>());
                }
                byPower.get(power).add(coefficients[power]);
            }
        }
        return Algebraic.of(last, byPower.stream().map(Sums::of).toArray(Real[]::new));
    }

    private static Real withoutSurds(List<Real> summands) {
        List<Real> plain = new ArrayList<>();
        List<Real> positives = List.of();
        for (Real summand : summands) {
            if (summand instanceof Assuming assuming) {
                positives = positives.isEmpty() ? assuming.positives : Assuming.union(positives, assuming.positives);
            }
            if (!summand.isZero()) {
                plain.add(Assuming.plain(summand));
            }
        }
        Real sum =
                ((Symbolic) plain.stream().filter(Real::isSymbolic).findFirst().orElseThrow()).sumOf(plain);
        return positives.isEmpty() ? sum : Assuming.of(sum, positives);
    }
}
