package org.unisolve.element;

import java.util.List;
import java.util.Optional;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Space;
import org.unisolve.linear.SingularMatrixException;

/** Chooses how to find the basis that is dual to a triple's functionals. Every way gives what {@link Triple#solve} gives. */
final class DualBasis {
    private DualBasis() {}

    static List<Field> of(Triple triple) {
        return SimplexNodes.of(triple)
                .map(SimplexNodes::basis)
                .or(() -> TensorFunctionals.basis(triple))
                .or(() -> onMonomials(triple))
                .orElseGet(triple::solve);
    }

    /** Solves for the coefficients of the monomials at once, with no dual matrix of a basis between. */
    private static Optional<List<Field>> onMonomials(Triple triple) {
        Space space = triple.space();
        Frame frame = space.frame();
        int size = triple.functionals().size();
        HeapGuard.require(size, 3L * frame.columns());
        if (!frame.partition().isWhole() || space.dimension() != size) {
            return Optional.empty();
        }
        try {
            return DualMatrixBuilder.onMonomials(triple.functionals(), frame)
                    .map(rows -> frame.functions(rows.dualRows(space.echelon(), frame.mirror())));
        } catch (SingularMatrixException e) {
            // The plain method says which function the functionals miss.
            return Optional.empty();
        }
    }
}
