package org.unisolve.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.element.Element;
import org.unisolve.element.Table;
import org.unisolve.element.Tabulator;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.linear.Matrix;

/** Fits a table to the reference's basis, and judges the functions that result. */
record TableComparison(Table table, Element reference, Verifier verifier) {
    Verdict verdict() {
        // A spanning set with a repeat has fewer unknowns than functions.
        List<Integer> chosen = reference.triple().isPresent()
                ? IntStream.range(0, reference.size()).boxed().toList()
                : reference
                        .space()
                        .frame()
                        .coefficients(reference.basis())
                        .transpose()
                        .echelon()
                        .pivots();
        int components = table.shape().size();
        long distinct = table.points().stream().distinct().count();
        int fewest = chosen.size() / components + 1;
        if (distinct < fewest) {
            throw tooFew("the table has " + distinct + " distinct points, and at least " + fewest + " are needed");
        }
        Matrix values = new Tabulator(reference).at(table.points());
        Matrix samples = Matrix.of(
                table.values().rows(),
                chosen.size(),
                (i, j) -> values.get(i / components, chosen.get(j) * components + i % components));
        if (table.exact()) {
            return exactly(samples, reference.basis(chosen));
        }
        FloatingFit fit = new FloatingFit(samples, table.values());
        if (!fit.isDetermined()) {
            throw undetermined(fewest);
        }
        return new FloatingComparison(table, reference, chosen, fit, verifier).verdict();
    }

    private Verdict exactly(Matrix samples, List<Field> basis) {
        if (samples.rank() < basis.size()) {
            throw undetermined(basis.size() / table.shape().size() + 1);
        }
        Optional<Matrix> weights = samples.solve(table.values());
        if (weights.isEmpty()) {
            int stray = samples.transpose()
                    .echelon()
                    .firstOutside(table.values().transpose())
                    .orElseThrow();
            return Verdict.exact(
                    reference.name(),
                    Optional.of(Verdict.Failure.of(
                            Verdict.Check.SPACE,
                            "no function of the reference's space takes the values of function " + stray
                                    + " (values in quotes are exact; write rounded ones as JSON numbers)")));
        }
        Frame frame = new Frame(basis);
        Element fitted = Element.ofBasis(
                table.cell(),
                frame.functions(weights.get().transpose().times(frame.coefficients(basis))),
                table.entities());
        return new Comparison(fitted, reference, verifier.tracesOnly()).verdict();
    }

    private InputException undetermined(int fewest) {
        return tooFew("the " + table.points().size() + " points do not tell the functions of the space apart: at least "
                + fewest + " in general position are needed");
    }

    private InputException tooFew(String cause) {
        return new InputException("too few points: " + cause + "; 'unisolve points " + reference.name()
                + "' prints a set that is enough");
    }
}
