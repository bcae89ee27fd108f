package org.unisolve.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unisolve.base.Progress;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** Gauss-Jordan elimination in exact numbers of any kind. Every other method is tested against this one. */
final class PlainElimination {
    /** Small eliminations are steps of other work, whose progress they would hide. */
    private static final int FEWEST_REPORTED = 20;

    private static final long CHECKED_WORK = 100_000;

    private final Real[][] rows;
    private final List<Integer> pivots = new ArrayList<>();
    private final List<Real> pivotValues = new ArrayList<>();
    private boolean oddSwaps;

    private PlainElimination(Matrix matrix) {
        rows = Arrays.stream(matrix.entries).map(Real[]::clone).toArray(Real[][]::new);
        Progress progress = new Progress("eliminating, rows", Math.min(rows.length, matrix.columns()));
        for (int column = 0; column < matrix.columns() && pivots.size() < rows.length; column++) {
            int smallest = -1;
            for (int i = pivots.size(); i < rows.length; i++) {
                if (rows[i][column].isZero()) {
                    rows[i][column] = Rational.ZERO;
                } else if (smallest < 0 || rows[i][column].size() < rows[smallest][column].size()) {
                    smallest = i;
                }
            }
            if (smallest >= 0) {
                eliminate(smallest, column);
                if (rows.length >= FEWEST_REPORTED) {
                    progress.step();
                }
            }
        }
    }

    private void eliminate(int row, int column) {
        int top = pivots.size();
        Real[] pivot = rows[row];
        rows[row] = rows[top];
        rows[top] = pivot;
        oddSwaps ^= row != top;
        pivots.add(column);
        pivotValues.add(pivot[column]);
        Real scale = pivot[column].inverse();
        int[] support = IntStream.range(column + 1, pivot.length)
                .filter(j -> !pivot[j].isZero())
                .toArray();
        Real[] scaled = Matrix.zeroRow(pivot.length);
        scaled[column] = Rational.ONE;
        for (int j : support) {
            scaled[j] = pivot[j].times(scale);
        }
        rows[top] = scaled;
        long work = 0;
        for (int j : support) {
            work += scaled[j] instanceof Rational ? 0 : scaled[j].size() * rows.length;
        }
        if (work > CHECKED_WORK) {
            SymbolicWork.checkElimination(rows, top, column, Math.min(rows.length, pivot.length) - top);
        }
        Parallel.map(rows.length, work, i -> i == top ? scaled : cleared(rows[i], column, scaled, support));
    }

    /** Changes the row in place. */
    private static Real[] cleared(Real[] row, int column, Real[] pivot, int[] support) {
        if (!row[column].isZero()) {
            Real factor = row[column].negate();
            for (int j : support) {
                row[j] = row[j].plus(factor.times(pivot[j]));
            }
        }
        row[column] = Rational.ZERO;
        return row;
    }

    static Echelon echelon(Matrix matrix) {
        PlainElimination done = new PlainElimination(matrix);
        return new Echelon(
                new Matrix(Arrays.copyOf(done.rows, done.pivots.size()), matrix.columns()), List.copyOf(done.pivots));
    }

    static Matrix inverse(Matrix matrix) {
        int n = matrix.rows();
        Echelon echelon =
                echelon(Matrix.of(n, 2 * n, (i, j) -> j < n ? matrix.get(i, j) : Real.of(j - n == i ? 1 : 0)));
        if (n > 0 && echelon.pivots().get(n - 1) >= n) {
            throw new SingularMatrixException();
        }
        return Matrix.of(n, n, (i, j) -> echelon.rows().get(i, n + j));
    }

    static Real determinant(Matrix matrix) {
        PlainElimination done = new PlainElimination(matrix);
        if (done.pivots.size() < matrix.rows()) {
            return Rational.ZERO;
        }
        return done.pivotValues.stream().reduce(Real.of(done.oddSwaps ? -1 : 1), Real::times);
    }
}
