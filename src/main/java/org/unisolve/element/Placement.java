package org.unisolve.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.function.Field;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.polynomial.Substitution;

/** Carries an element to another cell. */
final class Placement {
    private Placement() {}

    static Element on(Element element, List<Point> vertices) {
        Origin origin = element.origin();
        if (origin.directIfDistorted()
                && element.cell().type().equals(CellType.QUADRILATERAL)
                && vertices.size() == 4
                && vertices.stream().allMatch(vertex -> vertex.dimension() == 2)
                && !element.cell().mapsAffinelyTo(vertices)) {
            Element built = Distortion.built(element, vertices);
            if (built.chart().isPresent()) {
                throw new InputException(element.name()
                        + " has no formulas in the coordinates of this cell; ask for it in reference coordinates");
            }
            return built;
        }
        Cell target = element.cell().withPoints(vertices);
        List<Integer> inOrder = IntStream.range(0, vertices.size()).boxed().toList();
        if (!element.cell().mapsAffinelyTo(vertices)) {
            throw new InputException("list the vertices in the order of the cell's own: " + element.cell());
        }
        if (!origin.direct()) {
            return carry(element, target, inOrder).withOrigin(origin);
        }
        if (target.geometricDimension() == target.dimension()) {
            return relabel(origin.build().apply(target), element).withOrigin(origin);
        }
        return carry(on(element, flattened(vertices)), target, inOrder).withOrigin(origin);
    }

    static Element flattened(Element element) {
        Cell cell = element.cell();
        return cell.geometricDimension() == cell.dimension()
                ? element
                : carry(
                        element,
                        cell.withPoints(flattened(cell.points())),
                        IntStream.range(0, cell.points().size()).boxed().toList());
    }

    /** The vertices in orthonormal coordinates of their own plane, where a direct element can be built. */
    private static List<Point> flattened(List<Point> vertices) {
        AffineMap frame = AffineMap.through(vertices);
        List<Point> axes = new ArrayList<>();
        for (Point axis : frame.axes()) {
            Point rest = axis;
            for (Point earlier : axes) {
                rest = rest.minus(earlier.times(earlier.dot(axis).over(earlier.dot(earlier))));
            }
            axes.add(rest);
        }
        List<Point> units = axes.stream().map(Point::unit).toList();
        return vertices.stream()
                .map(vertex -> Point.of(units.size(), i -> units.get(i).dot(vertex.minus(frame.origin()))))
                .toList();
    }

    static Element pushForward(Element element, Cell target) {
        return carry(
                element,
                target,
                element.cell()
                        .match(target)
                        .orElseThrow(() -> new InputException(
                                "no affine map takes the " + element.cell() + " onto the " + target)));
    }

    private static Element carry(Element element, Cell target, List<Integer> partners) {
        AffineMap from = AffineMap.through(element.cell().points());
        AffineMap to =
                AffineMap.through(partners.stream().map(target.points()::get).toList());
        Mapping mapping = mappingOf(element);
        List<Field> basis = moved(element.basis(), mapping, from, to);
        Element carried =
                relabel(Element.ofBasis(target, basis, images(element.entities(), target, partners)), element);
        if (element.chart().isPresent()) {
            return carried.withChart(
                    new Chart(moved(List.of(element.chart().get().map()), Mapping.IDENTITY, from, to)
                            .get(0)));
        }
        return element.dual()
                .filter(dual -> target.geometricDimension() == element.cell().geometricDimension())
                .map(dual -> carried.withDual(functions -> dual.apply(moved(functions, mapping, to, from))))
                .orElse(carried);
    }

    /** The push-forward of functions that share their pieces, between two cells given by their parametrisations. */
    private static List<Field> moved(List<Field> functions, Mapping mapping, AffineMap from, AffineMap to) {
        Jacobian jacobian = Jacobian.between(from, to);
        Substitution parameters = new Substitution(to.nearestParameters());
        Substitution inverse = new Substitution(
                from.coordinates().stream().map(parameters::apply).toList());
        Partition pieces = functions
                .get(0)
                .partition()
                .map(point -> to.apply(from.parametersOf(point).orElseThrow()));
        return Parallel.map(
                functions.size(),
                10L * functions.size() * functions.size(),
                i -> mapping.apply(functions.get(i), jacobian)
                        .substitute(inverse)
                        .movedTo(pieces));
    }

    private static List<Entity> images(List<Entity> entities, Cell target, List<Integer> partners) {
        return entities.stream()
                .map(entity -> target.entityWith(
                                entity.vertices().stream().map(partners::get).toList())
                        .orElseThrow())
                .toList();
    }

    static Mapping mappingOf(Element element) {
        return element.mapping()
                .or(() -> Optional.of(Mapping.IDENTITY)
                        .filter(identity -> element.shape().rank() == 0))
                .orElseThrow(() -> new InputException(
                        element.name() + " names no mapping, so it cannot be carried to another cell"));
    }

    static Element relabel(Element placed, Element original) {
        Element labelled = placed.withLabel(original.label());
        return original.mapping().map(labelled::withMapping).orElse(labelled);
    }
}
