package org.unisolve.cell.mesh;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.map.CellMap;
import org.unisolve.direct.Transport;
import org.unisolve.element.Distortion;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.element.Triple;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Substitution;

/** An element, with the way to put it on any cell of a mesh. */
@Internal
public final class Tiling {
    private final Element element;
    private final Lazy<LocalSpace> reference;
    private final Map<List<Point>, Tile> tiles = new ConcurrentHashMap<>();
    private final Map<List<Point>, List<Point>> firstOfShape = new ConcurrentHashMap<>();
    private final Map<List<Point>, Triple> firstTriples = new ConcurrentHashMap<>();
    private final Map<List<Point>, Boolean> translates = new ConcurrentHashMap<>();

    private final Map<List<Object>, List<Functional>> inferred = new ConcurrentHashMap<>();

    public Tiling(Element given) {
        Cell cell = given.cell().type().reference();
        Element placed = given.cell().coincides(cell)
                ? given
                : given.flattened()
                        .cell()
                        .match(cell)
                        .map(partners -> given.on(
                                partners.stream().map(cell.points()::get).toList()))
                        .orElseThrow();
        Element standard = placed.renumbered(cell);
        if (standard.mapping().isEmpty() && standard.shape().rank() > 0) {
            throw new InputException(given.name() + " names no mapping, so it cannot be carried to other cells");
        }
        element = standard.withMapping(standard.mapping().orElse(Mapping.IDENTITY));
        reference = new Lazy<>(() -> LocalSpace.of(standard));
    }

    /** The element on the reference cell, with a mapping. */
    public Element element() {
        return element;
    }

    private Mapping mapping() {
        return element.mapping().orElseThrow();
    }

    public Tile tile(List<Point> vertices) {
        Tile tile = tiles.get(vertices);
        if (tile == null) {
            tile = isBuiltOn(vertices) ? built(vertices) : new Tile(vertices, reference.get(), mapping());
            tiles.put(vertices, tile);
        }
        return tile;
    }

    public boolean isBuiltOn(List<Point> vertices) {
        boolean ifDistorted = element.origin().directIfDistorted();
        return (element.isDirect() != ifDistorted && element.cell().mapsAffinelyTo(vertices))
                ? element.isDirect()
                : ifDistorted;
    }

    /**
     * Whether the element on a cell is a translate of that on the first cell of the same shape that was asked about. A definition
     * that is run on each cell may depend on where that is, so its space and its functionals are compared.
     */
    public boolean isTranslate(List<Point> vertices) {
        if (!isBuiltOn(vertices)) {
            return true;
        }
        List<Point> first = firstOfShape.computeIfAbsent(
                vertices.stream().map(vertex -> vertex.minus(vertices.get(0))).toList(), shape -> vertices);
        return first.equals(vertices)
                || (element.solvedTriple().isPresent()
                        && element.recipe().isPresent()
                        && element.cell().mapsAffinelyTo(vertices)
                        && translates.computeIfAbsent(
                                vertices,
                                key -> areTranslates(
                                        firstTriples.computeIfAbsent(first, this::triple),
                                        triple(vertices),
                                        vertices.get(0).minus(first.get(0)))));
    }

    private Triple triple(List<Point> vertices) {
        return element.recipe().orElseThrow().on(element.cell().withPoints(vertices));
    }

    private static boolean areTranslates(Triple first, Triple second, Point shift) {
        Substitution back = new Substitution(IntStream.range(0, shift.dimension())
                .mapToObj(i -> Polynomial.variable(i).plus(Polynomial.of(shift.get(i))))
                .toList());
        UnaryOperator<Field> moved =
                f -> f.substituteInWeights(back).movedTo(f.partition().map(point -> point.minus(shift)));
        List<Field> functions = second.space().basis().stream().map(moved).toList();
        return first.functionals().size() == second.functionals().size()
                && IntStream.range(0, first.functionals().size()).allMatch(i -> {
                    Functional own = first.functionals().get(i);
                    Functional other = second.functionals().get(i);
                    return own.entity().vertices().equals(other.entity().vertices())
                            && own.point().map(shift::plus).equals(other.point())
                            && own.form().equals(moved.apply(other.form()));
                })
                && functions.size() == first.space().dimension()
                && first.space().firstOutside(functions).isEmpty();
    }

    /** Whether the element is mapped, and shares plain values alone, so that cells join in one way whatever their shapes. */
    boolean sharesPlainValues() {
        List<Element> parts = element.origin().parts();
        return !element.isDirect()
                && !element.origin().directIfDistorted()
                && (parts.isEmpty() ? List.of(element) : parts)
                        .stream()
                                .allMatch(part -> part.mapping().orElse(Mapping.IDENTITY) == Mapping.IDENTITY
                                        || part.entities().stream().allMatch(entity -> entity.isCell()))
                && reference.get().functionals().stream()
                        .map(Functional::form)
                        .allMatch(form -> form.partition().isWhole()
                                && form.weights(0).keySet().stream()
                                        .allMatch(jet -> jet.orders().degree() == 0));
    }

    /** Any basis of the space will do, so the dual matrix is only shown to be invertible. */
    private Tile built(List<Point> vertices) {
        if (element.recipe().isPresent() && element.cell().mapsAffinelyTo(vertices)) {
            Triple triple = triple(vertices);
            Matrix dual = Functional.applyToBasis(triple.functionals(), triple.space());
            if (dual.rows() == dual.columns() && dual.rank() == dual.rows()) {
                return new Tile(vertices, LocalSpace.of(triple, dual), Mapping.IDENTITY);
            }
        }
        Optional<Element> enriched = enrichedInReferenceCoordinates(vertices);
        if (enriched.isPresent()) {
            return new Tile(vertices, LocalSpace.of(enriched.get(), this::inferred), mapping());
        }
        Element built = on(vertices);
        return built.chart().isEmpty() || built.triple().isEmpty()
                ? new Tile(vertices, LocalSpace.of(built), Mapping.IDENTITY)
                : new Tile(vertices, LocalSpace.of(built.triple().orElseThrow()), mapping());
    }

    /** Where the added functions are repeats, every cell has one basis in reference coordinates. */
    private List<Functional> inferred(Element listed) {
        return inferred.computeIfAbsent(
                List.of(listed.basis(), listed.entities()), key -> InferredFunctionals.of(listed));
    }

    /** An enriched element keeps the short formulas of its base, and only the functions that it adds are pulled back. */
    private Optional<Element> enrichedInReferenceCoordinates(List<Point> vertices) {
        Cell cell = element.cell();
        if (element.triple().isPresent() || !element.partition().isWhole() || !cell.mapsAffinelyTo(vertices)) {
            return Optional.empty();
        }
        return new Transport(element, CellMap.ofVertices(cell, vertices))
                .enriched()
                .map(functions -> Element.ofBasis(cell, functions, element.entities()));
    }

    /** The direct element on a cell, in reference coordinates if it has no others. */
    private Element on(List<Point> vertices) {
        return element.cell().mapsAffinelyTo(vertices)
                ? InputException.locating(
                        "on the general " + element.cell().type() + " " + new Polytope(vertices),
                        () -> element.on(vertices))
                : Distortion.built(element, vertices);
    }
}
