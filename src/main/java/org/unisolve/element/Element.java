package org.unisolve.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.map.CellMap;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.polynomial.Substitution;

/** A finite element: a basis on a cell, with each function tied to an entity. It is immutable. */
public final class Element {

    private final Label label;
    private final Cell cell;
    private final Shape shape;
    private final List<Entity> entities;
    private final Basis basis;
    private final @Nullable Supplier<Triple> triple;
    private final @Nullable Mapping mapping;
    private final Source source;

    /** The ways to make the element again, and the map to its physical cell if it is kept in reference coordinates. */
    private record Source(
            @Nullable Recipe recipe,
            Origin origin,
            @Nullable CellMap chart) {
        static final Source NONE = new Source(null, Origin.NONE, null);
    }

    /** The functions, their span, and the factors of each where it is held as a product. */
    private record Basis(
            Lazy<List<Field>> functions, Lazy<Space> space, IntFunction<List<Field>> factors, boolean listed) {
        static final IntFunction<List<Field>> NO_FACTORS = i -> List.of();

        static Basis of(List<Field> functions, Supplier<Space> space, boolean listed) {
            List<Field> copy = List.copyOf(functions);
            return new Basis(new Lazy<>(() -> copy), new Lazy<>(space), i -> List.of(copy.get(i)), listed);
        }
    }

    private Element(
            Label label,
            Cell cell,
            Shape shape,
            List<Entity> entities,
            Basis basis,
            @Nullable Supplier<Triple> triple,
            @Nullable Mapping mapping,
            Source source) {
        this.label = label;
        this.cell = cell;
        this.shape = shape;
        this.entities = List.copyOf(entities);
        this.basis = basis;
        this.triple = triple;
        this.mapping = mapping;
        this.source = source;
    }

    /**
     * The element whose basis is dual to the functionals.
     *
     * @throws InputException if they are not unisolvent, showing a function that all of them miss
     */
    public static Element of(Cell cell, Space space, List<Functional> functionals) {
        return of(new Triple(cell, space, functionals));
    }

    /** The element whose basis is dual to the triple's functionals. */
    public static Element of(Triple triple) {
        if (triple.functionals().isEmpty() && triple.space().dimension() == 0) {
            throw new InputException("the element has no functions");
        }
        Basis basis = TensorNodes.of(triple)
                .map(grid -> grid.hasRoots()
                        ? new Basis(
                                new Lazy<>(() -> List.copyOf(grid.basis())),
                                new Lazy<>(triple::space),
                                grid::factors,
                                false)
                        : Basis.of(grid.basis(), triple::space, false))
                .orElseGet(() -> Basis.of(DualBasis.of(triple), triple::space, false));
        return new Element(
                Label.NONE,
                triple.cell(),
                triple.space().shape(),
                triple.functionals().stream().map(Functional::entity).toList(),
                basis,
                () -> triple,
                null,
                Source.NONE);
    }

    /** The element with these functions, each tied to the entity in the same place in the other list. */
    public static Element ofBasis(Cell cell, List<Field> functions, List<Entity> entities) {
        if (functions.isEmpty() || functions.size() != entities.size()) {
            throw new InputException("an element needs at least one function and an entity for each, but there are "
                    + functions.size() + " and " + entities.size());
        }
        Space space = Space.of(functions.stream()
                .map(function -> function.inDimension(cell.geometricDimension()))
                .toList());
        List<Field> aligned = space.spanningSet().stream()
                .map(function -> function.on(space.frame().partition()))
                .toList();
        return new Element(
                Label.NONE,
                cell,
                space.shape(),
                entities,
                Basis.of(aligned, () -> space, true),
                null,
                null,
                Source.NONE);
    }

    /** Elements on one cell side by side. Its values are theirs, flattened and joined in order. */
    public static Element mixed(List<Element> parts) {
        return Mixed.of(parts);
    }

    /** A direct element on a cell where it is not unisolvent. It can be built on other cells, and its basis here is a complaint. */
    @Internal
    public static Element singular(Triple triple, InputException complaint) {
        return new Element(
                Label.NONE,
                triple.cell(),
                triple.space().shape(),
                triple.functionals().stream().map(Functional::entity).toList(),
                new Basis(
                        new Lazy<>(() -> {
                            throw complaint;
                        }),
                        new Lazy<>(triple::space),
                        Basis.NO_FACTORS,
                        false),
                () -> triple,
                null,
                Source.NONE);
    }

    static Element solved(Triple triple, List<Field> functions) {
        return new Element(
                Label.NONE,
                triple.cell(),
                triple.space().shape(),
                triple.functionals().stream().map(Functional::entity).toList(),
                Basis.of(functions, triple::space, false),
                () -> triple,
                null,
                Source.NONE);
    }

    public Element withLabel(Label other) {
        return new Element(other, cell, shape, entities, basis, triple, mapping, source);
    }

    public Element withMapping(Mapping other) {
        return new Element(label, cell, shape, entities, basis, triple, other, source);
    }

    @Internal
    public Element withRecipe(Recipe other) {
        return new Element(
                label, cell, shape, entities, basis, triple, mapping, new Source(other, source.origin, source.chart));
    }

