package org.unisolve.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Corners;
import org.unisolve.cell.Entity;
import org.unisolve.cell.Splits;
import org.unisolve.element.Element;
import org.unisolve.element.Label;
import org.unisolve.element.Mapping;
import org.unisolve.element.Table;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Limits;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/** Reads an element file, naming the place of anything wrong in it. */
final class ElementReader {
    private static final Pattern LONG_DECIMAL = Pattern.compile("\\.\\d{6}|\\d{6}\\.|[\\d.][eEdD]-(0?[6-9]|[1-9]\\d)");

    private final JsonNode root;
    private final Set<String> symbols = new TreeSet<>();
    private final Cell cell;
    private final Label label;
    private final Shape shape;
    private final Expressions expressions;
    private boolean exact = true;

    private ElementReader(JsonNode root) {
        this.root = root;
        JsonNode format = root.get("format");
        if (!format.text().strip().equals(ElementFile.FORMAT)) {
            throw format.error(
                    "this version reads \"" + ElementFile.FORMAT + "\", not " + InputException.quote(format.text()));
        }
        Optional<JsonNode> physical = root.find("physical_vertices");
        if (physical.isPresent()) {
            throw physical.get()
                    .error(
                            "this element is on a cell that is not affine, and reading one needs an affine cell; export it without --vertices");
        }
        cell = cell(root.get("cell"));
        // Read first, since the functions may use the symbols of the parameters.
        label = label();
        JsonNode extents = root.get("value_shape");
        if (extents.list().size() > 2
                || extents.integers().stream().anyMatch(extent -> extent < 1 || extent > Limits.NESTING)) {
            throw extents.error("expected [], [n] or [m, n], with sizes from 1 to " + Limits.NESTING);
        }
        shape = new Shape(extents.integers());
        expressions = Expressions.inCoordinates(cell.geometricDimension(), symbols);
    }

    static ElementFile read(String place, String text, boolean needsDofMap) {
        List<JsonNode> values = JsonNode.parseAll(text, place);
        if (values.size() != 1) {
            throw values.isEmpty()
                    ? new InputException(place + ": the file is empty")
                    : values.get(1).error("an element file holds one JSON object, but more follows");
        }
        ElementFile file = new ElementReader(values.get(0)).file();
        if (needsDofMap && !file.isTied()) {
            throw values.get(0)
                    .error("the key \"entity_dofs\" is missing; element(name) and identify(name) work it out");
        }
        return file;
    }

    private ElementFile file() {
        String source = root.find("source")
                .filter(JsonNode::isScalar)
                .map(JsonNode::text)
                .orElse("");
        Optional<Mapping> mapping = root.find("mapping").map(node -> {
            String name = node.text();
            return node.reading(() -> {
                Mapping named = Mapping.of(name);
                named.check(shape, cell.geometricDimension());
                return named;
            });
        });
        List<String> forms = Stream.of("basis", "pieces", "values")
                .filter(key -> root.find(key).isPresent())
                .toList();
        if (forms.size() != 1) {
            throw root.error("an element file has exactly one of \"basis\", \"pieces\" and \"values\", but this has "
                    + (forms.isEmpty() ? "none" : String.join(" and ", forms)));
        }
        boolean tied = root.find("entity_dofs").isPresent();
        if (forms.contains("values")) {
            return new ElementFile(source, null, table(mapping), false, tied);
        }
        List<Field> functions = forms.contains("basis") ? basis(root.get("basis")) : pieces(root.get("pieces"));
        Element element =
                Element.ofBasis(cell, functions, entities(functions.size())).withLabel(label);
        return new ElementFile(source, mapping.map(element::withMapping).orElse(element), null, !exact, tied);
    }

    private Label label() {
        Map<String, List<Real>> parameters = new TreeMap<>();
        root.find("parameters")
                .ifPresent(node -> node.keys()
                        .forEach(key -> node.find(key)
                                .ifPresent(value -> parameters.put(
                                        key,
                                        (value.isList() ? value.list() : List.of(value))
                                                .stream()
                                                        .map(each -> number(each, Expressions.withSymbols(symbols)))
                                                        .toList()))));
        return Label.of(
                root.find("family").map(JsonNode::text).orElse("").strip(),
                root.find("degree").stream().mapToInt(JsonNode::integer).findFirst(),
                root.find("variant").map(JsonNode::text).orElse("").strip(),
                parameters);
    }

    private Cell cell(JsonNode node) {
        String name = node.get("type").text();
        CellType type = node.get("type").reading(() -> CellType.parse(name));
        List<Point> vertices = vertices(node.get("vertices"));
        if (node.find("entities").isEmpty()) {
            Cell ordered = node.reading(() -> Corners.inGivenOrder(type, vertices));
            if (root.find("entity_dofs").isPresent() && numbersEntities(root.get("entity_dofs"), type)) {
                throw node.error(
                        "the key \"entities\" is missing, and without it \"entity_dofs\" could mean any edge or face; give it, or leave out both");
            }
            return ordered;
        }
        List<List<List<Integer>>> numbering = node.get("entities").list().stream()
                .map(row -> row.list().stream().map(JsonNode::integers).toList())
                .toList();
        Cell reference = type.reference();
        return vertices.equals(reference.points()) && numbering.equals(reference.numbering())
                ? reference
                : node.reading(() -> Cell.of(type, vertices, numbering));
    }

    /** Whether a DOF map depends on how edges or faces are numbered. */
    private static boolean numbersEntities(JsonNode map, CellType type) {
        return map.list().stream()
                .limit(type.dimension())
                .skip(1)
                .flatMap(row -> row.list().stream())
                .anyMatch(dofs -> !dofs.list().isEmpty());
    }

