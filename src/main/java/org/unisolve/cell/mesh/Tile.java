package org.unisolve.cell.mesh;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.map.CellMap;
import org.unisolve.element.Element;
import org.unisolve.element.FormalFunctionals;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.element.Pullback;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Substitution;

/**
 * An element on one cell of a mesh. Its functions and functionals are kept on a cell of their own, the domain, from which a
 * map and a push-forward lead to the physical cell. For an element that is built in place, both are the identity.
 */
@Internal
public final class Tile {
    /** Two cells have no DOFs in common on an entity that they share. */
    static final class CannotJoinException extends InputException {
        private static final long serialVersionUID = 1L;

        CannotJoinException(String cause) {
            super(cause);
        }
    }

    public final List<Point> vertices;
    public final Cell domain;
    public final CellMap map;
    private final Pullback pullback;
    private final Lazy<Pullback> inverse;
    public final Shape shape;
    private final Mapping mapping;
    private final LocalSpace local;

    Tile(List<Point> vertices, LocalSpace local, Mapping mapping) {
        this.vertices = vertices;
        this.local = local;
        this.mapping = mapping;
        domain = local.cell();
        shape = local.space().shape();
        map = CellMap.ofVertices(domain, vertices);
        pullback = new Pullback(map.differential(), mapping, shape);
        inverse = new Lazy<Pullback>(pullback::inverse);
    }

    public List<Field> functions() {
        return local.functions();
    }

    /** The space's basis on the domain of another tile, which has the same physical cell in another order. */
    public List<Field> basisOn(Tile other) {
        List<Field> basis = local.space().basis();
        if (isInPlace()) {
            return basis;
        }
        return Element.ofBasis(domain, basis, Collections.nCopies(basis.size(), domain.interior()))
                .withMapping(mapping)
                .on(vertices.stream()
                        .map(vertex -> other.domain.points().get(other.vertices.indexOf(vertex)))
                        .toList())
                .basis();
    }

    public List<Functional> functionals() {
        return local.functionals();
    }

    public int size() {
        return functions().size();
    }

    /** A row for each functional, which must be on the domain, and a column for each function. */
    public Matrix dofs(List<Functional> functionals) {
        return local.dofs(functionals);
    }

    /** A row for each of the element's DOFs that is not inside the cell, and a column for each function. */
    Matrix sharedDofs() {
        return local.toOwnDofs(entity -> !entity.isCell()).times(dofs(functionals()));
    }

    /** The matrix that gives this cell's DOFs on an entity's closure from those of a neighbour that has the same entity. */
    Matrix dofsFrom(Tile neighbour, Entity theirs, Entity mine) {
        Matrix carried;
        try {
            carried = dofs(neighbour.local.functionals(theirs::contains).stream()
                    .map(functional -> neighbour.carried(functional, this))
                    .toList());
        } catch (InputException e) {
            throw new CannotJoinException("one cannot apply the functionals of the other: " + e.getMessage());
        }
        Matrix own = dofs(local.functionals(mine::contains));
        Matrix theirScales = withoutRoots(carried);
        Matrix ownScales = withoutRoots(own);
        Matrix combinations = Optional.of(theirScales.times(carried).transpose())
                .filter(columns -> columns.columns() == own.rows())
                .flatMap(columns -> columns.solve(ownScales.times(own).transpose()))
                .map(scaled -> theirScales.times(scaled).times(ownScales.inverse()))
                .orElseThrow(() -> new CannotJoinException("their functionals are not combinations of each other"));
        return local.toOwnDofs(mine::contains)
                .times(combinations.transpose())
                .times(neighbour.local.toOwnDofs(theirs::contains).inverse());
    }

