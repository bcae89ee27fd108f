package org.unisolve.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.TensorNodes;
import org.unisolve.geometry.Point;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * Q_k on the unit cube, at a grid with the same nodes on every axis, 0 and 1 among them, each tied to the least entity that
 * holds it. Its trace on an entity is the interpolant at the nodes there, so some properties follow from the nodes alone.
 */
@Internal
public record NodalGrid(Set<Real> nodes) {
    public static Optional<NodalGrid> of(Element element) {
        Cell cell = element.cell();
        if (!cell.type().isCube() || !cell.coincides(cell.type().reference())) {
            return Optional.empty();
        }
        return TensorNodes.of(element)
                .flatMap(TensorNodes::commonNodes)
                .filter(nodes -> nodes.containsAll(List.of(Rational.ZERO, Rational.ONE)))
                .filter(nodes -> element.functionals().stream().allMatch(NodalGrid::isTiedToItsPlace))
                .map(NodalGrid::new);
    }

    /** On two grids of one size, the functionals of a closure see the same thing: the whole trace there. */
    static boolean areVariants(Element a, Element b) {
        return of(a).flatMap(first -> of(b).filter(second -> second.nodes.size() == first.nodes.size()))
                .isPresent();
    }

    private static boolean isTiedToItsPlace(Functional functional) {
        Point node = functional.point().orElseThrow();
        Point centre = functional.entity().centre();
        return IntStream.range(0, node.dimension())
                .allMatch(i -> isEnd(centre.get(i)) ? node.get(i).equals(centre.get(i)) : !isEnd(node.get(i)));
    }

    private static boolean isEnd(Real coordinate) {
        return coordinate.isZero() || coordinate.isOne();
    }

    /** Whether the symmetries of the cube permute the nodes, and so the functions. */
    boolean isSymmetric() {
        return nodes.stream().allMatch(node -> nodes.contains(Rational.ONE.minus(node)));
    }
}
