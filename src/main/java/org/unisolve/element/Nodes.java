package org.unisolve.element;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;

/** Finds the nodes of functions that come without functionals. */
@Internal
public final class Nodes {
    private Nodes() {}

    /**
     * The points at which each function is one and the others are zero, if there are such points and the functions span
     * the coordinates. A nodal basis has the nodes' coordinates for its weights in them.
     */
    public static Optional<List<Point>> of(List<Field> functions, int dimension) {
        Space span = Space.of(functions);
        if (span.shape().rank() > 0 || span.dimension() < functions.size()) {
            return Optional.empty();
        }
        return span.coordinates(Field.position(dimension).scalars())
                .map(Matrix::transpose)
                .map(rows -> IntStream.range(0, functions.size())
                        .mapToObj(i -> new Point(rows.row(i)))
                        .toList())
                .filter(nodes -> IntStream.range(0, nodes.size()).allMatch(i -> isNode(functions, i, nodes.get(i))));
    }

    private static boolean isNode(List<Field> functions, int own, Point point) {
        try {
            return IntStream.range(0, functions.size())
                    .allMatch(j -> functions.get(j).valuesAt(point).get(0).equals(Real.of(j == own ? 1 : 0)));
        } catch (InputException e) {
            // The point is a pole, or lies outside every piece.
            return false;
        }
    }
}
