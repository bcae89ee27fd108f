package org.unisolve.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;

/**
 * The functionals of one entity, as a neighbouring cell meets them.
 *
 * @param order the least order of derivatives that determines them
 * @param own the traces of the entity's functions
 * @param uncontrolled the traces of the functions that are not tied to its closure
 */
record SharedFunctionals(String name, int count, int order, Space own, Space uncontrolled) {
    private static final int GREATEST_ORDER = 4;

    static SharedFunctionals of(Element element, Partials partials, Entity entity, String name) {
        List<Integer> dofs = element.dofs(entity);
        List<Integer> others = dofs.isEmpty() ? List.of() : element.otherDofs(entity);
        boolean scalar = element.shape().rank() == 0;
        // A vertex has no directions of its own to measure vectors in.
        boolean counted = !scalar && entity.dimension() == 0;
        SharedFunctionals values = new SharedFunctionals(
                name,
                dofs.size(),
                0,
                Space.of(NaturalTrace.of(element, entity, counted ? List.of() : dofs)),
                Space.of(NaturalTrace.of(element, entity, counted ? List.of() : others)));
        // A quotient may have no derivative at its pole.
        boolean smooth =
                scalar && !element.livesOnFacets() && element.basis().stream().allMatch(Field::isPolynomial);
        for (int order = 1; smooth && values.controlled() < dofs.size() && order <= GREATEST_ORDER; order++) {
            Space own = Space.of(NaturalTrace.withDerivatives(partials, dofs, entity, order));
            Space rest = Space.of(NaturalTrace.withDerivatives(partials, others, entity, order));
            if (own.plus(rest).dimension() - rest.dimension() == dofs.size()) {
                // Between a vertex and a facet, no choice of normals is common to two entities.
                return entity.dimension() == 0
                                || entity.dimension() == element.cell().dimension() - 1
                        ? new SharedFunctionals(name, dofs.size(), order, own, rest)
                        : new SharedFunctionals(name, dofs.size(), order, values.own, values.uncontrolled);
            }
        }
        return values;
    }

    /** Their parameters on the entity, if they are plain values at points. Equal nodes are equivalent functionals. */
    static Optional<Set<Point>> nodes(Element element, Entity entity) {
        if (element.triple().isEmpty() || element.shape().rank() > 0) {
            return Optional.empty();
        }
        Field value = Field.unknown(Shape.SCALAR, element.cell().geometricDimension());
        Set<Point> nodes = element.dofs(entity).stream()
                .map(element.functionals()::get)
                .filter(functional -> functional.form().equals(value))
                .flatMap(functional -> functional.point().flatMap(entity.map()::parametersOf).stream())
                .collect(Collectors.toSet());
        return Optional.of(nodes)
                .filter(all -> all.size() == element.dofs(entity).size());
    }

    private int controlled() {
        return own.plus(uncontrolled).dimension() - uncontrolled.dimension();
    }

    /** Functionals are equivalent if they are as many, and see the same traces once what either cannot see is set aside. */
    Optional<Finding> clash(SharedFunctionals other) {
        if (count != other.count) {
            return Optional.of(Finding.no(name + " has " + count + " DOFs, and " + other.name + " has " + other.count));
        }
        if (order != other.order) {
            return Optional.of(Finding.no("the functionals of " + name + " need derivatives of order " + order
                    + ", and those of " + other.name + " need order " + other.order));
        }
        Space unseen = Space.of(uncontrolled.basis()).plus(Space.of(other.uncontrolled.basis()));
        return excess(other, unseen).or(() -> other.excess(this, unseen));
    }

    private Optional<Finding> excess(SharedFunctionals other, Space unseen) {
        OptionalInt stray = other.own.plus(unseen).firstOutside(own.spanningSet());
        if (stray.isEmpty() && own.plus(unseen).dimension() - unseen.dimension() == controlled()) {
            return Optional.empty();
        }
        return Optional.of(Finding.no(
                "the functionals of " + name + " control a trace that those of " + other.name + " do not",
                own.spanningSet().get(stray.orElse(0))));
    }
}
