package org.unisolve.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.analysis.Continuity.Jump;
import org.unisolve.analysis.Continuity.Trace;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.GeneralCells;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

/**
 * What an element's functions can be on one facet, in the facet's own parameters and directions. Neighbours that share their
 * DOFs still jump unless these agree.
 */
final class FacetTraces {
    private final Element element;
    private final Entity facet;
    private final String name;

    private FacetTraces(Element element, Entity facet, String name) {
        this.element = element;
        this.facet = facet;
        this.name = name;
    }

    /** Each facet as it is, and turned by each generator of its symmetries. */
    static List<FacetTraces> of(Element element, String owner) {
        List<FacetTraces> all = new ArrayList<>();
        for (Entity listed : element.cell().dimension() > 1 ? element.cell().entities("facets") : List.<Entity>of()) {
            Entity facet = NaturalTrace.inAxisOrder(listed);
            all.add(new FacetTraces(element, facet, facet + owner));
            for (List<Integer> symmetry : facet.type().reference().symmetries()) {
                all.add(new FacetTraces(element, NaturalTrace.turned(facet, symmetry), facet + owner + ", turned,"));
            }
        }
        return all;
    }

    /**
     * A direct element's traces may depend on the shape of the facet, which neighbours have in common. So its first facet is
     * set beside the same facet of a general neighbour, built in each generator of the orders of its vertices.
     */
    static List<FacetTraces> withNeighbours(Element element) {
        Cell cell = element.cell();
        Entity facet = NaturalTrace.inAxisOrder(cell.entities("facets").get(0));
        Point normal = new Point(facet.map().jacobian().transpose().nullSpace().row(0));
        Point inside = cell.interior().centre().minus(facet.centre());
        Point move = IntStream.range(0, facet.dimension())
                .mapToObj(i -> facet.map().axes().get(i).times(Real.of(1, 3L + 4L * i)))
                .reduce(inside.times(Real.of(-5, 2)), Point::plus);
        List<Point> neighbour = cell.points().stream()
                .map(point -> point.plus(
                        move.times(point.minus(facet.centre()).dot(normal).over(inside.dot(normal)))))
                .toList();
        return Stream.concat(
                        Stream.of(new FacetTraces(element, facet, facet.toString())),
                        GeneralCells.orders(cell).stream().map(order -> {
                            List<Point> vertices =
                                    order.stream().map(neighbour::get).toList();
                            Element built = element.on(vertices);
                            List<Integer> corners = facet.points().stream()
                                    .map(vertices::indexOf)
                                    .toList();
                            return new FacetTraces(
                                    built,
                                    built.cell()
                                            .withOrder(corners)
                                            .entityWith(corners)
                                            .orElseThrow(),
                                    "facet there");
                        }))
                .toList();
    }

    static List<FacetTraces> oneOfEachKind(Element element, String owner) {
        Set<List<Integer>> seen = new HashSet<>();
        return of(element, owner).stream()
                .filter(facet -> seen.add(facet.layout()))
                .toList();
    }

    /** Only facets with as many DOFs on each of their parts can be joined. */
    private List<Integer> layout() {
        return facet.type().reference().entities().stream()
                .map(part -> element.cell()
                        .entityWith(part.vertices().stream()
                                .map(facet.vertices()::get)
                                .toList())
                        .orElseThrow())
                .map(part -> element.dofs(part).size())
                .toList();
    }

    /** A function whose trace, or that of its normal derivative of some order, no function has on a facet that it may be joined to. */
    static Optional<Jump> firstMismatch(List<FacetTraces> facets, Trace trace, int order) {
        Optional<Jump> framed = firstMismatch(facets, (facet, function) -> facet.framed(function, trace, order));
        // Values that are not transformed may as well agree component by component.
        boolean plain = trace == Trace.VALUE
                && facets.stream().allMatch(facet -> facet.element.shape().rank() > 0);
        return framed.filter(jump -> !plain
                || firstMismatch(facets, (facet, function) -> List.of(facet.across(function, order)))
                        .isPresent());
    }

    private static Optional<Jump> firstMismatch(
            List<FacetTraces> facets, BiFunction<FacetTraces, Field, List<Field>> blocks) {
        Map<List<Integer>, Map.Entry<FacetTraces, List<Space>>> firsts = new HashMap<>();
        for (FacetTraces facet : facets) {
            List<Space> own = facet.spaces(facet.element.space().basis(), blocks);
            Map.Entry<FacetTraces, List<Space>> first = firsts.putIfAbsent(facet.layout(), Map.entry(facet, own));
            if (first != null && !first.getValue().equals(own)) {
                return facet.excess(first.getKey(), first.getValue(), blocks)
                        .or(() -> first.getKey().excess(facet, own, blocks));
            }
        }
        return Optional.empty();
    }

