package org.unisolve.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Names;
import org.unisolve.internal.TextFiles;
import org.unisolve.polynomial.Monomial;

/** Reads points as people type and save them. */
public final class Points {
    private final Path file;
    private final int dimension;
    private final Expressions numbers = Expressions.inCoordinates(0, List.of());
    private List<Integer> columns;
    private int width;
    private int line;
    private boolean started;

    private Points(Path file, int dimension) {
        this.file = file;
        this.dimension = dimension;
        columns = IntStream.range(0, dimension).boxed().toList();
        width = dimension;
    }

    /** Vertices written like {@code 0,0;a,0;1/2,0.75}. Names become symbols. */
    public static List<Point> vertices(String text) {
        Expressions reader = Expressions.withSymbols(new ArrayList<>());
        List<Point> vertices = new ArrayList<>();
        for (String vertex : text.split("[;\n]")) {
            if (!vertex.isBlank()) {
                vertices.add(InputException.locating(
                        "vertex " + vertices.size(),
                        () -> new Point(fields(vertex, vertex.contains(",") ? "," : " \t").stream()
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
        Points reader = new Points(file, dimension);
        TextFiles.forEachLine(file, Limits.LINE_LENGTH, text -> reader.accept(text, action));
        if (!reader.started) {
            throw new InputException(file + ": the file holds no points");
        }
    }

    private void accept(String text, Consumer<Point> action) {
        line++;
        try {
            parse(text).ifPresent(action);
        } catch (InputException e) {
            throw e.at(file + ":" + line);
        }
    }

    private Optional<Point> parse(String text) {
        String content =
                text.contains("#") && !text.matches(".*#[A-Z]+[/!?].*") ? text.substring(0, text.indexOf('#')) : text;
        List<String> fields = split(content.replace('\u00A0', ' ').replace('\u202F', ' '));
        if (fields.isEmpty()) {
            return Optional.empty();
        }
        if (!started && (fields.stream().allMatch(Points::isWord) || isTitle(content))) {
            header(fields);
            return Optional.empty();
        }
        started = true;
        if (fields.size() > width || columns.stream().anyMatch(column -> column >= fields.size())) {
            throw new InputException("this point has " + fields.size() + (width > dimension ? " column" : " coordinate")
                    + (fields.size() == 1 ? "" : "s") + ", not " + width
                    + (fields.size() > width && content.contains(",")
                            ? "; a decimal is written with a point, as in 0.5"
                            : ""));
        }
        return Optional.of(Point.of(dimension, i -> {
            String field = fields.get(columns.get(i));
            if (field.isEmpty()) {
                throw new InputException("coordinate " + (columns.get(i) + 1) + " is empty");
            }
            if (field.matches("[-+\\d.]*,[\\d.]+([eE].*)?")) {
                throw new InputException("the comma in " + InputException.quote(field)
                        + " is ambiguous; a decimal is written with a point, as in 0.5");
            }
            return numbers.constant(field);
        }));
    }

    private static boolean isWord(String field) {
        return field.matches("\\p{L}.*")
                && !field.matches("(?i)(sqrt|root)\\s*\\(.*")
                && !Expressions.isNotFinite(field);
    }

    /** A line that starts with two words, or a spreadsheet's note of its separator, is no point. */
    private static boolean isTitle(String content) {
        return content.matches("\\W*\\p{L}{2,}[ :]+\\p{L}{2,}.*|sep=.*");
    }

    /** A header that names the coordinates gives their columns. Others are passed over, unless one is a further coordinate. */
    private void header(List<String> fields) {
        List<String> keys = fields.stream().map(Names::key).toList();
        List<Integer> named = IntStream.range(0, dimension)
                .mapToObj(i -> keys.indexOf(Monomial.name(i, dimension)))
                .toList();
        if (!named.contains(-1) && !keys.contains(Monomial.name(dimension, dimension + 1))) {
            columns = named;
            width = fields.size();
        }
    }

    private static List<String> split(String line) {
        String content = line.strip();
        for (String separator : List.of(";", "\t", ",", "|")) {
            List<String> fields = fields(content, separator);
            if (fields.size() > 1 || content.endsWith(separator)) {
                return separator.equals("\t")
                        ? fields.stream()
                                .map(field -> field.replaceAll(",$", ""))
                                .toList()
                        : fields;
            }
        }
        return fields(content, " ");
    }

    /** Splits outside brackets and quotes. Runs of blanks count once, and empty fields at the end are dropped. */
    private static List<String> fields(String text, String separators) {
        String content = unwrapped(text.strip());
        List<String> fields = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= content.length(); i++) {
            char c = i < content.length() ? content.charAt(i) : 0;
            quoted ^= c == '"';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (i == content.length() || (depth == 0 && !quoted && separators.indexOf(c) >= 0)) {
                String field = content.substring(start, i).replace('"', ' ').strip();
                if (!field.isEmpty() || !separators.isBlank()) {
                    fields.add(field);
                }
                start = i + 1;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** The inside of a tuple such as (1/2, 0), as we print points ourselves. */
    private static String unwrapped(String text) {
        if (!text.matches("[(\\[].*[)\\]]")) {
            return text;
        }
        int depth = 0;
        for (int i = 0; i < text.length() - 1; i++) {
            depth += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return text;
            }
        }
        return text.substring(1, text.length() - 1);
    }
}
