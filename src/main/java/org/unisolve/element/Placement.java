package org.unisolve.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.function.Field;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Substitution;

/** Carries an element to another cell. */
final class Placement {
    private Placement() {}

    static Element on(Element element, List<Point> vertices) {
        Cell target = element.cell().withPoints(vertices);
        List<Integer> inOrder = IntStream.range(0, vertices.size()).boxed().toList();
        if (!element.cell().mapsAffinelyTo(vertices)) {
            throw new InputException("list the vertices in the order of the cell's own: " + element.cell());
        }
        Optional<Recipe> direct = element.recipe().filter(Recipe::direct);
        if (direct.isEmpty()) {
            return carry(element, target, inOrder);
        }
        if (target.geometricDimension() == target.dimension()) {
            return relabel(Element.of(direct.get().on(target)), element).withRecipe(direct.get());
        }
        return carry(on(element, flattened(vertices)), target, inOrder);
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

    static Element multilinear(Element element, List<Point> vertices) {
        Cell cell = element.cell();
        int d = cell.dimension();
        if (!cell.type().isCube()
                || d < 2
                || d > 3
                || !cell.coincides(cell.type().reference())) {
            throw new InputException(
                    "a cell that is not affine must be the image of the reference quadrilateral or hexahedron");
        }
        if (vertices.size() != cell.points().size() || vertices.stream().anyMatch(vertex -> vertex.dimension() != d)) {
            throw new InputException(cell.type().withArticle() + " that is not affine needs "
                    + cell.points().size() + " vertices of " + d + " coordinates each");
        }
        Field map = Field.position(d).times(Rational.ZERO);
        for (int i = 0; i < vertices.size(); i++) {
            Field weight = Field.of(vertices.get(i));
            for (int axis = 0; axis < d; axis++) {
                Field x = Field.position(d).get(axis);
                weight = weight.times(
                        cell.points().get(i).get(axis).isZero() ? Field.of(1).minus(x) : x);
            }
            map = map.plus(weight);
        }
        Jacobian jacobian = Jacobian.of(map);
        Set<Integer> signs = cell.points().stream()
                .map(corner -> jacobian.determinant().valuesAt(corner).get(0))
                .filter(value -> !value.isSymbolic())
                .map(Real::signum)
                .collect(Collectors.toSet());
        if (signs.contains(0) || signs.size() > 1) {
            throw new InputException("the " + cell.type() + " with vertices " + new Polytope(vertices)
                    + " is degenerate or folded; list them in the order of the " + cell);
        }
        Mapping mapping = mappingOf(element);
        return relabel(
                Element.ofBasis(
                        cell,
                        element.basis().stream()
                                .map(function -> mapping.apply(function, jacobian))
                                .toList(),
                        element.entities()),
                element);
    }

    private static Mapping mappingOf(Element element) {
        return element.mapping()
                .or(() -> Optional.of(Mapping.IDENTITY)
                        .filter(identity -> element.shape().rank() == 0))
                .orElseThrow(() -> new InputException(
                        element.name() + " names no mapping, so it cannot be carried to another cell"));
    }

    private static Element relabel(Element placed, Element original) {
        Element labelled = placed.withLabel(original.label());
        return original.mapping().map(labelled::withMapping).orElse(labelled);
    }
}
