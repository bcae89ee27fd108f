package org.unisolve.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unisolve.number.Term;

/**
 * Spells a program in one language. Besides x and out there are three arrays: m for monomials, u for shifted
 * coordinates, and w for the best piece, its score, the score in hand, and a sum in progress.
 */
final class Listing {
    /** Few enough that a line of Fortran stays within 132 characters. */
    private static final int PRODUCTS_A_LINE = 3;
    /** Few enough that a Java method is small enough to be compiled. */
    private static final int LINES_A_METHOD = 150;

    private final Language language;
    private final Dialect dialect;
    private final Program program;
    private final List<String> helpers = new ArrayList<>();
    private int helperCount;

    Listing(Language language, Program program) {
        this.language = language;
        this.program = program;
        dialect = Dialect.of(language);
    }

    String text() {
        List<String> body = new ArrayList<>(grouped(monomials()));
        for (int piece = 0; piece < program.bounds().size(); piece++) {
            body.addAll(grouped(List.of(score(piece))));
        }
        for (int piece = 0; piece < program.outputs().size(); piece++) {
            List<String> values = grouped(program.outputs().get(piece).stream()
                    .flatMap(output -> output(output).stream())
                    .toList());
            body.addAll(
                    program.bounds().isEmpty() || values.isEmpty()
                            ? values
                            : dialect.branch(work(0) + " == " + number(piece), values, List.of()));
        }
        List<String> lines = new ArrayList<>();
        program.description()
                .forEach(line -> Stream.of(line.split("(?<=\\G.{90,110}[ ,])"))
                        .forEach(part -> lines.add(dialect.comment() + part.strip())));
        lines.addAll(wrapped(Dialect.indented(body)));
        return String.join("\n", lines) + "\n";
    }

    private List<String> wrapped(List<String> body) {
        String name = program.name();
        int d = program.shift().size();
        int m = program.steps().size() + 1;
        int n = program.size();
        int c = program.components();
        int f = program.functions();
        String layout = dialect.comment() + "out[(derivative * " + f + " + function) * " + c
                + " + component] holds each result.\n";
        String head = switch (language) {
            case C ->
                layout + "#include <math.h>\n\nvoid " + name + "(const double x[" + d + "], double out[" + n
                        + "])\n{\n    double m[" + m + "], u[" + d
                        + "], w[4] = {0};\n    (void)m;\n    (void)w;\n    (void)u;\n    for (int i = 0; i < " + n
                        + "; i++) out[i] = 0;";
            case FORTRAN ->
                "! Pass out as an array of shape (component, function, derivative) = (" + c + ", " + f + ", "
                        + program.derivatives() + ").\nsubroutine " + name
                        + "(x, out)\n    use, intrinsic :: ieee_arithmetic\n    implicit none\n"
                        + "    double precision, intent(in) :: x(" + d + ")\n    double precision, intent(out) :: out("
                        + n + ")\n    double precision :: m(" + m + "), u(" + d + "), w(4)\n    w = 0\n    out = 0";
            case PYTHON ->
                "# The result is indexed [derivative][function][component].\ndef " + name
                        + "(x):\n    m, u, w, out = [0.0] * " + m + ", [0.0] * " + d + ", [0.0] * 4, [0.0] * " + n;
            case JULIA ->
                "# The result is indexed [component, function, derivative].\nfunction " + name
                        + "(x)\n    m, u, w, out = zeros(" + m + "), zeros(" + d + "), zeros(4), zeros(" + n + ")";
            case JAVA ->
                layout + "final class " + name + " {\n    private final double[] m = new double[" + m
                        + "], u = new double[" + d + "], w = new double[4], out = new double[" + n
                        + "];\n    private final double[] x;\n\n"
                        + "    static double[] tabulate(double... x) {\n        return new " + name
                        + "(x).out;\n    }\n\n    private " + name + "(double[] x) {\n        this.x = x;";
        };
        String tail = switch (language) {
            case C -> "}";
            case FORTRAN -> "end subroutine " + name;
            case PYTHON ->
                "    return [[out[(k * " + f + " + i) * " + c + ":(k * " + f + " + i + 1) * " + c + "] for i in range("
                        + f + ")] for k in range(" + program.derivatives() + ")]";
            case JULIA -> "    return reshape(out, " + c + ", " + f + ", " + program.derivatives() + ")\nend";
            case JAVA ->
                "    }\n"
                        + helpers.stream()
                                .map(line -> line.isEmpty() ? "\n" : "    " + line + "\n")
                                .collect(Collectors.joining())
                        + "}";
        };
        return Stream.of(List.of(head), language == Language.JAVA ? Dialect.indented(body) : body, List.of(tail))
                .flatMap(List::stream)
                .toList();
    }

