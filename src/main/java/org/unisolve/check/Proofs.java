package org.unisolve.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.analysis.Continuity.Trace;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.cell.mesh.Tile;
import org.unisolve.check.SampleMeshes.Neighbour;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;

/**
 * Turns what one element passes on sample cells into statements about every cell, by the arguments of docs/proofs.md. Each method
 * may be asked only for what has passed on the samples. Where no argument applies, the evidence stays {@code sampled}.
 */
final class Proofs {
    /** Products of terms, for an effort of 1. */
    private static final long WORK = 20_000_000;

    private static final String ORDER_GAP =
            "its functionals are not shown to be the same in every order of the vertices";

    private final ElementUnderTest subject;
    private final Element element;
    private final Cell reference;

    /** The push-forward whose reference components the models are written in. */
    private final Mapping components;

    private final Map<Mapping, Proofs> inOtherComponents = new HashMap<>();
    private final Lazy<GeneralFrame> frame = new Lazy<>(this::newFrame);
    private final Map<List<Point>, GeneralElement> models = new HashMap<>();
    private final Map<List<Point>, GeneralPair> pairs = new HashMap<>();
    private final Map<Object, Evidence> known = new HashMap<>();
    private final Lazy<Unisolvence> onAffineCells = new Lazy<>(this::findAffineUnisolvence);
    private final Lazy<Unisolvence> onDistortedCells = new Lazy<>(this::findDistortedUnisolvence);
    private final Lazy<GeneralElement> quadrilateral = new Lazy<>(this::onGeneralQuadrilateral);
    private final Lazy<List<GeneralElement>> reorderedQuadrilaterals = new Lazy<>(this::reorderQuadrilateral);
    private final Lazy<Boolean> natural = new Lazy<>(this::findWhetherNatural);

    /** A direct element is written in contravariant components, unless the mapping is another Piola map. */
    Proofs(ElementUnderTest subject, Mapping mapping) {
        this.subject = subject;
        element = subject.element;
        reference = subject.type.reference();
        components = mapping.indices().isEmpty()
                        && element.isDirect()
                        && element.shape().rank() > 0
                ? element.shape().rank() == 1 ? Mapping.CONTRAVARIANT : Mapping.DOUBLE_CONTRAVARIANT
                : mapping;
    }

    GeneralFrame newFrame() {
        if (subject.parameters().stream().anyMatch(name -> name.matches("[qr]_\\d"))) {
            throw new OutOfReach("a parameter has the name of a symbol of the cell");
        }
        return new GeneralFrame(
                element.isDirect() ? subject.type.dimension() : Math.min(3, subject.type.dimension()),
                components.indices().stream()
                        .map(index -> index == Mapping.Index.COVARIANT)
                        .toList(),
                WORK * subject.effort);
    }

    /** The reference cell's affine images. */
    GeneralElement general() {
        return on(reference);
    }

    GeneralElement on(Cell model) {
        GeneralElement found = models.get(model.points());
        if (found == null) {
            found = element.isDirect()
                    ? built(model, frame.get())
                    : mapped(referenceTile().functions(), model);
            models.put(model.points(), found);
        }
        return found;
    }

    private GeneralElement built(Cell model, GeneralFrame through) {
        return run(model, through).inSparseBasis();
    }

    /** In any basis, which is enough for comparing spaces and functionals. */
    private GeneralElement run(Cell model, GeneralFrame through) {
        if (subject.mapping().formDegree().isPresent()) {
            throw new OutOfReach("it is a differential form that is built on each cell");
        }
        return GeneralElement.built(
                element.recipe().orElseThrow(() -> new OutOfReach("its functions are listed, and not solved for")),
                model,
                through);
    }

    GeneralElement mapped(List<Field> functions, Cell model) {
        if (element.size() != element.space().dimension()) {
            throw new OutOfReach("its functions are not a basis");
        }
        return GeneralElement.mapped(
                subject.mapping(), functions, referenceTile().functionals(), model, frame.get());
    }

