package org.unisolve.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.unisolve.analysis.Continuity.Jump;
import org.unisolve.analysis.Continuity.Trace;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;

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
