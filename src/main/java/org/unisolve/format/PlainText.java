package org.unisolve.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Term;
import org.unisolve.symja.CommonFactor;
import org.unisolve.symja.Factorisation;

/** Writes elements as plain text. */
public final class PlainText {
    private static final Pattern ROOT = Pattern.compile("root\\([^()]*\\)");

    private PlainText() {}

    public static String of(Element element, Style style) {
        Function<Field, String> write = function -> of(function, style);
        StringBuilder text = new StringBuilder(element.toString(write));
        if (style.showsSpace()) {
            text.append("\nspace, spanned by");
            element.space()
                    .basis()
                    .forEach(function ->
                            text.append("\n  ").append(write.apply(function).replace("\n", "\n    ")));
        }
        if (style.showsFunctionals()) {
            text.append("\nfunctionals");
            for (int i = 0; i < element.size(); i++) {
                text.append("\n  l_")
                        .append(i)
                        .append("(v) = ")
                        .append(element.functionals().get(i));
            }
        }
        return withRootsNamed(text.toString());
    }

    public static String of(Field function, Style style) {
        int dimension = function.dimension();
        if (style.digits().isEmpty()) {
            return style.isFactored()
                    ? function.toString(p -> Factorisation.of(p).text(dimension))
                    : function.toString();
        }
        return function.toString(p -> Term.join(IntStream.range(0, p.termCount())
                .mapToObj(i -> {
                    String number = style.number(p.coefficient(i));
                    String monomial = p.monomial(i).text(dimension);
                    return monomial.isEmpty()
                            ? number
                            : number.matches("-?1") ? number.replace("1", monomial) : number + "*" + monomial;
                })
                .toList()));
    }

    /** A matrix a row a line. A factor with symbols that is common to all its entries stands on a line in front. */
    @Internal
    public static String of(Matrix matrix, Style style) {
        CommonFactor parts =
                style.digits().isEmpty() ? CommonFactor.of(matrix) : new CommonFactor(Rational.ONE, matrix);
        return withRootsNamed((parts.factor().isOne() ? "" : parts.factorText() + " *\n")
                + parts.rest().toString(style::number));
    }

    /** The text with each {@code root(p, i)} given a short name, which a last line explains. */
    @Internal
    public static String withRootsNamed(String text) {
        Map<String, String> names = new LinkedHashMap<>();
        String shortened =
                ROOT.matcher(text).replaceAll(root -> names.computeIfAbsent(root.group(), key -> "r" + names.size()));
        return names.isEmpty()
                ? text
                : shortened + "\nwhere"
                        + names.entrySet().stream()
                                .map(name -> "\n  " + name.getValue() + " = " + name.getKey())
                                .collect(Collectors.joining());
    }
}
