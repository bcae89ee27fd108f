package org.unisolve.element;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Entity;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;

/** The functionals that go with a listed basis: on each entity, the moments that pick out its functions from among the traces. */
@Internal
public final class DualMoments {
    private DualMoments() {}

    /** A functional for each function whose entity is wanted, in the order of the functions. */
    public static List<Functional> of(Element listed, Mapping mapping, Predicate<Entity> wanted) {
        Map<Entity, Iterator<Field>> weights = new HashMap<>();
        Field v = Field.unknown(listed.shape(), listed.cell().geometricDimension());
        return listed.entities().stream()
                .filter(wanted)
                .map(entity -> Functional.integral(
                        entity,
                        v.dot(weights.computeIfAbsent(
                                        entity,
                                        key -> weights(listed, mapping, key).iterator())
                                .next())))
                .toList();
    }

    private static List<Field> weights(Element listed, Mapping mapping, Entity entity) {
        List<Integer> own = listed.dofs(entity);
        Function<List<Integer>, List<Field>> traces = numbers -> listed.basis(numbers).stream()
                .map(function -> shared(function.substitute(entity.map().restriction()), mapping, entity))
                .toList();
        List<Integer> boundary = listed.closureDofs(entity).stream()
                .filter(i -> !listed.entities().get(i).equals(entity))
                .toList();
        return InputException.locating(
                "the moments on " + entity, () -> biorthogonal(traces.apply(own), traces.apply(boundary), entity));
    }

    /** The part of a value on an entity that the mapping keeps for the neighbours: the tangential part, the normal part or all. */
    private static Field shared(Field value, Mapping mapping, Entity entity) {
        if (entity.isCell()
                || entity.dimension() == 0
                || !List.of(Mapping.COVARIANT, Mapping.CONTRAVARIANT).contains(mapping)) {
            return value;
        }
        Matrix axes = entity.map().jacobian();
        Matrix projection = axes.times(axes.transpose().times(axes).inverse()).times(axes.transpose());

        Field tangential = Field.stack(IntStream.range(0, projection.rows())
                .mapToObj(i -> IntStream.range(0, projection.columns())
                        .mapToObj(j -> value.scalars().get(j).times(projection.get(i, j)))
                        .reduce(Field::plus)
                        .orElseThrow())
                .toList());
        return mapping.equals(Mapping.COVARIANT) ? tangential : value.minus(tangential);
    }

    /** The functions in the span of both lists whose integrals over an entity pick out the members of the first. */
    public static List<Field> biorthogonal(List<Field> wanted, List<Field> others, Entity entity) {
        if (wanted.isEmpty()) {
            return wanted;
        }
        Space space = Space.of(Stream.concat(wanted.stream(), others.stream()).toList());
        Field v = Field.unknown(space.shape(), entity.cell().geometricDimension());
        List<Functional> moments = space.spanningSet().stream()
                .map(weight -> Functional.integral(entity, v.dot(weight)))
                .toList();
        return new Triple(entity.cell(), space, moments).solve().subList(0, wanted.size());
    }

    /** The triple, once it is proved that a basis is the dual one. */
    static Triple proved(Triple triple, List<Field> basis) {
        if (triple.space().dimension() != basis.size()
                || triple.space().firstOutside(basis).isPresent()) {
            throw new InputException("the listed functions are not a basis of the stated space");
        }
        Matrix values = Functional.apply(triple.functionals(), basis);
        for (int i = 0; i < basis.size(); i++) {
            for (int j = 0; j < basis.size(); j++) {
                if (!values.get(i, j).equals(Real.of(i == j ? 1 : 0))) {
                    throw new InputException(
                            "the listed functions have no dual moments, since function " + j + " does not vanish on "
                                    + triple.functionals().get(i).entity());
                }
            }
        }
        return triple;
    }
}
