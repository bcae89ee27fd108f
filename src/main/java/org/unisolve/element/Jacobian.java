package org.unisolve.element;

import org.unisolve.function.Field;
import org.unisolve.geometry.AffineMap;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;

/** The derivative of a geometric map. On an embedded cell, the inverse is the pseudo-inverse and the determinant its scale. */
record Jacobian(Field matrix, Field inverse, Field determinant) {
    /** Of the map that sends one parametrisation of a cell to another. */
    static Jacobian between(AffineMap from, AffineMap to) {
        Matrix a = from.jacobian();
        Matrix b = to.jacobian();
        boolean square = a.rows() == a.columns() && b.rows() == b.columns();
        Real determinant = square
                ? b.determinant().over(a.determinant())
                : orientedScale(to).over(orientedScale(from));
        return new Jacobian(
                Field.of(b.times(leftInverse(a))), Field.of(a.times(leftInverse(b))), Field.of(determinant));
    }

    private static Real orientedScale(AffineMap map) {
        return map.dimension() == map.origin().dimension() ? map.jacobian().determinant() : map.scale();
    }

    private static Matrix leftInverse(Matrix a) {
        return a.rows() == a.columns()
                ? a.inverse()
                : a.transpose().times(a).inverse().times(a.transpose());
    }

    Field factor(Mapping.Index index) {
        return index == Mapping.Index.COVARIANT ? inverse.transpose() : matrix.over(determinant);
    }
}
