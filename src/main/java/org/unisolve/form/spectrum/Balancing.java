package org.unisolve.form.spectrum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;

/**
 * Takes square roots out of a matrix by a diagonal similarity, which keeps its eigenvalues. A unit normal or an orthonormal
 * weight puts one root into the row and the column of a DOF, and that is then all that is irrational.
 */
final class Balancing {
    private Balancing() {}

    /** The matrix with entries s_i A_ij / s_j, if some roots s make them all rational. */
    static Optional<Matrix> rationalised(Matrix matrix) {
        int size = matrix.rows();
        List<Real> scales = new ArrayList<>(Collections.nCopies(size, Rational.ZERO));
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int start = 0; start < size; start++) {
            if (scales.get(start).isZero()) {
                scales.set(start, Rational.ONE);
                waiting.add(start);
            }
            while (!waiting.isEmpty()) {
                int i = waiting.remove();
                for (int j = 0; j < size; j++) {
                    Real link = matrix.get(i, j).isZero() ? matrix.get(j, i) : matrix.get(i, j);
                    if (scales.get(j).isZero() && !link.isZero()) {
                        List<Term> terms = link.times(scales.get(i)).terms();
                        if (link.isSymbolic()
                                || terms.size() > 1
                                || !terms.get(0).powers().isEmpty()) {
                            return Optional.empty();
                        }
                        scales.set(j, terms.get(0).surdPart().value());
                        waiting.add(j);
                    }
                }
            }
        }
        List<Real> inverses = scales.stream().map(Real::inverse).toList();
        return Optional.of(Matrix.of(
                        size,
                        size,
                        (i, j) -> matrix.get(i, j).times(scales.get(i).times(inverses.get(j)))))
                .filter(Matrix::isRational);
    }
}
