package org.unisolve.element;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Entity;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Quotient;

/** A degree of freedom: the value at a point, or the integral over an entity, of a form that is linear in a function. */
public final class Functional {
    private final Entity entity;
    private final Field form;
    private final @Nullable Point point;

    private Functional(Entity entity, Field form, @Nullable Point point) {
        for (int piece = 0; piece < form.partition().size(); piece++) {
            form.weights(piece);
        }
        if (point != null && point.dimension() != entity.cell().geometricDimension()) {
            throw new InputException("the point " + point + " has " + point.dimension() + " coordinates, not "
                    + entity.cell().geometricDimension());
        }
        this.entity = entity;
        this.form = form;
        this.point = point;
    }

    /** The value at a point of a scalar form in {@link Field#unknown}, tied to an entity. */
    public static Functional value(Entity entity, Field form, Point point) {
        return new Functional(entity, form, point);
    }

    /** The integral over an entity, in the true measure, of a scalar form in {@link Field#unknown}. */
    public static Functional integral(Entity entity, Field form) {
        return new Functional(entity, form, entity.dimension() == 0 ? entity.centre() : null);
    }

    public Entity entity() {
        return entity;
    }

    public Field form() {
        return form;
    }

    /** Where the form is evaluated, or nothing if it is integrated. */
    public Optional<Point> point() {
        return Optional.ofNullable(point);
    }

    /** Whether each weight is one polynomial, with no pieces. */
    @Internal
    public boolean hasPlainWeights() {
        boolean plain = form.partition().isWhole();
        for (Quotient weight : form.weights(0).values()) {
            plain &= weight.isPolynomial();
        }
        return plain;
    }

    /** The functional of the same kind and place with another form. */
    @Internal
    public Functional withForm(Field other) {
        return new Functional(entity, other, point);
    }

    Functional tiedTo(Entity other) {
        return new Functional(other, form, point);
    }

    public Real apply(Field function) {
        Field known = form.given(function);
        return point != null ? known.valuesAt(point).get(0) : known.integral(entity.polytope());
    }

    /** Refuses functions whose pieces disagree on this functional, which they can where several meet at its point or on its entity. */
    @Internal
    public void requireSingleValued(List<Field> functions) {
        if (!isSingleValued(functions)) {
            throw new InputException(
                    "the functional " + this + " has a different value on each piece that meets there");
        }
    }

    @Internal
    public boolean isSingleValued(List<Field> functions) {
        Partition partition = functions.stream().map(Field::partition).reduce(Partition.WHOLE, Partition::refinedBy);
        if (partition.isWhole()
                || (point == null && entity.dimension() >= entity.cell().dimension() - 1)) {
            return true;
        }
        // Each place where the functional looks, with the pieces that meet there.
        Map<Polytope, List<Integer>> places = new LinkedHashMap<>();
        if (point != null) {
            places.put(new Polytope(List.of(point)), partition.piecesAt(point));
        } else {
            Partition.Within within = partition.on(entity.polytope());
            for (int part = 0; part < within.partition().size(); part++) {
                places.computeIfAbsent(within.partition().pieces().get(part), key -> new ArrayList<>())
                        .add(within.parents().get(part));
            }
        }
        places.values().removeIf(pieces -> pieces.size() < 2);
        return places.entrySet().stream()
                .allMatch(place -> functions.stream()
                        .allMatch(function -> place.getValue().stream()
                                        .map(piece -> form.given(
                                                        function.on(partition).piece(piece))
                                                .integral(place.getKey()))
                                        .distinct()
                                        .count()
                                == 1));
    }

    /** The matrix whose entry (i, j) is functional i applied to function j. */
    public static Matrix apply(List<Functional> functionals, List<Field> functions) {
        Frame frame = new Frame(functions);
        return DualMatrixBuilder.apply(functionals, frame, () -> frame.coefficients(functions), () -> functions);
    }

    /** The same for the basis of a space, whose coefficients are already known. */
    @Internal
    public static Matrix applyToBasis(List<Functional> functionals, Space space) {
        return DualMatrixBuilder.apply(functionals, space.frame(), space::basisCoefficients, space::basis);
    }

    /** The functional as mathematics, with the function called v. */
    @Override
    public String toString() {
        return FunctionalText.of(this);
    }
}
