package org.unisolve.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.GeneralCells;
import org.unisolve.cell.general.Elimination;
import org.unisolve.cell.general.FactorProduct;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.cell.map.CellMap;
import org.unisolve.element.Element;
import org.unisolve.element.FormalFunctionals;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.element.Pullback;
import org.unisolve.element.Recipe;
import org.unisolve.element.Triple;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Shape;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.polynomial.Substitution;

/**
 * An element on every affine image of a model cell, in the model's coordinates and components.
 *
 * @param minors the product of what was divided out of the space and the functionals, which belongs to the determinant
 */
record GeneralElement(
        Cell cell,
        GeneralFrame frame,
        List<Field> functions,
        Map<Entity, FormalFunctionals> functionals,
        FactorProduct minors) {

    /** For an element that is built on each cell. */
    static GeneralElement built(Recipe recipe, Cell model, GeneralFrame frame) {
        Triple triple = recipe.builder().buildThrough(model, frame);
        FactorProduct conditions = frame.minorOf(triple.space().spanningSet());
        GeneralFrame.Span span = frame.span(triple.space().spanningSet());
        Field values = frame.toPhysical(Field.unknown(triple.space().shape(), model.dimension()));
        if (span.functions().isEmpty()
                || span.functions().size() != triple.functionals().size()) {
            throw new OutOfReach("its space has another dimension on a cell in symbols");
        }
        return of(
                model,
                frame,
                new GeneralFrame.Span(span.functions(), span.minor().times(conditions)),
                triple.functionals().stream()
                        .map(functional -> functional.withForm(functional.form().given(values)))
                        .toList());
    }

    /**
     * The same with the basis that is dual to the functionals on one cell, if the space has no symbols. The dual matrix is then
     * nearly triangular on every cell, which keeps its elimination short.
     */
    GeneralElement inSparseBasis() {
        FormalFunctionals all = functionals(entity -> true);
        if (functions.stream().flatMap(Field::coefficients).anyMatch(Real::isSymbolic)
                || cell.points().stream().anyMatch(Point::isSymbolic)
                || all.coefficients().noneMatch(Real::isSymbolic)) {
            return this;
        }
        Random random = new Random(1);
        Map<String, Real> values = new HashMap<>();
        all.coefficients()
                .flatMap(number -> SymbolicNumbers.in(number).stream())
                .forEach(name -> values.computeIfAbsent(name, key -> Real.of(1 + random.nextInt(30))));
        try {
            Matrix inverse = all.at(values).apply(cell, functions).inverse();
            Frame columns = new Frame(functions);
            return new GeneralElement(
                    cell,
                    frame,
                    columns.functions(inverse.transpose().times(columns.coefficients(functions))),
                    functionals,
                    minors);
        } catch (InputException unluckyCell) {
            return this;
        }
    }

    /** For an element that is mapped. Push-forwards compose, so the frame's own is left out, and there are no symbols. */
    static GeneralElement mapped(
            Mapping mapping, List<Field> functions, List<Functional> shared, Cell model, GeneralFrame frame) {
        Cell reference = model.type().reference();
        GeneralFrame.columnsFor(functions);
        AffineMap from = AffineMap.through(reference.points());
        AffineMap to = AffineMap.through(model.points());
        Substitution back = new Substitution(
                from.coordinates().stream().map(to.lift()::apply).toList());
        Pullback inverse = new Pullback(
                        CellMap.ofVertices(reference, model.points()).differential(),
                        mapping,
                        functions.get(0).shape())
                .inverse();
        List<Functional> moved = new ArrayList<>();
        for (Functional functional : shared) {
            Entity entity = model.entity(
                    functional.entity().dimension(), functional.entity().index());
            Field form = inverse.form(functional.form()).substituteInWeights(back);
            moved.add(functional
                    .point()
                    .map(point -> Functional.value(
                            entity, form, to.apply(from.parametersOf(point).orElseThrow())))
                    .orElseGet(() -> Functional.integral(entity, form)));
        }
        List<Field> pushed = Element.ofBasis(
                        reference, functions, Collections.nCopies(functions.size(), reference.interior()))
                .withMapping(mapping)
                .on(model.points())
                .basis();
        return of(model, frame, new GeneralFrame.Span(pushed, FactorProduct.ONE), moved);
    }

    private static GeneralElement of(Cell model, GeneralFrame frame, GeneralFrame.Span span, List<Functional> all) {
        Map<Entity, FormalFunctionals> byEntity = new LinkedHashMap<>();
        FactorProduct minors = span.minor();
        Shape shape = span.functions().get(0).shape();
        // Every neighbour's matrices are then symmetric too, so functionals need agree on those alone.
        boolean symmetric = shape.equals(Shape.of(model.dimension(), model.dimension()))
                && frame.keepsSymmetry()
                && span.functions().stream().allMatch(function -> function.equals(function.transpose()));
        for (Entity entity : model.entities()) {
            List<Functional> own = all.stream()
                    .filter(functional -> functional.entity().equals(entity))
                    .map(functional -> symmetric
                            ? functional.withForm(functional
                                    .form()
                                    .given(Field.unknown(shape, model.dimension())
                                            .sym()))
                            : functional)
                    .toList();
            FormalFunctionals.Reduced reduced = FormalFunctionals.of(own).reduced(frame);
            byEntity.put(entity, reduced.basis());
            minors = minors.times(reduced.minor());
        }
        return new GeneralElement(model, frame, span.functions(), byEntity, minors);
    }

    FormalFunctionals functionals(Predicate<Entity> on) {
        return FormalFunctionals.joined(functionals.entrySet().stream()
                .filter(entry -> on.test(entry.getKey()))
                .map(Map.Entry::getValue));
    }

    Matrix dofs(Predicate<Entity> on) {
        return functionals(on).apply(cell, functions);
    }

    /** The determinant of the dual matrix, up to a factor that is never zero. */
    FactorProduct determinant() {
        Elimination dual = Elimination.of(dofs(entity -> true), frame);
        if (dual.rank() < functions.size()) {
            throw new OutOfReach("its dual matrix is singular on a cell in symbols");
        }
        return minors.times(dual.minor());
    }

    boolean holds(List<Field> others) {
        Frame columns =
                new Frame(Stream.concat(functions.stream(), others.stream()).toList());
        return Elimination.of(columns.coefficients(functions), frame).spans(columns.coefficients(others), frame);
    }

    /** Whether another cell has the same functionals on the closure of each entity that the two share. */
    boolean sharesFunctionals(GeneralElement other) {
        return cell.entities().stream()
                .filter(entity -> !entity.isCell() && other.cell.points().containsAll(entity.points()))
                .allMatch(entity -> functionals(entity::contains)
                        .hasSameSpan(other.functionals(part -> entity.points().containsAll(part.points())), frame));
    }

    boolean agreesAcrossSeams(Observation trace) {
        Partition pieces = new Frame(functions).partition();
        return pieces.seams().stream()
                .allMatch(seam -> functions.stream()
                        .map(function -> function.on(pieces))
                        .allMatch(function -> trace.of(
                                        function.piece(seam.first()).minus(function.piece(seam.second())), seam.facet())
                                .isZero()));
    }

    /** Whether what is observed is the same on both sides of each seam, and of the first facet in each pair that it is the first of. */
    boolean agrees(Stream<GeneralPair> pairs, Observation trace) {
        return agreesAcrossSeams(trace) && pairs.allMatch(pair -> pair.agrees(trace));
    }

    /** For the same cell, with its vertices in another order. */
    boolean isVariantOf(GeneralElement other) {
        return holds(other.functions) && sharesFunctionals(other);
    }

    /** A cube that lies on the reference cell takes that cell's axes in every order, so its model must lie elsewhere. */
    static Cell toReorder(Cell reference) {
        return reference.type().isSimplex() ? reference : moved(reference, point -> point.times(Real.of(2)));
    }

    /** The model in some orders of its vertices, which generate them all. */
    static List<Cell> reordered(Cell model) {
        Cell reference = model.type().reference();
        return GeneralCells.orders(reference).stream()
                .map(order -> order.stream().map(model.points()::get).toList())
                .map(points -> model.isAffine() ? reference.withPoints(points) : reference.distorted(points))
                .toList();
    }

    /** Whether the element is the same on a cell that is moved or made larger. */
    boolean ignoresPlaceAndSize() {
        return frame.ignorePlaceAndSize(Stream.concat(
                functions.stream().flatMap(Field::coefficients),
                functionals(entity -> true).coefficients()));
    }

    /** The model with its vertices moved. */
    static Cell moved(Cell model, UnaryOperator<Point> move) {
        return model.withPoints(model.points().stream().map(move).toList());
    }
}
