package org.unisolve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.unisolve.analysis.Matrices;
import org.unisolve.analysis.Operator;
import org.unisolve.base.InputException;
import org.unisolve.element.Element;
import org.unisolve.format.Json;
import org.unisolve.format.Latex;
import org.unisolve.format.PlainText;
import org.unisolve.format.Style;
import org.unisolve.internal.Names;
import org.unisolve.linear.Matrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print an exact matrix of one element, or between two.")
final class MatrixCommand extends Action {
    private static final List<String> OF_ONE = List.of("mass", "stiffness", "divdiv", "curlcurl", "hessian", "dual");
    private static final List<String> OF_TWO = List.of("interpolation", "grad", "curl", "div");

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description =
                    "mass, stiffness, divdiv, curlcurl, hessian or dual, of one element; interpolation, grad, curl or div, from one element to another.")
    String kind = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "ELEMENT", description = "One element, or two.")
    List<String> words = new ArrayList<>();

    @Mixin
    Setting setting = new Setting();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, latex or json.")
    String format = "text";

    @Option(names = "--standalone", description = "Write a whole LaTeX document, not a formula.")
    boolean standalone;

    @Mixin
    Digits digits = new Digits();

    @Override
    int run(Console console) {
        String chosen = standalone && format.equals("text") ? "latex" : format(format, "text", "latex", "json");
        String key = Names.key(kind);
        if (!OF_ONE.contains(key) && !OF_TWO.contains(key)) {
            throw new InputException("unknown matrix " + InputException.quote(kind) + "; the kinds are "
                    + String.join(", ", OF_ONE) + ", " + String.join(", ", OF_TWO));
        }
        List<String> names = OF_ONE.contains(key) ? List.of(Words.one(words)) : Words.several(words);
        if (OF_TWO.contains(key) && names.size() != 2) {
            throw new InputException(
                    "the " + key + " matrix takes two elements: the one it maps from, then the one it maps to");
        }
        Style style = digits.style();
        List<Element> elements = names.stream().map(setting::element).toList();
        Matrix matrix = InputException.locating(
                "the " + key + " matrix of " + elements.get(0).name(), () -> matrix(key, elements));
        return console.print(
                switch (chosen) {
                    case "json" ->
                        Json.write(Json.object(
                                "kind",
                                key,
                                "elements",
                                elements.stream().map(Element::name).toList(),
                                "vertices",
                                elements.get(0).cell().points(),
                                "matrix",
                                IntStream.range(0, matrix.rows())
                                        .mapToObj(i -> matrix.row(i).stream()
                                                .map(style::number)
                                                .toList())
                                        .toList()));
                    case "latex" -> Latex.of(matrix, standalone ? style.standalone() : style);
                    default -> PlainText.withRootsNamed(matrix.toString(style::number));
                });
    }

    private static Matrix matrix(String kind, List<Element> elements) {
        Element element = elements.get(0);
        return switch (kind) {
            case "mass" -> Matrices.mass(element);
            case "stiffness" -> Matrices.stiffness(element);
            case "divdiv" -> Matrices.divDiv(element);
            case "curlcurl" -> Matrices.curlCurl(element);
            case "hessian" -> Matrices.hessian(element);
            case "dual" -> element.dualMatrix();
            case "interpolation" -> Matrices.interpolation(element, elements.get(1));
            default -> Matrices.derivative(Operator.valueOf(kind.toUpperCase(Locale.ROOT)), element, elements.get(1));
        };
    }
}
