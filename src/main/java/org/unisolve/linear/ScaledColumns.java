package org.unisolve.linear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** A connected matrix that is rational but for one factor in each row and one in each column. */
record ScaledColumns(List<Real> factors, Matrix rational) {
    static Optional<ScaledColumns> of(Matrix matrix) {
        if (!matrix.all(entry -> entry instanceof Rational
                || (!entry.isSymbolic() && entry.terms().size() == 1))) {
            return Optional.empty();
        }
        Map<Integer, Real> factors = new HashMap<>(Map.of(0, Rational.ONE));
        for (int before = 0; before < factors.size() && factors.size() < matrix.columns(); ) {
            before = factors.size();
            Stream.of(matrix.entries).forEach(row -> spread(row, factors));
        }
        List<Real> all = IntStream.range(0, matrix.columns())
                .mapToObj(j -> factors.getOrDefault(j, Rational.ONE))
                .toList();
        List<Real> inverses = all.stream().map(Real::inverse).toList();
        return ScaledRows.of(Matrix.of(
                        matrix.rows(),
                        matrix.columns(),
                        (i, j) -> matrix.get(i, j).times(inverses.get(j))))
                .map(rows -> new ScaledColumns(all, rows.rational()));
    }

    /** One column whose factor is known gives the row's, and so those of the other columns that the row meets. */
    private static void spread(Real[] row, Map<Integer, Real> factors) {
        int[] support =
                IntStream.range(0, row.length).filter(j -> !row[j].isZero()).toArray();
        IntStream.of(support).filter(factors::containsKey).findFirst().ifPresent(known -> {
            Real inverse = factors.getOrDefault(known, Rational.ONE).over(row[known]);
            IntStream.of(support)
                    .forEach(j -> factors.computeIfAbsent(
                            j,
                            key -> row[j].times(inverse)
                                    .terms()
                                    .get(0)
                                    .surdPart()
                                    .value()));
        });
    }

    Echelon echelon() {
        Echelon plain = rational.echelon();
        List<Real> inverses =
                plain.pivots().stream().map(j -> factors.get(j).inverse()).toList();
        return new Echelon(
                Matrix.of(
                        plain.rank(),
                        rational.columns(),
                        (i, j) -> plain.rows().get(i, j).times(factors.get(j)).times(inverses.get(i))),
                plain.pivots());
    }
}