    @Internal
    public Element withOrigin(Origin other) {
        return new Element(
                label, cell, shape, entities, basis, triple, mapping, new Source(source.recipe, other, source.chart));
    }

    /** A listed element with functionals that are made, and proved dual to it, when they are first needed. */
    @Internal
    public Element withTriple(Supplier<Triple> other) {
        return new Element(
                label,
                cell,
                shape,
                entities,
                basis,
                new Lazy<>(() -> DualMoments.proved(other.get(), basis())),
                mapping,
                source);
    }

    /** The triple, unless the basis was listed. */
    @Internal
    public Optional<Triple> solvedTriple() {
        return basis.listed ? Optional.empty() : triple();
    }

    Element withChart(CellMap other) {
        return new Element(
                label, cell, shape, entities, basis, triple, mapping, new Source(source.recipe, source.origin, other));
    }

    /** A mapped element, with the functionals that were carried along. */
    Element withFunctionals(Supplier<List<Functional>> carried) {
        return new Element(
                label,
                cell,
                shape,
                entities,
                basis,
                new Lazy<>(() -> new Triple(cell, space(), carried.get())),
                mapping,
                source);
    }

    /** What gives the matrix of functional i applied to function j, if the element has functionals. */
    @Internal
    public Optional<Function<List<Field>, Matrix>> dual() {
        return triple == null ? Optional.empty() : Optional.of(functions -> Functional.apply(functionals(), functions));
    }

    public Label label() {
        return label;
    }

    /** The name that the command line reads, such as {@code raviart-thomas:triangle:1:lagrange}. */
    public String name() {
        return label.name(cell.type());
    }

    public Cell cell() {
        return cell;
    }

    public Shape shape() {
        return shape;
    }

    /** The number of basis functions. */
    public int size() {
        return entities.size();
    }

    public List<Field> basis() {
        return basis.functions.get();
    }

    public Field basis(int index) {
        if (index < 0 || index >= size()) {
            throw new InputException("there is no function " + index + "; they are numbered 0 to " + (size() - 1));
        }
        return factors(index).stream().reduce(Field::times).orElseThrow();
    }

    /** Functions whose product is a basis function. There are several only on grids of nodes that have no radical form. */
    public List<Field> factors(int index) {
        return isSingular() ? List.of(basis().get(index)) : basis.factors.apply(index);
    }

    public Space space() {
        return basis.space.get();
    }

    /** The cell, the space and the functionals, unless the basis was read from a file or listed without functionals. */
    public Optional<Triple> triple() {
        return Optional.ofNullable(triple).map(Supplier::get);
    }

    /** The functionals. Only an element that has a {@link #triple} has them. */
    public List<Functional> functionals() {
        return requireTriple().functionals();
    }

    /** The matrix whose entry (i, j) is functional j applied to function i of the space's basis. */
    public Matrix dualMatrix() {
        return requireTriple().dualMatrix();
    }

    private Triple requireTriple() {
        return triple().orElseThrow(() ->
                new InputException(name() + " has no functionals, since its basis was read from a file or listed"));
    }

    /** The push-forward, if the element names one. */
    public Optional<Mapping> mapping() {
        return Optional.ofNullable(mapping);
    }

    /** The push-forward, which a scalar element need not name. */
    @Internal
    public Mapping requiredMapping() {
        if (mapping == null && shape.rank() > 0) {
            throw new InputException(name() + " names no mapping, so it cannot be carried to another cell");
        }
        return mapping == null ? Mapping.IDENTITY : mapping;
    }

    @Internal
    public Optional<Recipe> recipe() {
        return Optional.ofNullable(source.recipe);
    }

    @Internal
    public Origin origin() {
        return source.origin;
    }

    /** The map to the physical cell, if the functions are kept in reference coordinates. */
    @Internal
    public Optional<CellMap> chart() {
        return Optional.ofNullable(source.chart);
    }

    /** The element in orthonormal coordinates of its own plane, for work that needs a plain affine cell. */
    @Internal
    public Element flattened() {
        if (source.chart != null || !cell.isAffine()) {
            throw new InputException("this needs an affine cell, and " + name() + " is on one that is not");
        }
        return Placement.flattened(this);
    }

    /** Whether its functions have values on the facets alone. */
    @Internal
    public boolean livesOnFacets() {
        return partition().isSkeleton();
    }

    /** The pieces on which its functions have one formula each. */
    @Internal
    public Partition partition() {
        return isSingular() ? space().frame().partition() : factors(0).get(0).partition();
    }

    /** Whether it has no basis on this cell, though it has on others. Only {@link #singular} makes such an element. */
    @Internal
    public boolean isSingular() {
        return basis.factors == Basis.NO_FACTORS;
    }

    /** Whether the element is built on each affine cell, and not mapped there. */
    @Internal
    public boolean isDirect() {
        return source.origin.direct();
    }

    /** The entity that each basis function is tied to. */
    public List<Entity> entities() {
        return entities;
    }

    /** The numbers of the functions tied to an entity. */
    public List<Integer> dofs(Entity entity) {
        return dofsWhere(entity::equals);
    }