    private Tile referenceTile() {
        return subject.tile(reference.points());
    }

    /** Every convex quadrilateral is an affine image of one whose diagonals lie on the axes. */
    static List<Point> generalQuadrilateral() {
        return List.of(
                Point.of(-1, 0),
                Point.of(0, -1),
                Point.of(Rational.ZERO, SymbolicNumbers.of("q_2")),
                Point.of(SymbolicNumbers.of("q_1"), Rational.ZERO));
    }

    private GeneralElement onGeneralQuadrilateral() {
        return built(reference.distorted(generalQuadrilateral()), newFrame());
    }

    private List<GeneralElement> reorderQuadrilateral() {
        return GeneralElement.reordered(quadrilateral.get().cell()).stream()
                .map(model -> built(model, quadrilateral.get().frame()))
                .toList();
    }

    private boolean isBuiltWhenDistorted() {
        return subject.isDefinedWhenDistorted() && element.origin().directIfDistorted();
    }

    /** Of the evidence here, only that of a counterexample differs from that of the other findings. */
    Unisolvence unisolvence() {
        Unisolvence affine = onAffineCells.get();
        Unisolvence widest = isBuiltWhenDistorted() ? onDistortedCells.get() : affine;
        Optional<List<Point>> singular =
                affine.counterexample().or(widest::counterexample).or(subject::singularSample);
        Unisolvence shown = widest.determinant().isPresent() ? widest : affine;
        return new Unisolvence(
                singular.isPresent()
                        ? Answer.NO
                        : affine.verdict().compareTo(widest.verdict()) > 0 ? affine.verdict() : widest.verdict(),
                singular.isPresent() ? Evidence.PROVED : affine.evidence().and(widest.evidence()),
                shown.determinant().filter(text -> widest.determinant().isPresent() || element.isDirect()),
                shown.cell(),
                singular,
                widest.condition());
    }

    private Unisolvence findAffineUnisolvence() {
        return orSampled(
                () -> element.isDirect() ? Singularities.of(general(), subject) : Singularities.ofMapped(subject));
    }

    private Unisolvence findDistortedUnisolvence() {
        return orSampled(() -> Singularities.of(quadrilateral.get(), subject));
    }

