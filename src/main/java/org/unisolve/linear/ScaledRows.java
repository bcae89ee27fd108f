package org.unisolve.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;

/** A matrix whose rows are rational but for one factor each, such as the length of a normal. */
record ScaledRows(List<Real> factors, Matrix rational) {
    static Optional<ScaledRows> of(Matrix matrix) {
        List<Real> factors = new ArrayList<>();
        Real[][] rows = matrix.entries.clone();
        for (int i = 0; i < rows.length; i++) {
            Real factor = Rational.ONE;
            for (Real entry : rows[i]) {
                if (!(entry instanceof Rational)) {
                    List<Term> terms = entry.terms();
                    if (terms.size() > 1 || entry.isSymbolic()) {
                        return Optional.empty();
                    }
                    factor = entry.over(terms.get(0).coefficient());
                    break;
                }
            }
            if (!(factor instanceof Rational)) {
                Real inverse = factor.inverse();
                rows[i] = rows[i].clone();
                for (int j = 0; j < rows[i].length; j++) {
                    rows[i][j] = rows[i][j].times(inverse);
                    if (!(rows[i][j] instanceof Rational)) {
                        return Optional.empty();
                    }
                }
            }
            factors.add(factor);
        }
        return Optional.of(new ScaledRows(factors, new Matrix(rows, matrix.columns())));
    }

    boolean isUnscaled() {
        return factors.stream().allMatch(Real::isOne);
    }

    /** From the first columns of the rational matrix's inverse, each as a row, to those of the whole one's. */
    Matrix unscaleRows(Matrix columns) {
        List<Real> inverses = factors.stream().map(Real::inverse).toList();
        return isUnscaled()
                ? columns
                : Matrix.of(
                        columns.rows(),
                        columns.columns(),
                        (i, j) -> columns.get(i, j).times(inverses.get(i)));
    }

    Matrix inverse(UnaryOperator<Matrix> rationalInverse) {
        Matrix inverse = rationalInverse.apply(rational);
        if (isUnscaled()) {
            return inverse;
        }
        List<Real> inverses = factors.stream().map(Real::inverse).toList();
        return Matrix.of(
                inverse.rows(), inverse.columns(), (i, j) -> inverse.get(i, j).times(inverses.get(j)));
    }
}
