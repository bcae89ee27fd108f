package org.unisolve.direct;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.unisolve.base.InputException;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.linear.Matrix;

/**
 * The least reference space whose push-forward holds the element's space on every affine cell. It is found from random
 * cells, and is the element's own space if that is preserved.
 */
final class Envelope {
    /** How many cells in a row must add nothing. */
    private static final int CONFIRMATIONS = 2;

    private static final int MOST_SAMPLES = 12;

    final SampledSpaces samples;

    /** The element's basis, then further functions on which all its functionals vanish. */
    final List<Field> functions = new ArrayList<>();

    final List<Entity> entities;

    Envelope(Element element, SampledSpaces samples) {
        this.samples = samples;
        functions.addAll(element.basis());
        entities = new ArrayList<>(element.entities());
        Space all = element.space();
        for (int k = 0, quiet = 0; quiet < CONFIRMATIONS; k++) {
            Space sample = Space.of(samples.get(k).functions());
            if (k == MOST_SAMPLES
                    || !new HashSet<>(sample.frame().partition().pieces())
                            .equals(new HashSet<>(all.frame().partition().pieces()))) {
                throw new InputException("no one reference space holds the space of " + element.name()
                        + " on every cell, since its pieces or its denominators depend on the cell's shape");
            }
            quiet = all.contains(sample) ? quiet + 1 : 0;
            all = quiet > 0 ? all : Space.of(all.plus(sample).reducedBasis());
        }
        if (all.dimension() > element.size()) {
            Space whole = all;
            addExtras(
                    element,
                    element.dual()
                            .map(dual ->
                                    whole.combinations(dual.apply(whole.basis()).nullSpace()))
                            .orElse(whole));
        }
    }

    /** Functions that only one facet can see come first, since they keep the matrix sparse. */
    private void addExtras(Element element, Space extras) {
        List<Entity> facets = element.cell().entities("facets");
        for (boolean gradients : List.of(true, false)) {
            for (Entity facet : facets) {
                Space local = extras;
                for (Entity other : facets) {
                    if (!other.equals(facet) && local.dimension() > 0) {
                        local = local.whereZero(f -> Field.concatenate(gradients ? List.of(f, f.grad()) : List.of(f))
                                .restrict(other.polytope()));
                    }
                }
                add(local, facet);
            }
        }
        add(extras, element.cell().interior());
    }

    private void add(Space space, Entity entity) {
        for (Field function : space.dimension() == 0 ? List.<Field>of() : space.reducedBasis()) {
            if (!Space.of(functions).contains(function)) {
                functions.add(function.on(functions.get(0).partition()));
                entities.add(entity);
            }
        }
    }

    /** A row for each function, holding its weights in {@link #functions}. */
    Matrix coordinates(List<Field> members) {
        return Space.of(functions)
                .coordinates(members)
                .orElseThrow(() -> new InputException(
                        "on this cell the element's space is not within the one that it has on general cells"));
    }
}