    private static Unisolvence orSampled(Supplier<Unisolvence> proof) {
        try {
            return proof.get();
        } catch (OutOfReach | InputException e) {
            return new Unisolvence(
                    Answer.UNDECIDED,
                    sampled(e),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        }
    }

    static Evidence sampled(RuntimeException cause) {
        return Evidence.sampled(
                cause instanceof OutOfReach known
                        ? known.reason()
                        : "the definition cannot be run on a cell in symbols: "
                                + String.valueOf(cause.getMessage()).replaceAll("(?<!\\w)_", ""));
    }

    /** That the basis depends continuously on the cell, so that an identity in symbols holds on every one. */
    Evidence regularity(boolean distorted) {
        Evidence affine = onAffineCells.get().evidence();
        return distorted && isBuiltWhenDistorted()
                ? affine.and(onDistortedCells.get().evidence())
                : affine;
    }

    /** @param gap what to say if the argument does not go through */
    Evidence by(Object statement, String gap, BooleanSupplier argument) {
        Evidence evidence = known.get(statement);
        if (evidence == null) {
            evidence = regularity(false);
            try {
                if (evidence.level().compareTo(Evidence.Level.SAMPLED) < 0 && !argument.getAsBoolean()) {
                    evidence = Evidence.sampled(gap);
                }
            } catch (OutOfReach | InputException e) {
                evidence = sampled(e);
            }
            known.put(statement, evidence);
        }
        return evidence;
    }

    /** From affine cells to all, by an argument on the general quadrilateral if the element is built there. */
    private Evidence widened(
            Evidence affine, boolean distorted, Object statement, String gap, Predicate<GeneralElement> argument) {
        if (!distorted || !subject.isDefinedWhenDistorted() || !Argument.isShown(affine)) {
            return affine;
        }
        if (!isBuiltWhenDistorted()) {
            return Evidence.sampled("the proof covers affine cells, and distorted ones were sampled");
        }
        return !Argument.isShown(regularity(true))
                ? regularity(true)
                : regularity(true)
                        .and(by(List.of("distorted", statement), gap, () -> argument.test(quadrilateral.get())));
    }

    /** For an element that is built on each cell from listed functions. */
    private Optional<Evidence> asEnrichment(Function<EnrichedProofs, Evidence> proof) {
        try {
            return element.isDirect() && element.recipe().isEmpty()
                    ? Optional.of(proof.apply(new EnrichedProofs(subject, newFrame())))
                    : Optional.empty();
        } catch (OutOfReach | InputException e) {
            return Optional.of(sampled(e));
        }
    }

    /** Whether the definition is shown to take one path on every cell of a kind, and to be regular there. */
    boolean isUniform(boolean distorted) {
        return regularity(distorted).isProved()
                || (!distorted
                        && asEnrichment(EnrichedProofs::regularity)
                                .filter(Evidence::isProved)
                                .isPresent());
    }

    Evidence orderIndependence() {
        Evidence affine = asEnrichment(EnrichedProofs::orderIndependence)
                .orElseGet(() -> element.isDirect() ? sameInEveryOrder() : regularity(false));
        return widened(affine, isBuiltWhenDistorted(), "order", ORDER_GAP, this::isSameInEveryOrder);
    }

    /** This asks more than the finding does, since the functionals must agree on all functions. */
    private Evidence sameInEveryOrder() {
        return by("order", ORDER_GAP, () -> {
            Cell model = element.isDirect() ? GeneralElement.toReorder(reference) : reference;
            return GeneralElement.reordered(model).stream()
                    .map(other -> element.isDirect() ? run(other, frame.get()) : on(other))
                    .allMatch(on(model)::isVariantOf);
        });
    }

    private boolean isSameInEveryOrder(GeneralElement quad) {
        return reorderedQuadrilaterals.get().stream().allMatch(quad::isVariantOf);
    }

    Evidence holds(int degree, boolean distorted) {
        if (degree < 0) {
            return Evidence.PROVED;
        }
        Optional<Evidence> inherited = asEnrichment(enriched -> enriched.holds(degree, distorted));
        if (inherited.isPresent()) {
            return inherited.get();
        }
        List<Field> polynomials = IntStream.rangeClosed(0, degree)
                .mapToObj(each -> Reproduction.monomials(subject, each))
                .flatMap(List::stream)
                .toList();
        String gap = "it is not shown to hold degree " + degree + " on a cell in symbols";
        // Every push-forward takes the polynomials of a degree onto themselves, but not always the symmetric ones.
        boolean keepsSymmetry = !element.space().isSymmetric()
                || subject.mapping().indices().stream().distinct().count() < 2;
        Evidence affine = by(
                List.of("holds", degree),
                gap,
                () -> keepsSymmetry && (!element.isDirect() || general().holds(polynomials)));
        if (!distorted || !subject.isDefinedWhenDistorted()) {
            return affine;
        }
        if (isBuiltWhenDistorted()) {
            return widened(affine, true, List.of("holds", degree), gap, quad -> quad.holds(polynomials));
        }
        return affine.and(by(
                List.of("holds when distorted", degree),
                gap,
                () -> new DistortedPolynomials(reference)
                        .pulledBack(
                                subject.mapping(),
                                element.shape(),
                                element.space().isSymmetric(),
                                degree)
                        .filter(needed -> element.space().firstOutside(needed).isEmpty())
                        .isPresent()));
    }

    /** Whether the element is mapped on affine cells, with shared functionals that see only the trace which its mapping keeps. */
    boolean isNatural() {
        return natural.get();
    }

    private boolean findWhetherNatural() {
        return !element.isDirect()
                && NaturalTraces.areAllThatIsSeen(referenceTile().functionals(), subject.mapping(), element.shape());
    }

    /** That a trace of every derivative up to an order is continuous. */
    Evidence continuity(Trace trace, int order, Neighbour neighbour, boolean distorted) {
        if (order == 0 && NaturalTraces.isKept(subject.mapping(), trace) && !(distorted && isBuiltWhenDistorted())) {
            if (isNatural()) {
                return regularity(false);
            }
            Evidence byNaturalOnes = element.isDirect() ? Argument.AFFINE_ONLY : byNaturalFunctionals(trace, neighbour);
            if (Argument.isShown(byNaturalOnes)) {
                return byNaturalOnes;
            }
        }
        if (!isSeenInModelComponents(trace)) {
            return seeing(trace)
                    .map(other -> other.continuity(trace, order, neighbour, distorted))
                    .orElseGet(() -> Evidence.sampled("its mapping does not keep the " + trace + " part"));
        }
        return IntStream.rangeClosed(0, order)
                .mapToObj(each -> agreement(
                        List.of(trace, each), neighbour, Observation.trace(subject.mapping(), trace, each), distorted))
                .reduce(Evidence.PROVED, Evidence::and);
    }

    /** If the functionals that see only the kept trace are enough to fix it, then no map matters, whatever the others do. */
    private Evidence byNaturalFunctionals(Trace trace, Neighbour neighbour) {
        return by(List.of("natural", trace, neighbour), "its natural functionals do not fix the trace", () -> {
            List<Functional> kept = referenceTile().functionals().stream()
                    .filter(each -> NaturalTraces.areAllThatIsSeen(List.of(each), subject.mapping(), element.shape()))
                    .toList();
            Function<Cell, GeneralElement> on =
                    model -> GeneralElement.mapped(subject.mapping(), general().functions(), kept, model, frame.get());
            GeneralElement first = on.apply(reference);
            return (subject.type.isSimplex() || subject.type.isCube())
                    && GeneralElement.reordered(reference).stream().map(on).allMatch(first::isVariantOf)
                    && first.agrees(
                            neighbours(neighbour).stream().map(cell -> new GeneralPair(first, on.apply(cell))),
                            Observation.trace(subject.mapping(), trace, 0));
        });
    }

    /** That the divergence, or else the curl, is continuous. Each commutes with its own Piola map. */
    Evidence continuityOfDerivative(boolean divergence, Neighbour neighbour) {
        Trace trace = divergence ? Trace.NORMAL : Trace.TANGENTIAL;
        if (element.shape().rank() > 1 || !isSeenInModelComponents(trace)) {
            return seeing(trace)
                    .filter(other -> element.shape().rank() == 1)
                    .map(other -> other.continuityOfDerivative(divergence, neighbour))
                    .orElseGet(() -> Evidence.sampled(
                            "its mapping does not commute with the " + (divergence ? "divergence" : "curl")));
        }
        return agreement(
                divergence ? "div" : "curl",
                neighbour,
                Observation.valuesOf(divergence ? Field::div : Field::curl),
                true);
    }

    /** A direct element can be written in whichever components show a trace. */
    private Optional<Proofs> seeing(Trace trace) {
        return Mapping.NAMED.stream()
                .filter(mapping -> element.isDirect()
                        && mapping.indices().size() == element.shape().rank())
                .map(mapping -> inOtherComponents.computeIfAbsent(mapping, key -> new Proofs(subject, key)))
                .filter(other -> other.isSeenInModelComponents(trace))
                .findFirst();
    }

    boolean isSeenInModelComponents(Trace trace) {
        return trace == Trace.VALUE
                || NaturalTraces.isKept(components, trace)
                || (trace == Trace.NORMAL && components.equals(Mapping.DOUBLE_CONTRAVARIANT));
    }

    /** Whether the first facet, and the neighbours across it, stand for all. They do if the order of vertices does not matter. */
    boolean hasNeighbours() {
        return (subject.type.isSimplex() || subject.type.isCube()) && Argument.isShown(sameInEveryOrder());
    }

    /** That what is observed is the same on both sides of every facet and seam. */
    Evidence agreement(Object what, Neighbour neighbour, Observation trace, boolean distorted) {
        if (!hasNeighbours()) {
            return Argument.isShown(sameInEveryOrder())
                    ? Evidence.sampled("neighbours in symbols are made for simplices and cubes")
                    : sameInEveryOrder();
        }
        String gap = "the shared DOFs are not shown to fix what is needed on each facet";
        Evidence affine = by(
                List.of(what, neighbour),
                gap,
                () -> general().agrees(neighbours(neighbour).stream().map(this::pairedWith), trace));
        // Agreeing is transitive, so one parallelogram stands for every neighbour.
        return widened(
                affine,
                distorted,
                List.of(what, neighbour),
                gap,
                quad -> isSameInEveryOrder(quad)
                        && quad.agrees(Stream.of(new GeneralPair(quad, parallelogramBeside(quad))), trace));
    }

    private GeneralPair pairedWith(Cell neighbour) {
        return pairs.computeIfAbsent(neighbour.points(), points -> new GeneralPair(general(), on(neighbour)));
    }

    private GeneralElement parallelogramBeside(GeneralElement quad) {
        Cell model =
                reference.withPoints(List.of(Point.of(-1, 0), Point.of(0, -1), Point.of(-2, -1), Point.of(-1, -2)));
        if (element.isDirect()) {
            return built(model, quad.frame());
        }
        if (element.shape().rank() != components.indices().size()) {
            throw new OutOfReach("its mapping is not that of its model components");
        }
        return mapped(referenceTile().functions(), model);
    }

    /**
     * Cells across the first facet, on which the last coordinate is zero. Each is the image of the reference cell under a map that
     * fixes the facet. Agreeing is transitive, and no polynomial tells the group that these maps generate from the group of all
     * that are allowed. So what agrees with these neighbours agrees with every one.
     */
    List<Cell> neighbours(Neighbour kind) {
        int d = reference.dimension();
        Point centre = reference.entities("facets").get(0).centre();
        Point down = Point.of(d, i -> Real.of(i == d - 1 ? -3 : 0));
        List<Point> shifts =
                new ArrayList<>(List.of(kind == Neighbour.IN_LINE ? down.plus(centre.times(Real.of(3))) : down));
        IntStream.range(0, kind == Neighbour.GENERAL ? d - 1 : 0)
                .forEach(axis -> shifts.add(down.plus(Point.of(d, i -> Real.of(i == axis ? 1 : 0)))));
        return shifts.stream()
                .map(shift -> GeneralElement.moved(reference, point -> point.plus(shift.times(point.get(d - 1)))))
                .toList();
    }

    /** That constants of interpolation depend on a cell's shape alone, as every theorem on convergence needs. */
    Evidence scaling(boolean distorted) {
        String gap = "it is not shown to be the same on a cell that is moved or made smaller";
        Evidence affine =
                by("scaling", gap, () -> !element.isDirect() || general().ignoresPlaceAndSize());
        return widened(
                affine, distorted && isBuiltWhenDistorted(), "scaling", gap, GeneralElement::ignoresPlaceAndSize);
    }

    /** That its space is a push-forward of one space, by the Piola map of its model components. */
    Evidence affineInvariance() {
        return by(
                "invariance",
                "its space is not shown to be the push-forward of one space",
                () -> !element.isDirect()
                        || general().functions().stream()
                                .flatMap(Field::coefficients)
                                .noneMatch(SymbolicNumbers::holdsFreeSymbol));
    }

    Mapping components() {
        return components;
    }
}
