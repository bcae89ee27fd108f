package org.unisolve.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unisolve.number.Real;
import org.unisolve.number.Term;

/**
 * Finds the row space of an irrational matrix when that space is itself rational, as for a basis at Gauss points.
 *
 * <p>Each row is a combination of rational rows, one for each product of surds, so the row space lies in their span:
 * the hull. It is the whole hull if the rank reaches the hull's dimension, which a nearby rational matrix proves.
 */
final class RationalHull {
    private static final int MOST_BITS = 1024;

    private RationalHull() {}

    static Optional<Echelon> echelon(Matrix matrix) {
        if (matrix.hasSymbols()) {
            return Optional.empty();
        }
        Echelon hull = hull(matrix);
        if (hull.rank() > matrix.rows()) {
            return Optional.empty();
        }
        Matrix coordinates = Matrix.of(
                matrix.rows(),
                hull.rank(),
                (i, j) -> matrix.get(i, hull.pivots().get(j)));
        for (int bits = 32; bits <= MOST_BITS; bits *= 2) {
            if (hasFullColumnRank(coordinates, bits)) {
                return Optional.of(hull);
            }
        }
        return Optional.empty();
    }

    private static Echelon hull(Matrix matrix) {
        List<Real[]> parts = new ArrayList<>();
        int width = matrix.columns();
        for (Real[] row : matrix.entries) {
            for (List<Real> part : Term.bySurds(Arrays.asList(row)).values()) {
                parts.add(part.toArray(Real[]::new));
            }
            if (parts.size() > 4 * width) {
                Echelon soFar = new Matrix(parts.toArray(Real[][]::new), width).echelon();
                if (soFar.rank() == width || soFar.rank() > matrix.rows()) {
                    return soFar;
                }
                parts = new ArrayList<>(Arrays.asList(soFar.rows().entries));
            }
        }
        return new Matrix(parts.toArray(Real[][]::new), width).echelon();
    }

    /**
     * Rounds 2^bits * A down to an integer matrix B, so that each entry is off by less than 1. A square part of
     * 2^bits * A is then invertible if size * (the largest row sum of the inverse of that part of B) is at most 1.
     */
    private static boolean hasFullColumnRank(Matrix matrix, int bits) {
        Real scale = Real.of(BigInteger.ONE.shiftLeft(bits));
        int size = matrix.columns();
        Matrix rounded = Matrix.of(
                matrix.rows(),
                size,
                (i, j) -> Real.of(matrix.get(i, j).times(scale).floor()));
        if (rounded.rank() < size) {
            return false;
        }
        Matrix square = rounded.rows() == size
                ? rounded
                : rounded.selectRows(rounded.transpose().echelon().pivots());
        Real bound = Real.of(1, (long) size * size);
        return square.inverse().all(entry -> entry.abs().compareTo(bound) <= 0);
    }
}
