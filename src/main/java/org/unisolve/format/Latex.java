package org.unisolve.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.Internal;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.geometry.Polytope;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;
import org.unisolve.symja.CommonFactor;

/** Writes LaTeX that needs only amsmath. Long formulas are broken into lines, and pages may break between any two. */
public final class Latex {
    private static final String ACCENTS = "\u0300`\u0301'\u0302^\u0303~\u0308\"\u030Cv\u0327c";

    private final Style style;
    private final LatexMath math;

    private Latex(Style style) {
        this.style = style;
        math = new LatexMath(style);
    }

    /** The basis in an align* environment, after the space and the functionals if the style asks for them. */
    public static String of(Element element, Style style) {
        Latex latex = new Latex(style);
        Map<String, List<String>> sections = new LinkedHashMap<>();
        sections.put("Pieces", latex.pieceRows(element));
        if (style.showsSpace()) {
            List<Field> basis = element.space().basis();
            sections.put(
                    "A basis of the space",
                    IntStream.range(0, basis.size())
                            .boxed()
                            .flatMap(i -> latex.rows(name("q", i, element.shape()), List.of(basis.get(i))).stream())
                            .toList());
        }
        if (style.showsFunctionals()) {
            sections.put(
                    "Functionals",
                    IntStream.range(0, element.size())
                            .mapToObj(i -> latex.functionalRow(element, i))
                            .toList());
        }
        sections.put(
                "Basis functions",
                IntStream.range(0, element.size())
                        .boxed()
                        .flatMap(i -> latex.basisRows(element, i).stream())
                        .toList());
        sections.put("Roots, counted upwards from 0", latex.rootRows());
        String body = sections.entrySet().stream()
                .filter(section -> !section.getValue().isEmpty())
                .map(section -> (style.isStandalone()
                                ? "\\subsection*{" + section.getKey() + "}\n"
                                : "% " + section.getKey() + "\n")
                        + align(section.getValue()))
                .collect(Collectors.joining());
        return style.isStandalone()
                ? document("\\section*{" + escape(element.name().replace(":", ", ")) + "}\n" + latex.setting(element)
                        + body)
                : body;
    }

    /** A function as one formula, without delimiters or line breaks. */
    public static String of(Field function, Style style) {
        LatexMath math = new LatexMath(style);
        return inline(function, math) + where(math);
    }

    /** A matrix as one formula, without delimiters. A common denominator, or a common factor with symbols, is brought to the front. */
    public static String of(Matrix matrix, Style style) {
        return of(matrix, style, Map.of(), List.of());
    }

    /** The same with the meanings of some abbreviations, and with notes, which are comments unless this is a whole document. */
    @Internal
    public static String of(Matrix matrix, Style style, Map<String, Real> names, List<String> notes) {
        LatexMath math = new LatexMath(style);
        Real scale = style.digits().isEmpty() && matrix.isRational() && !matrix.isZero()
                ? Real.of(Term.content(IntStream.range(0, matrix.rows())
                                .mapToObj(matrix::row)
                                .flatMap(List::stream)
                                .toList())
                        .denominator())
                : Rational.ONE;
        CommonFactor parts = style.digits().isEmpty()
                ? CommonFactor.of(matrix.times(scale))
                : new CommonFactor(Rational.ONE, matrix);
        String formula = (scale.isOne() ? "" : "\\frac{1}{" + scale + "}")
                + (parts.factor().isOne() ? "" : math.number(parts.factor()))
                + grid(
                        matrix.rows(),
                        matrix.columns(),
                        (i, j) -> math.number(parts.rest().get(i, j)))
                + where(math);
        List<String> meanings = names.entrySet().stream()
                .map(name -> LatexMath.symbol(name.getKey()) + " = " + math.number(name.getValue()))
                .toList();
        if (!style.isStandalone()) {
            return notes.stream()
                            .map(note -> "% " + note.replaceAll("\\p{Cntrl}", " ") + "\n")
                            .collect(Collectors.joining())
                    + formula
                    + meanings.stream().map(meaning -> ",\\quad " + meaning).collect(Collectors.joining());
        }
        return document(Stream.concat(Stream.of(formula), meanings.stream())
                        .map(
                                line -> "\\sbox0{$\\displaystyle " + line
                                        + "$}\n\\noindent\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\box0}\\else\\box0\\fi\n")
                        .collect(Collectors.joining("\n"))
                + notes.stream()
                        .map(note -> "\n\\noindent " + escape(note) + "\n")
                        .collect(Collectors.joining()));
    }

