package org.unisolve.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Header;
import org.unisolve.internal.Limits;
import org.unisolve.internal.PointColumns;
import org.unisolve.internal.Row;
import org.unisolve.internal.TextFiles;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** Reads points as people type and save them. */
public final class Points {
    /** A point of a quadrature rule. */
    @Internal
    public record Weighted(Point point, Real weight) {}

    private final Path file;
    private final int dimension;
    private final boolean weighted;

    /** Takes the coordinates of each point, followed by its weight if that is wanted. */
    private final Consumer<List<Real>> action;

    private final Expressions numbers = Expressions.inCoordinates(0, List.of());
    private final List<String> comments = new ArrayList<>();
    private final StringBuilder json = new StringBuilder();
    private Optional<Header> header = Optional.empty();
    private @Nullable PointColumns columns;
    private int line;

    private Points(Path file, int dimension, boolean weighted, Consumer<List<Real>> action) {
        this.file = file;
        this.dimension = dimension;
        this.weighted = weighted;
        this.action = action;
    }

    /** Vertices written like {@code 0,0;a,0;1/2,0.75}. Names become symbols. */
    public static List<Point> vertices(String text) {
        Expressions reader = Expressions.withSymbols(new ArrayList<>());
        List<Point> vertices = new ArrayList<>();
        for (String vertex : text.split("[;\n]")) {
            if (!vertex.isBlank()) {
                vertices.add(InputException.locating(
                        "vertex " + vertices.size(),
                        () -> new Point(Row.split(vertex, vertex.contains(",") ? "," : " \t").stream()
                                .map(reader::constant)
                                .toList())));
            }
        }
        if (vertices.isEmpty()) {
            throw new InputException("no vertices were given; write them like \"0,0;2,0;0,1\"");
        }
        return vertices;
    }

    /** All the points of a file. */
    public static List<Point> read(Path file, int dimension) {
        List<Point> points = new ArrayList<>();
        forEach(file, dimension, points::add);
        return points;
    }

    /** Passes on each point of a file that has one a line. A complaint from the action is given the point's line. */
    public static void forEach(Path file, int dimension, Consumer<Point> action) {
        new Points(file, dimension, false, numbers -> action.accept(new Point(numbers))).readAll();
    }

    /** The points of a file with their weights, which are in the column that a header names, or else in the last. */
    @Internal
    public static List<Weighted> readWeighted(Path file, int dimension) {
        List<Weighted> rule = new ArrayList<>();
        Consumer<List<Real>> add =
                numbers -> rule.add(new Weighted(new Point(numbers.subList(0, dimension)), numbers.get(dimension)));
        new Points(file, dimension, true, add).readAll();
        return rule;
    }

    private void readAll() {
        TextFiles.forEachTypedLine(file, Limits.LINE_LENGTH, this::accept);
        if (json.length() > 0 ? readJson() == 0 : columns == null) {
            throw new InputException(file + ": the file holds no points");
        }
    }

    private void accept(String text) {
        line++;
        if (json.length() > 0 || (columns == null && text.matches("\\s*(\\[\\s*(\\[.*|]\\s*)?|\\{\\s*(\".*)?)"))) {
            json.append(json.length() == 0 ? "\n".repeat(line - 1) : "")
                    .append(text)
                    .append('\n');
            Limits.check(file + ": the size in bytes", json.length(), Limits.FILE_BYTES);
            return;
        }
        try {
            accept(Row.of(text));
        } catch (InputException e) {
            throw e.at(file + ":" + line);
        }
    }

    private void accept(Row row) {
        if (columns == null && row.fields().isEmpty()) {
            comments.add(row.comment());
        } else if (columns == null && (Header.of(row).isPresent() || row.isTitle())) {
            heading(row);
        } else if (!row.fields().isEmpty()) {
            if (columns == null) {
                columns = PointColumns.of(header, comments, row, dimension, weighted);
            }
            action.accept(numbers(row, columns));
        }
    }

    /** Words with only blanks between them may be a title, so they count as a comment does, unless they are coordinates. */
    private void heading(Row row) {
        Optional<Header> names = Header.of(row);
        boolean prose = row.separator().equals(" ")
                && !row.content().startsWith("\"")
                && row.isTitle()
                && names.filter(each -> each.coordinates().size() >= dimension
                                && each.width() <= each.coordinates().size() + 2)
                        .isEmpty();
        if (prose || names.isEmpty()) {
            comments.add(row.content());
        } else if (header.filter(earlier -> !earlier.coordinates().isEmpty()).isEmpty()
                || !names.get().coordinates().isEmpty()) {
            header = names;
        } else if (!names.get().keys().stream().allMatch(key -> key.matches("[cm]?m|"))) {
            throw new InputException("expected numbers under the header, not " + InputException.quote(row.content()));
        }
    }

    private List<Real> numbers(Row row, PointColumns layout) {
        int count = row.fields().size();
        boolean mayEndEarly = !row.separator().isBlank() && row.content().endsWith(row.separator());
        if (count > layout.width()
                || (count < layout.width() && !mayEndEarly)
                || layout.wanted().stream().anyMatch(column -> column >= count)) {
            boolean decimalCommas = count > layout.width()
                    && row.separator().equals(",")
                    && row.content().matches("[^.]*\\d,\\d[^.]*");
            throw new InputException(
                    "this point has " + count + (layout.width() > dimension ? " column" : " coordinate")
                            + (count == 1 ? "" : "s") + ", not " + layout.width()
                            + (decimalCommas
                                    ? "; if a comma is a decimal point, write 0.5, or separate the numbers with semicolons"
                                    : count > layout.width()
                                            ? "; a header that names the coordinates, such as x,y,w, says which columns to take"
                                            : weighted ? "; each point needs a weight" : ""));
        }
        if (!layout.area().isEmpty()) {
            Real sum = layout.area().stream().map(column -> number(row, column)).reduce(Rational.ZERO, Real::plus);
            if (sum.minus(Rational.ONE).abs().compareTo(Real.of(1, 1000)) > 0) {
                throw new InputException("these area coordinates sum to " + sum + ", not 1");
            }
        }
        return layout.wanted().stream().map(column -> number(row, column)).toList();
    }

    private Real number(Row row, int column) {
        if (column >= row.fields().size() || row.fields().get(column).isEmpty()) {
            throw new InputException("coordinate " + (column + 1) + " is empty");
        }
        return numbers.constant(row.number(column));
    }

    /** Reads a list of points, or an object that has one under "points", and returns their number. */
    private int readJson() {
        List<JsonNode> values = JsonNode.parseAll(json.toString(), file.toString());
        if (values.size() > 1) {
            throw values.get(1).error("expected one list of points, but more follows");
        }
        JsonNode root = values.get(0);
        List<JsonNode> points = (root.isList() ? root : root.get("points")).list();
        Optional<List<JsonNode>> weights = (root.isList() || !weighted
                        ? Optional.<JsonNode>empty()
                        : root.find("weights"))
                .map(node -> node.list(points.size(), "point"));
        boolean inline = weighted && weights.isEmpty();
        for (int i = 0; i < points.size(); i++) {
            JsonNode point = points.get(i);
            List<JsonNode> entries = new ArrayList<>(
                    point.list(dimension + (inline ? 1 : 0), inline ? "coordinate and the weight" : "coordinate"));
            if (weights.isPresent()) {
                entries.add(weights.get().get(i));
            }
            List<String> texts = entries.stream().map(JsonNode::text).toList();
            point.reading(() -> {
                action.accept(texts.stream()
                        .map(text -> numbers.constant(text.strip()))
                        .toList());
                return point;
            });
        }
        return points.size();
    }
}
