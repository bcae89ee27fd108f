package org.unisolve.analysis;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.function.Field;
import org.unisolve.function.Forms;
import org.unisolve.function.Shape;
import org.unisolve.polynomial.Monomial;

/**
 * What neighbouring cells share on an entity, pulled back to the reference cell of the entity's type: the values, or the
 * tangential or normal parts that the element's push-forward keeps. Traces on different entities can then be compared.
 */
final class NaturalTrace {
    private NaturalTrace() {}

    /** The traces of the basis functions with these numbers. The entity may have its vertices in any order. */
    static List<Field> of(Element element, Entity entity, List<Integer> functions) {
        if (element.shape().rank() == 0) {
            return functions.stream()
                    .map(i -> pulledBack(Field.concatenate(List.of(element.basis(i))), entity))
                    .toList();
        }
        List<Part> parts = Part.of(element);
        return functions.stream()
                .map(i -> pulledBack(
                        Field.concatenate(parts.stream()
                                .map(part -> kept(part, part.functions().get(i), entity))
                                .toList()),
                        entity))
                .toList();
    }

    /** The traces of scalar functions with their derivatives up to an order: along the normal on a facet, and all elsewhere. */
    static List<Field> withDerivatives(Partials partials, List<Integer> functions, Entity entity, int order) {
        int d = entity.cell().geometricDimension();
        boolean facet = entity.dimension() == d - 1 && d > 1;
        return functions.stream()
                .map(i -> facet
                        ? Stream.iterate(partials.of(i, Monomial.ONE), each -> each.diff(Field.of(entity.normal())))
                                .limit(order + 1L)
                                .toList()
                        : Monomial.upTo(d, order).stream()
                                .map(orders -> partials.of(i, orders))
                                .toList())
                .map(derivatives -> pulledBack(Field.concatenate(derivatives), entity))
                .toList();
    }

    private static Field kept(Part part, Field value, Entity entity) {
        int d = entity.cell().geometricDimension();
        boolean facet = entity.dimension() == d - 1 && d > 1;
        List<Field> axes = entity.map().axes().stream().map(Field::of).toList();
        List<Field> normal =
                facet ? List.of(Field.of(entity.normal().times(entity.map().scale()))) : List.of();
        List<Mapping.Index> indices = part.mapping().indices();
        OptionalInt form = part.mapping().formDegree();
        if (form.isPresent()) {
            return form.getAsInt() > axes.size() ? value : new Forms(d).on(value, form.getAsInt(), axes);
        }
        if (indices.isEmpty()) {
            // A vector that is not transformed is still measured in the facet's own directions.
            return facet && part.shape().equals(Shape.of(d)) && !isComponentwise(part)
                    ? Field.stack(normal).times(value)
                    : value;
        }
        List<Field> across = facet || axes.isEmpty() || axes.size() == d ? normal : frame(entity);
        List<List<Field>> directions = indices.stream()
                .map(index -> index == Mapping.Index.COVARIANT ? axes : across)
                .toList();
        if (directions.stream().anyMatch(List::isEmpty)) {
            return value;
        }
        Field left = Field.stack(directions.get(0)).times(value);
        return directions.size() == 1
                ? left
                : left.times(Field.stack(directions.get(1)).transpose());
    }

    /** An edge of a solid has no one normal. Its axes and its facets' normals keep the whole value, in its own directions. */
    private static List<Field> frame(Entity entity) {
        return Stream.concat(
                        entity.map().axes().stream(),
                        entity.cell().entities("facets").stream()
                                .filter(facet -> facet.contains(entity))
                                .map(facet -> facet.normal().times(facet.map().scale())))
                .map(Field::of)
                .toList();
    }

    private static boolean isComponentwise(Part part) {
        return part.functions().stream()
                .allMatch(function -> function.scalars().stream()
                                .filter(scalar -> !scalar.isZero())
                                .count()
                        <= 1);
    }

    static Field pulledBack(Field function, Entity entity) {
        return function.pulledBack(entity.polytope(), entity.map());
    }

    /** The entity with its vertices permuted. */
    static Entity turned(Entity entity, List<Integer> permutation) {
        return entity.cell()
                .withOrder(permutation.stream().map(entity.vertices()::get).toList())
                .entity(entity.dimension(), entity.index());
    }

    /** Some libraries list the vertices of a quadrilateral round its boundary. */
    static Entity inAxisOrder(Entity entity) {
        return turned(
                entity,
                entity.type().reference().points().stream()
                        .map(entity.map()::apply)
                        .map(entity.points()::indexOf)
                        .toList());
    }
}
