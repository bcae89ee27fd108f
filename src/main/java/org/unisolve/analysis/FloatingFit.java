package org.unisolve.analysis;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.unisolve.base.InputException;
import org.unisolve.linear.Matrix;

/** A least-squares fit of tabulated functions to a basis, with every function scaled to have greatest sample 1. */
final class FloatingFit {
    /** Past this, rounding in the table would swamp the coefficients. */
    private static final double WORST_CONDITION = 1e11;

    /** The greatest sample of each basis function, and of each tabulated one. */
    final double[] basisScales;

    final double[] tableScales;
    /** A row for each tabulated function. */
    final RealMatrix weights;

    private final RealMatrix residual;
    private final double condition;

    FloatingFit(Matrix basisSamples, Matrix tableSamples) {
        RealMatrix basis = rounded(basisSamples);
        RealMatrix table = rounded(tableSamples);
        basisScales = normalise(basis);
        tableScales = normalise(table);
        SingularValueDecomposition decomposition = new SingularValueDecomposition(basis);
        condition = decomposition.getConditionNumber();
        RealMatrix solution = decomposition.getSolver().solve(table);
        weights = solution.transpose();
        residual = basis.multiply(solution).subtract(table);
    }

    static RealMatrix rounded(Matrix exact) {
        RealMatrix rounded = MatrixUtils.createRealMatrix(exact.rows(), exact.columns());
        for (int i = 0; i < exact.rows(); i++) {
            for (int j = 0; j < exact.columns(); j++) {
                rounded.setEntry(i, j, exact.get(i, j).toDouble());
                if (!Double.isFinite(rounded.getEntry(i, j))) {
                    throw new InputException("a value at these points is too large for floating point");
                }
            }
        }
        return rounded;
    }

    private static double[] normalise(RealMatrix samples) {
        double[] scales = new double[samples.getColumnDimension()];
        for (int j = 0; j < scales.length; j++) {
            double greatest = samples.getColumnVector(j).getLInfNorm();
            scales[j] = greatest > 0 ? greatest : 1;
            samples.setColumnVector(j, samples.getColumnVector(j).mapDivide(scales[j]));
        }
        return scales;
    }

    boolean isDetermined() {
        return condition < WORST_CONDITION;
    }

    double residual(int function) {
        return residual.getColumnVector(function).getLInfNorm();
    }

    /** The least singular value of a matrix that should have independent columns. */
    static double independence(RealMatrix matrix) {
        if (matrix.getRowDimension() < matrix.getColumnDimension()) {
            return 0;
        }
        double[] values = new SingularValueDecomposition(matrix).getSingularValues();
        return values[values.length - 1];
    }
}