    /** One basis function, then its functional if there is one, as the rows of an aligned environment each. */
    @Internal
    public static List<String> functionAndFunctional(Element element, int index, Style style) {
        Latex latex = new Latex(style);
        List<String> function = new ArrayList<>(latex.basisRows(element, index));
        Optional<String> functional = element.triple().map(triple -> latex.functionalRow(element, index));
        function.addAll(latex.rootRows());
        return Stream.concat(Stream.of(String.join(" \\\\\n", function)), functional.stream())
                .toList();
    }

    /** The pieces of a macroelement, as the rows of an aligned environment. */
    @Internal
    public static String pieces(Element element, Style style) {
        return String.join(" \\\\\n", new Latex(style).pieceRows(element));
    }

    private static String where(LatexMath math) {
        return math.roots().stream()
                .map(line -> ",\\quad " + String.join("", line).replace("&", ""))
                .collect(Collectors.joining());
    }

    private String setting(Element element) {
        String vertices = IntStream.range(0, element.cell().points().size())
                .mapToObj(i ->
                        "$p_{" + i + "} = " + math.point(element.cell().points().get(i)) + "$")
                .collect(Collectors.joining(", "));
        String entities = !style.showsFunctionals()
                ? ""
                : element.entities().stream()
                        .filter(entity -> entity.dimension() > 0 && !entity.isCell())
                        .distinct()
                        .map(entity -> "$" + LatexFunctionals.entity(entity) + " = "
                                + entity.vertices().stream()
                                        .map(i -> "p_{" + i + "}")
                                        .collect(Collectors.joining()) + "$")
                        .collect(Collectors.joining(", "));
        return "\\begin{flushleft}\nThe cell $K$ has the vertices " + vertices + "."
                + (entities.isEmpty() ? "" : "\nThe functionals use " + entities + ".") + "\n\\end{flushleft}\n";
    }

    private static String document(String body) {
        return "\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{amsmath,graphicx}\n\\allowdisplaybreaks\n\\begin{document}\n"
                + body + "\\end{document}\n";
    }

    /** TeX holds a whole environment in memory, so a long one is cut in parts. */
    private static String align(List<String> rows) {
        StringBuilder text = new StringBuilder();
        List<String> part = new ArrayList<>();
        int length = 0;
        for (int i = 0; i < rows.size(); i++) {
            part.add(rows.get(i));
            length += rows.get(i).length();
            if (length > 20_000 || i + 1 == rows.size()) {
                text.append("\\begin{align*}\n")
                        .append(String.join(" \\\\\n", part))
                        .append("\n\\end{align*}\n");
                part.clear();
                length = 0;
            }
        }
        return text.toString();
    }

    private static String name(String letter, int index, Shape shape) {
        return (shape.rank() == 0 ? letter : "\\boldsymbol{" + letter + "}") + "_{" + index + "}";
    }

    private List<String> basisRows(Element element, int index) {
        return rows(name("\\phi", index, element.shape()), element.factors(index));
    }

    private String functionalRow(Element element, int index) {
        return broken(
                "\\ell_{" + index + "}(" + LatexFunctionals.unknown(element.shape()) + ") &= ",
                LatexFunctionals.of(element.functionals().get(index), math));
    }

    private List<String> rootRows() {
        return math.roots().stream().map(line -> broken("", line)).toList();
    }