    private List<Point> vertices(JsonNode node) {
        Expressions reader = Expressions.withSymbols(symbols);
        return node.list().stream()
                .map(vertex -> new Point(vertex.list().stream()
                        .map(coordinate -> number(coordinate, reader))
                        .toList()))
                .toList();
    }

    private static Real number(JsonNode node, Expressions reader) {
        String text = node.text();
        return node.reading(() -> reader.constant(text.strip()));
    }

    private List<Entity> entities(int count) {
        if (root.find("entity_dofs").isEmpty()) {
            return Collections.nCopies(count, cell.interior());
        }
        JsonNode node = root.get("entity_dofs");
        Map<Integer, Entity> owners = new TreeMap<>();
        List<JsonNode> rows = node.list(cell.dimension() + 1, "dimension");
        for (Entity entity : cell.entities()) {
            for (JsonNode dof : rows.get(entity.dimension())
                    .list(cell.entities(entity.dimension()).size(), "entity of this dimension")
                    .get(entity.index())
                    .list()) {
                if (dof.integer() < 0 || dof.integer() >= count) {
                    throw dof.error(
                            "there is no function " + dof.integer() + ": the file has " + count + ", numbered from 0");
                }
                Entity earlier = owners.put(dof.integer(), entity);
                if (earlier != null) {
                    throw dof.error("function " + dof.integer() + " is already tied to " + earlier);
                }
            }
        }
        for (int i = 0; i < count; i++) {
            if (!owners.containsKey(i)) {
                throw node.error("function " + i + " is tied to no entity");
            }
        }
        return List.copyOf(owners.values());
    }

    private List<JsonNode> functions(JsonNode node) {
        int count = node.list().size();
        if (count == 0 || count > Limits.FUNCTIONS) {
            throw node.error("expected 1 to " + Limits.FUNCTIONS + " functions, but found " + count);
        }
        return node.list();
    }

    /** A scalar may stand without its brackets. */
    private List<JsonNode> components(JsonNode function) {
        return shape.size() == 1 && !function.isList() ? List.of(function) : function.list(shape.size(), "component");
    }

    private List<Field> basis(JsonNode node) {
        return functions(node).stream()
                .map(function -> Field.of(
                        shape,
                        cell.geometricDimension(),
                        components(function).stream()
                                .map(component -> {
                                    String text = component.text();
                                    exact &= !LONG_DECIMAL.matcher(text).find();
                                    return component.reading(() -> expressions.read(text));
                                })
                                .toList()))
                .toList();
    }

    private List<Field> pieces(JsonNode node) {
        if (node.list().isEmpty() || node.list().size() > 4 * Limits.POLYGON_SIDES) {
            throw node.error("expected 1 to " + 4 * Limits.POLYGON_SIDES + " pieces");
        }
        List<Polytope> parts = node.list().stream()
                .map(piece -> polytope(piece.get("vertices")))
                .toList();
        boolean skeleton =
                new HashSet<>(parts).equals(new HashSet<>(Splits.skeleton(cell).pieces()))
                        && parts.size() == cell.entities("facets").size();
        Partition partition = skeleton ? new Partition(parts) : node.reading(() -> Splits.of(cell, parts));
        int count = functions(node.list().get(0).get("basis")).size();
        node.list().forEach(piece -> piece.get("basis").list(count, "function"));
        List<List<Field>> formulas =
                node.list().stream().map(piece -> basis(piece.get("basis"))).toList();
        return IntStream.range(0, count)
                .mapToObj(i -> Field.piecewise(
                        partition, formulas.stream().map(piece -> piece.get(i)).toList()))
                .toList();
    }

    private Polytope polytope(JsonNode node) {
        List<Point> vertices = vertices(node);
        if (vertices.isEmpty()) {
            throw node.error("a piece needs vertices");
        }
        return new Polytope(vertices);
    }

    private Table table(Optional<Mapping> mapping) {
        Expressions numbers = Expressions.inCoordinates(0, List.of());
        Function<JsonNode, Real> sample = node -> {
            exact &= !node.isNumber();
            return number(node, numbers);
        };
        List<Point> points = root.get("points").list().stream()
                .map(point -> new Point(point.list(cell.geometricDimension(), "coordinate").stream()
                        .map(sample)
                        .toList()))
                .toList();
        if (points.isEmpty()) {
            throw root.get("points").error("a table needs points; 'unisolve points' prints a set that is enough");
        }
        int count = functions(root.get("values").list(points.size(), "point").get(0))
                .size();
        int size = shape.size();
        Function<JsonNode, Matrix> samples = node -> {
            List<JsonNode> rows = node.list(points.size(), "point");
            return Matrix.of(
                    points.size() * size,
                    count,
                    (i, j) -> sample.apply(components(
                                    rows.get(i / size).list(count, "function").get(j))
                            .get(i % size)));
        };
        Matrix values = samples.apply(root.get("values"));
        Map<Monomial, Matrix> derivatives = new LinkedHashMap<>();
        for (JsonNode derivative : root.find("derivatives").map(JsonNode::list).orElse(List.of())) {
            if (derivatives.put(orders(derivative.get("orders")), samples.apply(derivative.get("values"))) != null) {
                throw derivative.get("orders").error("this derivative is given twice");
            }
        }
        return new Table(label, cell, shape, entities(count), mapping, points, values, exact, derivatives);
    }

    private Monomial orders(JsonNode node) {
        int[] orders = node.list(cell.geometricDimension(), "coordinate").stream()
                .mapToInt(JsonNode::integer)
                .toArray();
        if (Arrays.stream(orders).anyMatch(order -> order < 0 || order > Limits.DEGREE)) {
            throw node.error("the order of a derivative is from 0 to " + Limits.DEGREE);
        }
        return Monomial.of(orders);
    }
}