    /**
     * Whether another cell's functionals on one entity are as many as this cell's, and combinations of them on every smooth function.
     * False shows nothing.
     */
    public boolean sharesFunctionals(Entity entity, Tile other) {
        Entity theirs = other.entityAt(vertices(entity)).orElseThrow();
        List<Functional> own = local.functionals(entity::equals);
        List<Functional> others = other.local.functionals(theirs::equals);
        return isInPlace()
                && other.isInPlace()
                && own.size() == others.size()
                && FormalFunctionals.combinations(others, own).isPresent();
    }

    private static Matrix withoutRoots(Matrix rows) {
        return Matrix.of(
                rows.rows(), rows.rows(), (i, j) -> i == j ? MeshSpace.withoutRoot(rows.row(i)) : Rational.ZERO);
    }

    public List<Point> vertices(Entity entity) {
        return entity.vertices().stream().map(vertices::get).toList();
    }

    /** The entity with these physical vertices. */
    public Optional<Entity> entityAt(List<Point> corners) {
        return domain.entityWith(corners.stream().map(vertices::indexOf).toList());
    }

    /** The parametrisation, in the domain, that starts from these physical vertices in this order. Two neighbours agree on it. */
    public AffineMap mapThrough(List<Point> corners) {
        return AffineMap.through(corners.stream()
                .map(corner -> domain.points().get(vertices.indexOf(corner)))
                .toList());
    }

    /** A physical derivative of the physical values, as a form in the unknown function on the domain. */
    public Field derivative(Monomial orders) {
        return pullback.derivative(orders);
    }

    /** A form in the physical coordinates and values, as one in the unknown function on the domain. */
    public Field onDomain(Field form) {
        return pullback.form(map.compose(form));
    }

    /** A function of the physical coordinates, as one on the domain. Only an affine map keeps pieces straight. */
    public Field fromPhysical(Field function) {
        return map.compose(function);
    }

    /** The functional that integrates a physical form over the cell. */
    public Functional integral(Field form) {
        return Functional.integral(domain.interior(), onDomain(form).times(map.density()));
    }

    /** The number of the first of these physical functions that the element does not hold. */
    public OptionalInt firstMissing(List<Field> physical) {
        return local.space()
                .firstOutside(physical.stream()
                        .map(function -> inverse.get().push(map.compose(function)))
                        .toList());
    }

    /** One of its functionals, as a neighbour that has the same entity would apply it. */
    public Functional carried(Functional functional, Tile neighbour) {
        List<Point> corners = vertices(functional.entity());
        Entity entity = neighbour.entityAt(corners).orElseThrow();
        AffineMap here = mapThrough(corners);
        AffineMap there = neighbour.mapThrough(corners);
        Optional<Point> point = functional
                .point()
                .map(own -> there.apply(here.parametersOf(own)
                        .orElseThrow(() -> new InputException("the functional " + functional + " is tied to "
                                + functional.entity() + ", but is not on it"))));
        Field form = isInPlace() && neighbour.isInPlace()
                ? functional.form()
                : carried(functional.form(), here, neighbour, there);
        return point.map(place -> Functional.value(entity, form, place))
                .orElseGet(() ->
                        Functional.integral(entity, form.times(here.scale().over(there.scale()))));
    }

    private boolean isInPlace() {
        return mapping == Mapping.IDENTITY && vertices.equals(domain.points());
    }

    /** The form is written in physical derivatives, which both cells have, and then in the neighbour's own. */
    private Field carried(Field form, AffineMap here, Tile neighbour, AffineMap there) {
        if (!form.partition().isWhole()) {
            throw new InputException("a functional has a weight in pieces");
        }
        Substitution across = new Substitution(
                here.coordinates().stream().map(there.lift()::apply).toList());
        Field shared = inverse.get().form(form).substituteInWeights(across);
        return shared.replacingJets(jet -> neighbour
                .derivative(jet.orders())
                .scalars()
                .get(jet.component())
                .substituteInWeights(there.restriction()));
    }

    @Override
    public String toString() {
        return "[" + new Polytope(vertices) + "]";
    }
}