    /** The same for facets that coincide, whose parts have one scale, and so are compared together. */
    static Optional<Jump> firstMismatchInPlace(List<FacetTraces> facets, Trace trace, int order) {
        return firstMismatch(facets, (facet, function) -> List.of(facet.together(function, trace, order)));
    }

    private Field together(Field function, Trace trace, int order) {
        return Field.concatenate(IntStream.rangeClosed(0, order)
                .boxed()
                .flatMap(each -> framed(function, trace, each).stream())
                .toList());
    }

    /** Whether the parts of a trace are tied to each other, so that comparing them one by one does not settle it. */
    boolean hasTiedParts(Trace trace, int order) {
        List<Field> basis = element.space().basis();
        return spaces(basis, (facet, function) -> List.of(together(function, trace, order)))
                        .get(0)
                        .dimension()
                < IntStream.rangeClosed(0, order)
                        .boxed()
                        .flatMap(each -> spaces(basis, (facet, function) -> framed(function, trace, each)).stream())
                        .mapToInt(Space::dimension)
                        .sum();
    }

    private List<Space> spaces(List<Field> functions, BiFunction<FacetTraces, Field, List<Field>> blocks) {
        List<List<Field>> traces = functions.stream()
                .map(function -> blocks.apply(this, function).stream()
                        .map(block -> NaturalTrace.pulledBack(block, facet))
                        .toList())
                .toList();
        return IntStream.range(0, traces.get(0).size())
                .mapToObj(i -> Space.of(traces.stream().map(each -> each.get(i)).toList()))
                .toList();
    }

    private Optional<Jump> excess(
            FacetTraces other, List<Space> theirs, BiFunction<FacetTraces, Field, List<Field>> blocks) {
        List<Space> own = spaces(element.basis(), blocks);
        for (int block = 0; block < own.size(); block++) {
            OptionalInt stray = theirs.get(block).firstOutside(own.get(block).spanningSet());
            if (stray.isPresent()) {
                Field size = blocks.apply(this, element.basis(stray.getAsInt()))
                        .get(block)
                        .restrict(facet.polytope());
                return Optional.of(new Jump(
                        name.replaceAll(",$", "") + " (a neighbour's " + other.name + " has no such trace)",
                        stray.getAsInt(),
                        size.shape().size() == 1 ? size.scalars().get(0) : size));
            }
        }
        return Optional.empty();
    }

    private Field normal() {
        return Field.of(new Point(facet.map().jacobian().transpose().nullSpace().row(0)));
    }

    private Field across(Field function, int order) {
        return order == 0 ? function : across(function.diff(normal()), order - 1);
    }

    /** The tangential and normal parts are kept apart, since their scales differ from facet to facet. */
    private List<Field> framed(Field function, Trace trace, int order) {
        Field n = Field.stack(normal());
        Field t = Field.of(facet.map().jacobian().transpose());
        int d = facet.dimension() + 1;
        List<Field> blocks = new ArrayList<>();
        for (Field value : Part.split(element, across(function, order))) {
            if (trace == Trace.PULL_BACK) {
                blocks.add(Continuity.part(
                        element.mapping().orElseThrow(),
                        trace,
                        value,
                        normal(),
                        facet.map().axes().stream().map(Field::of).toList()));
            } else if (value.shape().equals(Shape.of(d))) {
                (trace == Trace.NORMAL ? List.of(n) : trace == Trace.TANGENTIAL ? List.of(t) : List.of(t, n))
                        .forEach(side -> blocks.add(side.times(value)));
            } else if (value.shape().equals(Shape.of(d, d))) {
                List<Field> lefts = trace == Trace.VALUE || trace == Trace.NORMAL
                        ? List.of(t, n)
                        : List.of(trace == Trace.NORMAL_NORMAL ? n : t);
                List<Field> rights =
                        trace == Trace.VALUE ? List.of(t, n) : List.of(trace == Trace.TANGENT_TANGENT ? t : n);
                lefts.forEach(left ->
                        rights.forEach(right -> blocks.add(left.times(value).times(right.transpose()))));
            } else {
                blocks.add(value);
            }
        }
        return blocks;
    }
}