    /** The numbers of the functions tied to an entity or to its boundary. */
    public List<Integer> closureDofs(Entity entity) {
        return dofsWhere(entity::contains);
    }

    /** The numbers of the functions that are tied neither to an entity nor to its boundary. */
    public List<Integer> otherDofs(Entity entity) {
        return dofsWhere(other -> !entity.contains(other));
    }

    /** For each dimension and each entity, the numbers of its functions. */
    public List<List<List<Integer>>> entityDofs() {
        List<List<List<Integer>>> table = cell.numbering().stream()
                .map(row -> row.stream()
                        .<List<Integer>>map(entity -> new ArrayList<>())
                        .toList())
                .toList();
        for (int i = 0; i < size(); i++) {
            table.get(entities.get(i).dimension()).get(entities.get(i).index()).add(i);
        }
        return table;
    }

    private List<Integer> dofsWhere(Predicate<Entity> test) {
        return IntStream.range(0, size())
                .filter(i -> test.test(entities.get(i)))
                .boxed()
                .toList();
    }

    /** The basis functions with these numbers. */
    public List<Field> basis(List<Integer> indices) {
        return indices.stream().map(basis()::get).toList();
    }

    /** The function of the space on which the functionals agree with a given one. */
    public Field interpolate(Field function) {
        functionals().forEach(functional -> functional.requireSingleValued(List.of(function)));
        return IntStream.range(0, size())
                .mapToObj(i -> basis(i).times(functionals().get(i).apply(function)))
                .reduce(Field::plus)
                .orElseThrow();
    }

    /**
     * The element on the cell with these vertices, listed in this cell's order. They may have more coordinates, and may
     * be symbols. A direct element is built there; any other is pushed forward.
     */
    public Element on(List<Point> vertices) {
        return Placement.on(this, vertices);
    }

    /** What {@link #on} gives for a direct element and an affine cell that is not embedded, when its basis there is known. */
    @Internal
    public Element on(List<Point> vertices, List<Field> dualBasis) {
        Recipe definition = recipe().orElseThrow();
        return Placement.relabel(solved(definition.on(cell.withPoints(vertices)), dualBasis), this)
                .withRecipe(definition)
                .withOrigin(origin());
    }

    /** The element pushed forward to another cell, by the affine map that {@link Cell#match} chooses. */
    public Element pushForward(Cell target) {
        return Placement.pushForward(this, target);
    }

    /**
     * The element on a cell that need not be affine, built there if it is direct. The result stays on the reference cell:
     * its values are physical, and its arguments are reference coordinates.
     */
    public Element inReferenceCoordinates(List<Point> vertices) {
        return Distortion.inReferenceCoordinates(this, CellMap.ofVertices(cell, vertices));
    }

    /** The same functions in another order, on the same cell in another numbering. Function i is {@code order.get(i)}. */
    public Element renumbered(Cell numbering, List<Integer> order) {
        if (!cell.coincides(numbering)
                || !order.stream()
                        .sorted()
                        .toList()
                        .equals(IntStream.range(0, size()).boxed().toList())) {
            throw new InputException("renumbering needs a cell with the same vertices, and each function once");
        }
        Cell other = cell.numberedAs(numbering);
        Renumbering change = new Renumbering(cell, other, List.copyOf(order));
        return new Element(
                label,
                other,
                shape,
                change.entities(entities, other),
                new Basis(
                        new Lazy<>(() -> basis(change.order())),
                        basis.space,
                        isSingular()
                                ? Basis.NO_FACTORS
                                : i -> factors(change.order().get(i)),
                        basis.listed),
                triple == null ? null : new Lazy<>(() -> change.triple(triple.get(), other)),
                mapping,
                new Source(
                        source.recipe == null ? null : change.recipe(source.recipe),
                        change.origin(source.origin),
                        source.chart == null ? null : source.chart.from(other, new Substitution(List.of()))));
    }

    /** The same functions in the same order, on the same cell in another numbering. */
    public Element renumbered(Cell other) {
        return other.equals(cell)
                ? this
                : renumbered(other, IntStream.range(0, size()).boxed().toList());
    }

    /** The name and the basis, a function a line. */
    @Override
    public String toString() {
        return toString(Field::toString);
    }

    /** The same with each function written by a given rule. */
    public String toString(Function<Field, String> write) {
        StringBuilder text = new StringBuilder(name() + ", " + size() + (size() == 1 ? " DOF" : " DOFs"));
        int width = entities.stream()
                .mapToInt(entity -> entity.toString().length())
                .max()
                .orElse(0);
        for (int i = 0; i < size(); i++) {
            String entity = entities.get(i).toString();
            String head = "  " + entity + " ".repeat(width - entity.length() + 2) + "phi_" + i + " = ";
            List<Field> factors = factors(i);
            String body = factors.size() == 1
                    ? write.apply(factors.get(0))
                    : factors.stream().map(write).collect(Collectors.joining(")*(", "(", ")"));
            text.append('\n').append(head).append(body.replace("\n", "\n" + " ".repeat(head.length())));
        }
        return text.toString();
    }
}
