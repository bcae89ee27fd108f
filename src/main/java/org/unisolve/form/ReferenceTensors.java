package org.unisolve.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.Combinations;

/** A matrix that is being summed as a few factors, which may hold symbols, each times a reference tensor. */
final class ReferenceTensors {
    /** One reference tensor, in the making. */
    static final class Sum {
        private final Real[][] entries;

        private Sum(int rows, int columns) {
            entries = new Real[rows][columns];
            Stream.of(entries).forEach(row -> Arrays.fill(row, Rational.ZERO));
        }

        void add(List<Integer> rows, List<Integer> columns, Matrix block) {
            for (int i = 0; i < rows.size(); i++) {
                Real[] row = entries[rows.get(i)];
                for (int j = 0; j < columns.size(); j++) {
                    row[columns.get(j)] = row[columns.get(j)].plus(block.get(i, j));
                }
            }
        }
    }

    /** A number's own hash is its value to three places, which all the small entries of a matrix would share. */
    private record Weights(List<Real> values) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Weights that && values.equals(that.values);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (Real value : values) {
                hash = 31 * hash + value.fingerprint();
            }
            return hash;
        }
    }

    private final int rows;
    private final int columns;
    private final List<Real> factors = new ArrayList<>();
    private final List<Sum> sums = new ArrayList<>();

    ReferenceTensors(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** The tensor that a factor multiplies. */
    Sum times(Real factor) {
        int index = factors.indexOf(factor);
        if (index >= 0) {
            return sums.get(index);
        }
        factors.add(factor);
        sums.add(new Sum(rows, columns));
        return sums.get(sums.size() - 1);
    }

    Matrix total() {
        if (factors.equals(List.of(Rational.ONE))) {
            return Matrix.of(rows, columns, (i, j) -> sums.get(0).entries[i][j]);
        }
        Combinations combinations = new Combinations(factors);
        Map<Weights, Real> known = new HashMap<>();
        return Matrix.of(
                rows,
                columns,
                (i, j) -> known.computeIfAbsent(
                        new Weights(sums.stream().map(sum -> sum.entries[i][j]).toList()),
                        key -> combinations.with(key.values)));
    }
}
