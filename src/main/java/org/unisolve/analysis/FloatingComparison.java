package org.unisolve.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.unisolve.analysis.Verdict.Check;
import org.unisolve.analysis.Verdict.Failure;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Table;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.linear.Echelon;
import org.unisolve.linear.Matrix;

/** The checks on a floating-point table: the residual of its fit, and the block structure of the coefficients. */
final class FloatingComparison {
    private final Table table;
    private final Element reference;
    /** The reference functions that the table was fitted to. */
    private final List<Integer> chosen;

    private final FloatingFit fit;
    private final Verifier verifier;
    private double error;

    FloatingComparison(Table table, Element reference, List<Integer> chosen, FloatingFit fit, Verifier verifier) {
        this.table = table;
        this.reference = reference;
        this.chosen = chosen;
        this.fit = fit;
        this.verifier = verifier;
    }

    Verdict verdict() {
        Optional<Failure> failure = space().or(() -> Comparison.dofCounts(table.entities(), reference))
                .or(this::entities);
        Verdict.Kind kind = failure.isPresent()
                ? Verdict.Kind.DIFFERENT
                : isIdentical() ? Verdict.Kind.IDENTICAL : Verdict.Kind.VARIANT;
        return new Verdict(kind, reference.name(), failure, Optional.of(new Verdict.Fit(error, verifier.tolerance())));
    }

    private boolean exceeds(double found) {
        error = Math.max(error, found);
        return found > verifier.tolerance();
    }

    private Optional<Failure> space() {
        int worst = IntStream.range(0, table.entities().size())
                .boxed()
                .max(Comparator.comparing(fit::residual))
                .orElseThrow();
        if (exceeds(fit.residual(worst))) {
            return Optional.of(Failure.of(
                    Check.SPACE, "no function of the reference's space comes near the values of function " + worst));
        }
        return FloatingFit.independence(fit.weights) > verifier.tolerance()
                ? Optional.empty()
                : Optional.of(Failure.of(Check.SPACE, "its functions span only part of the reference's space"));
    }

    /** Where the functionals agree so do the traces, so the dearer check runs only to name a failure. */
    private Optional<Failure> entities() {
        double before = error;
        Optional<Failure> functionals = everyEntity(Check.FUNCTIONALS);
        if (functionals.isEmpty()) {
            return functionals;
        }
        double found = error;
        error = before;
        Optional<Failure> traces = everyEntity(Check.TRACES);
        if (traces.isPresent() || verifier.tracesOnly()) {
            return traces;
        }
        error = found;
        return functionals;
    }

    private Optional<Failure> everyEntity(Check check) {
        return table.cell().entities().stream()
                .map(entity -> compare(entity, check))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Failure> compare(Entity entity, Check check) {
        int[] mine = IntStream.range(0, table.entities().size())
                .filter(i -> !entity.contains(table.entities().get(i)))
                .toArray();
        if (mine.length == 0) {
            return Optional.empty();
        }
        Coordinates coordinates = coordinates(entity, check);
        int size = coordinates.ofChosen.columns();
        if (size == 0) {
            return Optional.empty();
        }
        RealMatrix change = FloatingFit.rounded(coordinates.ofChosen);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < chosen.size(); i++) {
                change.multiplyEntry(i, j, 1 / fit.basisScales[i]);
            }
            change.setColumnVector(
                    j,
                    change.getColumnVector(j)
                            .mapDivide(change.getColumnVector(j).getLInfNorm()));
        }
        RealMatrix weights = fit.weights
                .getSubMatrix(mine, IntStream.range(0, chosen.size()).toArray())
                .multiply(change);
        for (int i = 0; i < mine.length; i++) {
            if (exceeds(Arrays.stream(weights.getRow(i), coordinates.free, size)
                    .map(Math::abs)
                    .max()
                    .orElse(0))) {
                return failure(
                        check,
                        entity,
                        "function " + mine[i]
                                + " is not tied to this closure, yet it has a part that the reference's DOFs there control");
            }
        }
        // Without restriction, independence of the whole table already shows this.
        boolean fills = coordinates.free == 0
                || (check == Check.FUNCTIONALS && chosen.size() == reference.size())
                || FloatingFit.independence(weights.getSubMatrix(0, mine.length - 1, 0, coordinates.free - 1))
                        > verifier.tolerance();
        return fills
                ? Optional.empty()
                : failure(check, entity, "the functions not tied to this closure span less than the reference's do");
    }

    private static Optional<Failure> failure(Check check, Entity entity, String explanation) {
        return Optional.of(new Failure(check, Optional.of(entity), explanation, Optional.empty()));
    }

    /** The chosen functions, or their traces, in a basis whose first {@code free} members span the uncontrolled ones. */
    private record Coordinates(Matrix ofChosen, int free) {}

    private Coordinates coordinates(Entity entity, Check check) {
        List<Integer> others = reference.otherDofs(entity);
        List<Integer> order = Stream.concat(others.stream(), reference.closureDofs(entity).stream())
                .toList();
        if (check == Check.FUNCTIONALS && chosen.size() == reference.size()) {
            return new Coordinates(
                    Matrix.identity(order.size()).selectRows(order).transpose(), others.size());
        }
        List<Field> functions = reference.basis(order).stream()
                .map(function -> check == Check.TRACES ? function.restrict(entity.polytope()) : function)
                .toList();
        Echelon echelon =
                new Frame(functions).coefficients(functions).transpose().echelon();
        return new Coordinates(
                echelon.rows()
                        .transpose()
                        .selectRows(chosen.stream().map(order::indexOf).toList()),
                (int) echelon.pivots().stream()
                        .filter(pivot -> pivot < others.size())
                        .count());
    }

    private boolean isIdentical() {
        return table.entities().equals(reference.entities())
                && chosen.size() == reference.size()
                && IntStream.range(0, chosen.size())
                        .allMatch(i -> IntStream.range(0, chosen.size())
                                .allMatch(j -> Math.abs(fit.weights.getEntry(i, j)
                                                - (i == j ? fit.basisScales[j] / fit.tableScales[i] : 0))
                                        <= verifier.tolerance()));
    }
}
