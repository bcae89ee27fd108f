package org.unisolve.linear;

import java.util.List;
import java.util.Optional;

/** Chooses a method for each independent block of a matrix. */
final class Solver {
    /** Up to this many entries, plain elimination is done before the modular method has started. */
    static final int PLAIN_ENTRIES = 100;

    private static final int FEWEST_MIRRORED = 40;

    private Solver() {}

    static Matrix inverse(Matrix matrix) {
        return Blocks.of(matrix).inverse(block -> {
            if (block.entryCount() <= PLAIN_ENTRIES) {
                return PlainElimination.inverse(block);
            }
            Optional<ScaledRows> scaled = ScaledRows.of(block);
            return scaled.isPresent() ? scaled.get().inverse(ModularInverse::of) : PlainElimination.inverse(block);
        });
    }

    /** S^T (M S^T)^-1, where S is the basis of a subspace. */
    static Matrix inverseOn(Matrix matrix, Echelon span) {
        Matrix basis = span.rows();
        if (span.rank() == matrix.columns()) {
            return inverse(matrix);
        }
        Optional<SparseSpan> sparse = matrix.entryCount() <= PLAIN_ENTRIES ? Optional.empty() : SparseSpan.of(span);
        Optional<ScaledRows> scaled = sparse.flatMap(found -> ScaledRows.of(matrix));
        if (sparse.isEmpty() || scaled.isEmpty()) {
            return basis.transpose().times(inverse(matrix.times(basis.transpose())));
        }
        return scaled.get()
                .inverse(rational ->
                        ModularInverse.of(rational, sparse.get(), () -> rank(rational.times(basis.transpose()))));
    }

    /** The transpose of {@link #inverseOn}, by way of a mirror of the columns if that keeps the matrix and the subspace. */
    static Matrix dualRows(Matrix matrix, Echelon span, int[] mirror) {
        int size = matrix.rows();
        // The conditions for the subspace become further rows, so they must be few.
        boolean promising = size >= FEWEST_MIRRORED
                && mirror.length == matrix.columns()
                && 3L * matrix.columns() <= 4L * size
                && Blocks.isConnected(matrix);
        return (promising
                        ? ScaledRows.of(
                                size == matrix.columns() ? matrix : Matrix.above(List.of(matrix, span.nullSpace())))
                        : Optional.<ScaledRows>empty())
                .flatMap(scaled -> MirroredInverse.firstColumns(scaled.rational(), mirror, size)
                        .map(scaled::unscaleRows))
                .orElseGet(() -> inverseOn(matrix, span).transpose());
    }

    static Echelon echelon(Matrix matrix) {
        return Blocks.of(matrix).echelon(block -> {
            Optional<ScaledRows> scaled = ScaledRows.of(block);
            if (scaled.isEmpty()) {
                return ScaledColumns.of(block)
                        .map(ScaledColumns::echelon)
                        .or(() -> RationalHull.echelon(block))
                        .orElseGet(() -> PlainElimination.echelon(block));
            }
            Matrix rational = scaled.get().rational();
            return block.entryCount() <= PLAIN_ENTRIES
                    ? PlainElimination.echelon(rational)
                    : ModularEchelon.of(rational);
        });
    }

    /** A rank modulo a prime is a lower bound, so it is the rank if it could be no larger. */
    static int rank(Matrix matrix) {
        int most = Math.min(matrix.rows(), matrix.columns());
        if (matrix.entryCount() > PLAIN_ENTRIES
                && matrix.isRational()
                && ModularEchelon.lowerRankBound(matrix) == most) {
            return most;
        }
        return echelon(matrix).rank();
    }
}