    private List<String> pieceRows(Element element) {
        List<Polytope> pieces = element.factors(0).get(0).partition().pieces();
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> piece(i, pieces.get(i)))
                .toList();
    }

    private String piece(int index, Polytope piece) {
        List<String> corners = IntStream.range(0, piece.vertices().size())
                .mapToObj(i -> math.point(piece.vertices().get(i))
                        + (i + 1 < piece.vertices().size() ? ", " : "\\bigr\\}"))
                .toList();
        return broken("K_{" + index + "} &= \\operatorname{conv}\\bigl\\{", corners);
    }

    /** One row if the function fits, and otherwise a row for each piece and component. */
    private List<String> rows(String name, List<Field> factors) {
        Field function = factors.get(0);
        if (factors.size() > 1) {
            return List.of(broken(
                    name + " &= ",
                    factors.stream()
                            .flatMap(factor ->
                                    LatexMath.bracketed(
                                            "", math.quotient(factor.component(0, 0), factor.dimension()), "")
                                            .stream())
                            .toList()));
        }
        List<String> rows = new ArrayList<>();
        for (int piece = 0; piece < function.partition().size(); piece++) {
            String on = function.partition().isWhole() ? "" : "\\big|_{K_{" + piece + "}}";
            Field formula = function.piece(piece);
            Shape shape = formula.shape();
            if (shape.rank() > 0 && width(formula, math) <= LatexMath.LINE) {
                rows.add(name + on + " &= " + inline(formula, math));
                continue;
            }
            for (int i = 0; i < shape.size(); i++) {
                String component = shape.rank() == 0
                        ? name
                        : "(" + name + ")_{"
                                + shape.indicesOf(i).stream()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining()) + "}";
                rows.add(broken(component + on + " &= ", math.quotient(formula.component(0, i), formula.dimension())));
            }
        }
        return rows;
    }

    private static String broken(String head, List<String> chunks) {
        StringBuilder row = new StringBuilder(head);
        int used = 0;
        for (String chunk : chunks) {
            int width = LatexMath.width(chunk);
            if (used > 0 && used + width > LatexMath.LINE) {
                row.append(" \\\\\n&\\quad")
                        .append(
                                chunk.matches("(\\(|\\\\bigl\\().*") && !head.contains("conv")
                                        ? " \\times "
                                        : chunk.startsWith(" ") ? "" : " ");
                used = 2;
            }
            row.append(chunk);
            used += width;
        }
        return row.toString();
    }

    static int width(Field function, LatexMath math) {
        int columns = function.shape().rank() == 2 ? function.shape().extent(1) : 1;
        List<Field> scalars = function.scalars();
        return IntStream.range(0, columns)
                .map(j -> 2
                        + IntStream.range(0, scalars.size())
                                .filter(i -> i % columns == j)
                                .map(i -> LatexMath.width(inline(scalars.get(i), math)))
                                .max()
                                .orElse(0))
                .sum();
    }

    static String inline(Field function, LatexMath math) {
        if (!function.partition().isWhole()) {
            return IntStream.range(0, function.partition().size())
                    .mapToObj(i -> inline(function.piece(i), math) + " & \\text{on } "
                            + function.partition().pieces().get(i).vertices().stream()
                                    .map(math::point)
                                    .collect(Collectors.joining(", ")))
                    .collect(Collectors.joining(" \\\\ ", "\\begin{cases} ", " \\end{cases}"));
        }
        Shape shape = function.shape();
        IntFunction<String> component =
                i -> String.join("", math.quotient(function.component(0, i), function.dimension()));
        if (shape.rank() == 0) {
            return component.apply(0);
        }
        int columns = shape.size() / Math.max(1, shape.extent(0));
        return grid(shape.extent(0), columns, (i, j) -> component.apply(i * columns + j));
    }

    /** pmatrix stops at ten columns. */
    private static String grid(int rows, int columns, BiFunction<Integer, Integer, String> entry) {
        List<String> lines = IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToObj(j -> entry.apply(i, j))
                        .collect(Collectors.joining(" & ")))
                .toList();
        String body =
                String.join(lines.stream().anyMatch(line -> line.contains("frac")) ? " \\\\[3pt] " : " \\\\ ", lines);
        return columns <= 10
                ? "\\begin{pmatrix} " + body + " \\end{pmatrix}"
                : "\\left(\\begin{array}{" + "c".repeat(columns) + "} " + body + " \\end{array}\\right)";
    }

    /** Text that prints as itself. A character that pdflatex has no glyph for becomes a question mark. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
            int accent = parts.length() == 2 && parts.charAt(0) < 128 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
            escaped.append(
                    switch (c) {
                        case '#', '$', '%', '&', '_', '{', '}' -> "\\" + parts;
                        case '\\' -> "\\textbackslash{}";
                        case '^' -> "\\textasciicircum{}";
                        case '~' -> "\\textasciitilde{}";
                        case '\u2013' -> "--";
                        case '\u00F8' -> "{\\o}";
                        case '\u00D7' -> "$\\times$";
                        case '\u00B3' -> "$^3$";
                        default ->
                            accent >= 0
                                    ? "\\" + ACCENTS.charAt(accent + 1) + "{" + parts.charAt(0) + "}"
                                    : c < ' ' ? " " : c < 127 ? parts : "?";
                    });
        });
        return escaped.toString();
    }
}