    /** The statements in order. In Java they go into methods of bounded size, and the result calls those. */
    private List<String> grouped(List<List<String>> statements) {
        if (language != Language.JAVA) {
            return statements.stream().flatMap(List::stream).toList();
        }
        List<String> calls = new ArrayList<>();
        List<String> method = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            method.addAll(statements.get(i));
            if (method.size() >= LINES_A_METHOD || i + 1 == statements.size()) {
                String name = "part" + helperCount++;
                helpers.addAll(List.of("", "private void " + name + "() {"));
                helpers.addAll(Dialect.indented(method));
                helpers.add("}");
                calls.add(name + "();");
                method.clear();
            }
        }
        return calls;
    }

    private List<List<String>> monomials() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < program.shift().size(); i++) {
            double shift = program.shift().get(i);
            lines.add(assign(
                    dialect.at("u", i),
                    dialect.at("x", i) + (shift == 0 ? "" : (shift > 0 ? " - " : " + ") + number(Math.abs(shift)))));
        }
        lines.add(assign(dialect.at("m", 0), number(1)));
        for (int i = 0; i < program.steps().size(); i++) {
            Program.Step step = program.steps().get(i);
            lines.add(assign(
                    dialect.at("m", i + 1),
                    dialect.at("m", step.earlier()) + " * " + dialect.at("u", step.coordinate())));
        }
        return lines.stream().map(List::of).toList();
    }

    /** The point belongs to the piece whose least bound is greatest, which still chooses well after rounding. */
    private List<String> score(int piece) {
        List<List<Program.Product>> bounds = program.bounds().get(piece);
        List<String> lines = new ArrayList<>(sum(work(2), bounds.get(0)));
        for (List<Program.Product> bound : bounds.subList(1, bounds.size())) {
            lines.addAll(sum(work(3), bound));
            lines.addAll(dialect.branch(work(3) + " < " + work(2), List.of(assign(work(2), work(3))), List.of()));
        }
        List<String> choose = List.of(assign(work(0), number(piece)), assign(work(1), work(2)));
        lines.addAll(piece == 0 ? choose : dialect.branch(work(2) + " > " + work(1), choose, List.of()));
        return lines;
    }

    private List<List<String>> output(Program.Output output) {
        String target = dialect.at("out", output.index());
        List<List<String>> statements = new ArrayList<>(
                sum(target, output.numerator()).stream().map(List::of).toList());
        if (!output.denominator().isEmpty()) {
            statements.add(sum(work(3), output.denominator()));
            statements.add(dialect.branch(
                    work(3) + " == " + number(0),
                    List.of(assign(target, Double.isNaN(output.limit()) ? dialect.nan() : number(output.limit()))),
                    List.of(assign(target, target + " / " + work(3)))));
        }
        return statements;
    }

    private List<String> sum(String target, List<Program.Product> products) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < products.size(); ) {
            List<String> terms = new ArrayList<>(start == 0 ? List.of() : List.of(target));
            for (int count = 0;
                    count < PRODUCTS_A_LINE
                            && start < products.size()
                            && String.join(" + ", terms).length() < 65;
                    count++) {
                Program.Product product = products.get(start++);
                terms.add(number(product.coefficient())
                        + (product.monomial() == 0 ? "" : " * " + dialect.at("m", product.monomial())));
            }
            lines.add(assign(target, Term.join(terms)));
        }
        return lines;
    }

    private String work(int index) {
        return dialect.at("w", index);
    }

    private String assign(String target, String value) {
        return target + " = " + value + dialect.terminator();
    }

    private String number(double value) {
        String digits = Double.toString(value);
        return language != Language.FORTRAN
                ? digits.replace('E', 'e')
                : digits.contains("E") ? digits.replace('E', 'd') : digits + "d0";
    }
}
