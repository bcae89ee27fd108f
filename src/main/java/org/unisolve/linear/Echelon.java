package org.unisolve.linear;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * A reduced row echelon form.
 *
 * @param rows the non-zero rows
 * @param pivots for each row, the column of its leading 1
 */
public record Echelon(Matrix rows, List<Integer> pivots) {
    public int rank() {
        return pivots.size();
    }

    /** The columns without a pivot, in rising order. */
    List<Integer> freeColumns() {
        Set<Integer> bound = new HashSet<>(pivots);
        return IntStream.range(0, rows.columns())
                .filter(j -> !bound.contains(j))
                .boxed()
                .toList();
    }

    Matrix nullSpace() {
        List<Integer> free = freeColumns();
        Real[][] basis = new Real[free.size()][];
        for (int k = 0; k < basis.length; k++) {
            basis[k] = Matrix.zeroRow(rows.columns());
            basis[k][free.get(k)] = Rational.ONE;
            for (int i = 0; i < rank(); i++) {
                basis[k][pivots.get(i)] = rows.get(i, free.get(k)).negate();
            }
        }
        return new Matrix(basis, rows.columns());
    }

    /** The first of the given rows that lies outside this row space. */
    public OptionalInt firstOutside(Matrix candidates) {
        Matrix products = candidates.times(nullSpace().transpose());
        return IntStream.range(0, candidates.rows())
                .filter(i -> !products.row(i).stream().allMatch(Real::isZero))
                .findFirst();
    }
}
