package org.unisolve.analysis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.analysis.Verdict.Check;
import org.unisolve.analysis.Verdict.Failure;
import org.unisolve.base.Progress;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;

/** The exact checks on two elements that share a cell, its numbering and a value shape. */
record Comparison(Element element, Element reference, boolean tracesOnly) {
    Verdict verdict() {
        if (isIdentical()) {
            return new Verdict(Verdict.Kind.IDENTICAL, reference.name(), Optional.empty(), Optional.empty());
        }
        if (NodalGrid.areVariants(element, reference)) {
            return Verdict.exact(reference.name(), Optional.empty());
        }
        return Verdict.exact(
                reference.name(),
                spaces().or(() -> dofCounts(element.entities(), reference)).or(this::entities));
    }

    private boolean isIdentical() {
        return element.entities().equals(reference.entities())
                && IntStream.range(0, element.size())
                        .allMatch(i -> element.factors(i).equals(reference.factors(i))
                                || element.basis(i).equals(reference.basis(i)));
    }

    private Optional<Failure> spaces() {
        if (element.space().equals(reference.space())) {
            return Optional.empty();
        }
        return difference(element.basis(), reference.basis(), Check.SPACE, Optional.empty(), "space")
                .map(found -> new Failure(
                        Check.SPACE,
                        found.entity(),
                        found.explanation()
                                + dimensions(
                                        element.space().dimension(),
                                        reference.space().dimension()),
                        found.witness()));
    }

    static String dimensions(int own, int wanted) {
        return "; it spans dimension " + own + ", and the reference " + wanted;
    }

    static Optional<Failure> dofCounts(List<Entity> entities, Element reference) {
        Map<Entity, Long> counts =
                entities.stream().collect(Collectors.groupingBy(entity -> entity, Collectors.counting()));
        List<List<List<Integer>>> wanted = reference.entityDofs();
        for (Entity entity : reference.cell().entities()) {
            long count = counts.getOrDefault(entity, 0L);
            int expected = wanted.get(entity.dimension()).get(entity.index()).size();
            if (count != expected) {
                return Optional.of(new Failure(
                        Check.DOFS,
                        Optional.of(entity),
                        "it has " + count + " DOFs there, and the reference has " + expected,
                        Optional.empty()));
            }
        }
        return Optional.empty();
    }

    private Optional<Failure> entities() {
        if (functionalsAgree()) {
            return Optional.empty();
        }
        // Equal spans have equal traces, so the traces are taken only to name a failure.
        return everyEntity(Check.FUNCTIONALS)
                .flatMap(failure ->
                        everyEntity(Check.TRACES).or(() -> Optional.of(failure).filter(found -> !tracesOnly)));
    }

    /**
     * Passes both remaining checks with one product, where either element has its functionals: they span the same as the
     * other's on every closure if each is zero on all the other's functions that are not tied to its entity's closure.
     */
    boolean functionalsAgree() {
        // The moments of a listed basis are costly to make, so they are the last resort.
        Optional<Element> solved = Stream.of(element, reference)
                .filter(each -> each.solvedTriple().isPresent())
                .min(Comparator.comparing(Comparison::cost))
                .or(() -> Stream.of(element, reference)
                        .filter(each -> each.triple().isPresent())
                        .findFirst());
        if (solved.isEmpty()) {
            return false;
        }
        Element other = solved.get() == element ? reference : element;
        List<Functional> shared = solved.get().functionals().stream()
                .filter(functional -> !functional.entity().isCell())
                .toList();
        if (shared.isEmpty()) {
            return true;
        }
        // A function in pieces, or with a pole, may have no single value where a functional asks for one.
        if (!new HashSet<>(other.partition().pieces())
                .equals(new HashSet<>(solved.get().partition().pieces()))) {
            return false;
        }
        Matrix values = Functional.apply(shared, other.basis());
        return IntStream.range(0, shared.size())
                .allMatch(i -> IntStream.range(0, other.size())
                        .allMatch(j -> values.get(i, j).isZero()
                                || shared.get(i)
                                        .entity()
                                        .contains(other.entities().get(j))));
    }

    /** Values at rational points are the cheapest functionals to apply, and values at irrational ones the dearest. */
    private static int cost(Element element) {
        return element.functionals().stream()
                .mapToInt(functional -> functional
                        .point()
                        .map(point -> point.coordinates().stream().allMatch(Rational.class::isInstance) ? 0 : 2)
                        .orElse(1))
                .max()
                .orElse(0);
    }

    Optional<Failure> everyEntity(Check check) {
        Partition pieces =
                element.basis(0).partition().refinedBy(reference.basis(0).partition());
        Progress progress =
                new Progress("checking " + check, element.cell().entities().size());
        for (Entity entity : element.cell().entities()) {
            Function<Element, List<Field>> others = each -> each.basis(each.otherDofs(entity)).stream()
                    .map(function -> check == Check.TRACES ? function.on(pieces).restrict(entity.polytope()) : function)
                    .toList();
            Optional<Failure> failure = difference(
                    others.apply(element),
                    others.apply(reference),
                    check,
                    Optional.of(entity),
                    check == Check.TRACES ? "uncontrolled trace" : "span of the functions not tied to this closure");
            if (failure.isPresent()) {
                return failure;
            }
            progress.step();
        }
        return Optional.empty();
    }

    private static Optional<Failure> difference(
            List<Field> mine, List<Field> theirs, Check check, Optional<Entity> entity, String what) {
        OptionalInt extra = Space.of(theirs).firstOutside(mine);
        if (extra.isPresent()) {
            return Optional.of(new Failure(
                    check,
                    entity,
                    "its " + what + " holds a function that the reference's does not",
                    Optional.of(mine.get(extra.getAsInt()))));
        }
        return Space.of(mine).firstOutside(theirs).stream()
                .mapToObj(lacking -> new Failure(
                        check,
                        entity,
                        "the reference's " + what + " holds a function that its own does not",
                        Optional.of(theirs.get(lacking))))
                .findFirst();
    }
}
