package org.unisolve.linear;

import java.util.stream.IntStream;

/**
 * Gauss-Jordan elimination modulo one prime, in place: a pivot column holds a column of the inverse, not a unit vector.
 *
 * <p>Pivots are gathered into panels, and the other rows are updated once a panel, which keeps the work in cache.
 */
final class ModularElimination {
    private static final int PANEL = Prime.SAFE_PRODUCTS / 2;

    final Prime prime;
    /** The first {@link #rank} rows are the pivot rows, in order. */
    final double[][] rows;

    final int[] pivots;
    int rank;
    /** The determinant, if the matrix is square and has full rank. */
    double determinant = 1;

    private final int[] origins;
    private int panelStart;

    ModularElimination(double[][] rows, int columns, Prime prime) {
        this.prime = prime;
        this.rows = rows;
        pivots = new int[rows.length];
        origins = IntStream.range(0, rows.length).toArray();
        for (int column = 0; column < columns && rank < rows.length; column++) {
            int row = rank;
            while (row < rows.length && currentEntry(rows[row], column) == 0) {
                row++;
            }
            if (row < rows.length) {
                addPivot(row, column);
                if (rank - panelStart == PANEL) {
                    flushPanel();
                }
            }
        }
        flushPanel();
    }

    /** What an entry will be once the open panel has been applied to its row. */
    private double currentEntry(double[] row, int column) {
        double entry = row[column];
        for (int k = panelStart; k < rank; k++) {
            entry -= row[pivots[k]] * rows[k][column];
        }
        return prime.reduce(entry);
    }

    private void addPivot(int index, int column) {
        double[] row = rows[index];
        rows[index] = rows[rank];
        rows[rank] = row;
        int origin = origins[index];
        origins[index] = origins[rank];
        origins[rank] = origin;
        applyPanel(row, new double[rank]);
        determinant = prime.reduce(determinant * (index == rank ? row[column] : -row[column]));
        double inverse = prime.inverse(row[column]);
        row[column] = 1;
        prime.scale(row, inverse);
        for (int k = panelStart; k < rank; k++) {
            double factor = rows[k][column];
            if (factor != 0) {
                rows[k][column] = 0;
                Prime.addOne(rows[k], -factor, row);
                prime.reduce(rows[k]);
            }
        }
        pivots[rank++] = column;
    }

    private void applyPanel(double[] row, double[] factors) {
        for (int k = panelStart; k < rank; k++) {
            factors[k] = -row[pivots[k]];
            row[pivots[k]] = 0;
        }
        prime.accumulate(row, factors, rows, panelStart, rank);
    }

    private void flushPanel() {
        double[] factors = new double[rank];
        for (int i = 0; i < rows.length; i++) {
            if (i < panelStart || i >= rank) {
                applyPanel(rows[i], factors);
            }
        }
        panelStart = rank;
    }

    /** The inverse of a square matrix of full rank, with column j multiplied by scales[j]. This uses up the rows. */
    double[][] inverse(double[] scales) {
        for (double[] row : rows) {
            double[] swapped = row.clone();
            for (int k = 0; k < rank; k++) {
                row[origins[k]] = swapped[k] * scales[origins[k]];
            }
            prime.reduce(row);
        }
        return rows;
    }
}
