package org.unisolve.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.analysis.Finding;
import org.unisolve.analysis.NodalGrid;
import org.unisolve.analysis.Verifier;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.GeneralCells;
import org.unisolve.cell.mesh.Mesh;
import org.unisolve.cell.mesh.Tile;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;

/** Whether a cell gets the same element however its vertices are listed. On a general cell, the generators of the orders decide. */
final class VertexOrder {
    private static final Finding SAME =
            new Finding(true, "every order of a cell's vertices gives the same element", Optional.empty());

    private VertexOrder() {}

    static Finding of(ElementUnderTest subject) {
        // Push-forwards compose, so where the element is mapped, the reference cell stands for every other.
        Stream<List<Point>> mapped = subject.element.isDirect()
                ? Stream.empty()
                : Stream.of(subject.element.cell().points());
        return Stream.concat(mapped, Stream.of(subject).flatMap(VertexOrder::builtSamples))
                .map(cell -> on(subject, cell))
                .filter(finding -> !finding.holds())
                .findFirst()
                .map(failure -> failure.restingOn(subject.evidenceOfFailure()))
                .orElseGet(() -> SAME.restingOn(subject.proofs.orderIndependence()));
    }

    /** Cells on which the element is built, unless it is proved on all of those. */
    private static Stream<List<Point>> builtSamples(ElementUnderTest subject) {
        Mesh single = SampleMeshes.single(subject.type);
        List<List<Integer>> orders = GeneralCells.orders(subject.element.cell());
        return Stream.of(subject.general(single), single)
                .filter(mesh -> subject.isBuiltOn(mesh.points(0)))
                .limit(1)
                .filter(mesh -> !subject.proofs.orderIndependence().isProved())
                .flatMap(mesh -> subject.inEveryShape(mesh).stream()
                        .map(each -> each.points(0))
                        .filter(cell -> cell.equals(mesh.points(0))
                                || subject.canBeBuiltOn(Mesh.ofCells(
                                        subject.type,
                                        orders.stream()
                                                .map(order -> order.stream()
                                                        .map(cell::get)
                                                        .toList())
                                                .toList()))));
    }

    private static Finding on(ElementUnderTest subject, List<Point> vertices) {
        Cell reference = subject.element.cell();
        boolean built = !vertices.equals(reference.points());
        // Turning a grid of nodes gives another of the same size, which is a variant.
        if (!built && NodalGrid.of(subject.element).isPresent()) {
            return SAME;
        }
        Optional<Tile> first = built ? Optional.of(subject.tile(vertices)) : Optional.empty();
        List<List<Integer>> orders = GeneralCells.orders(reference);
        return Parallel.map(orders.size(), Long.MAX_VALUE, i -> {
                    List<Point> reordered =
                            orders.get(i).stream().map(vertices::get).toList();
                    Optional<Finding> difference = first.isPresent()
                            ? difference(first.get(), subject.tile(reordered))
                            : difference(subject.element, reordered);
                    return difference.map(found -> new Finding(
                            false,
                            "on the cell [" + new Polytope(vertices) + "], listing the vertices in the order "
                                    + orders.get(i) + " gives " + found.explanation(),
                            found.witness()));
                })
                .stream()
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(SAME);
    }

    private static Optional<Finding> difference(Element mapped, List<Point> reordered) {
        return Verifier.STANDARD
                .verify(mapped.on(reordered), mapped)
                .failure()
                .map(failure -> new Finding(
                        false,
                        failure.entity()
                                .map(entity -> otherDofs(entity.points()))
                                .orElse("another space"),
                        failure.witness()));
    }

    /** The two must have one space, and on each closure, functionals that are zero on the same functions. No basis is solved for. */
    private static Optional<Finding> difference(Tile first, Tile second) {
        List<Field> functions = second.basisOn(first);
        OptionalInt stray = Space.of(first.functions()).firstOutside(functions);
        if (stray.isPresent()) {
            return Optional.of(new Finding(false, "another space", Optional.of(functions.get(stray.getAsInt()))));
        }
        if (first.domain.entities().stream().allMatch(entity -> first.sharesFunctionals(entity, second))) {
            return Optional.empty();
        }
        Matrix mine = first.functionals().isEmpty()
                ? Matrix.of(0, functions.size(), (i, j) -> Rational.ZERO)
                : Functional.apply(first.functionals(), functions);
        Matrix theirs = second.dofs(second.functionals())
                .transpose()
                .selectRows(IntStream.range(0, functions.size()).boxed().toList())
                .transpose();
        for (Entity entity : first.domain.entities()) {
            List<Point> corners = first.vertices(entity);
            BiFunction<Tile, Matrix, Matrix> closure = (tile, rows) -> rows.selectRows(IntStream.range(0, rows.rows())
                    .filter(i -> corners.containsAll(
                            tile.vertices(tile.functionals().get(i).entity())))
                    .boxed()
                    .toList());
            Matrix own = closure.apply(first, mine);
            Matrix other = closure.apply(second, theirs);
            if (own.rows() != other.rows() || Matrix.above(List.of(own, other)).rank() > own.rows()) {
                Matrix fewer = own.rows() <= other.rows() ? own : other;
                Matrix unseen = fewer.nullSpace();
                Matrix seen = unseen.times(Matrix.above(List.of(own, other)).transpose());
                Frame frame = new Frame(functions);
                return Optional.of(new Finding(
                        false,
                        otherDofs(corners),
                        IntStream.range(0, seen.rows())
                                .filter(i -> !seen.selectRows(List.of(i)).isZero())
                                .mapToObj(i -> frame.functions(
                                                unseen.selectRows(List.of(i)).times(frame.coefficients(functions)))
                                        .get(0))
                                .findFirst()));
            }
        }
        return Optional.empty();
    }

    private static String otherDofs(List<Point> corners) {
        return "other DOFs on [" + new Polytope(corners) + "]";
    }
}
