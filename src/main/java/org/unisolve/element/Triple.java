package org.unisolve.element;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.linear.SingularMatrixException;

/** Ciarlet's definition of a finite element: a cell, a space, and functionals tied to the cell's entities. */
public record Triple(Cell cell, Space space, List<Functional> functionals) {
    public Triple {
        functionals = List.copyOf(functionals);
    }

    /** The matrix whose entry (i, j) is functional j applied to function i of the space's basis. */
    public Matrix dualMatrix() {
        return evaluations().transpose();
    }

    /** The points, if the functionals are plain values there and the space is spanned by as many scalar monomials. */
    Optional<List<Point>> nodes() {
        Frame frame = space.frame();
        if (functionals.isEmpty()
                || frame.shape().rank() > 0
                || !frame.partition().isWhole()
                || !frame.isPolynomial()
                || frame.columns() != functionals.size()) {
            return Optional.empty();
        }
        Field value = Field.unknown(Shape.SCALAR, cell.geometricDimension());
        return functionals.stream()
                                .allMatch(functional -> functional.point().isPresent()
                                        && functional.form().equals(value))
                        && space.dimension() == functionals.size()
                ? Optional.of(functionals.stream()
                        .map(functional -> functional.point().orElseThrow())
                        .toList())
                : Optional.empty();
    }

    private Matrix evaluations() {
        return Functional.applyToBasis(functionals, space);
    }

    /**
     * The functions with l_i(phi_j) = delta_ij, from the inverse of the dual matrix and no shortcut.
     *
     * @throws InputException if the functionals are not unisolvent
     */
    public List<Field> solve() {
        HeapGuard.require(functionals.size(), 3L * space.frame().columns());
        if (!space.frame().partition().isWhole()) {
            List<Field> basis = space.basis();
            Parallel.map(functionals.size(), 10L * functionals.size() * basis.size(), i -> {
                functionals.get(i).requireSingleValued(basis);
                return i;
            });
        }
        Matrix evaluations = evaluations();
        if (evaluations.rows() != evaluations.columns()) {
            throw notUnisolvent(evaluations);
        }
        try {
            return space.frame().functions(evaluations.inverse().transpose().times(space.basisCoefficients()));
        } catch (SingularMatrixException e) {
            throw notUnisolvent(evaluations);
        }
    }

    private InputException notUnisolvent(Matrix evaluations) {
        String counts = "the element is not unisolvent: the space has dimension " + space.dimension()
                + " and there are " + functionals.size() + " functionals";
        Matrix missed = evaluations.nullSpace();
        if (missed.rows() > 0) {
            Field witness = space.combinations(missed.selectRows(List.of(0)))
                    .spanningSet()
                    .get(0);
            return new InputException(counts + ", all of which are zero on " + witness);
        }
        List<Integer> needed = evaluations.transpose().echelon().pivots();
        int spare = IntStream.range(0, functionals.size())
                .filter(i -> !needed.contains(i))
                .findFirst()
                .orElseThrow();
        return new InputException(
                counts + "; functional " + spare + " (" + functionals.get(spare) + ") follows from those before it");
    }
}
