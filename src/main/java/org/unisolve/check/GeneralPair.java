package org.unisolve.check;

import java.util.List;
import java.util.stream.Stream;
import org.unisolve.cell.Entity;
import org.unisolve.cell.general.Elimination;
import org.unisolve.element.FormalFunctionals;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;

/** An element on two cells in symbols, which share the first facet of the first. */
final class GeneralPair {
    private final GeneralElement first;
    private final GeneralElement second;
    private final Lazy<Boolean> sharesFunctionals;
    /** That the shared DOFs agree. The columns are the first cell's functions, then the second's. */
    private final Lazy<Elimination> conditions = new Lazy<>(this::findConditions);

    GeneralPair(GeneralElement first, GeneralElement second) {
        this.first = first;
        this.second = second;
        sharesFunctionals = new Lazy<>(() -> first.sharesFunctionals(second));
    }

    private Entity facet() {
        return first.cell().entities("facets").get(0);
    }

    private Elimination findConditions() {
        FormalFunctionals shared = first.functionals(facet()::contains);
        return Elimination.of(
                Matrix.beside(List.of(
                        shared.apply(first.cell(), first.functions()),
                        shared.apply(second.cell(), second.functions()))),
                first.frame());
    }

    /** Whether the two share their functionals on the facet, and what is observed is the same on both sides whenever those DOFs are. */
    boolean agrees(Observation trace) {
        return sharesFunctionals.get()
                && conditions
                        .get()
                        .spans(
                                trace.coefficients(
                                                Stream.concat(first.functions().stream(), second.functions().stream())
                                                        .toList(),
                                                facet().polytope())
                                        .transpose(),
                                first.frame());
    }
}
