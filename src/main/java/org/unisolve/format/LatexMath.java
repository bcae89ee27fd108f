package org.unisolve.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.geometry.Point;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Surd;
import org.unisolve.number.Symbolic;
import org.unisolve.number.Term;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.symja.Factorisation;

/**
 * Typesets numbers and scalar functions. A formula comes as a list of chunks, between which a line may be broken.
 * Roots without a radical form are given Greek names, which {@link #roots} explains.
 */
final class LatexMath {
    /** About what fits on a line of the article class, in characters. */
    static final int LINE = 55;

    private static final Pattern COMMAND = Pattern.compile("\\\\(bigl|bigr|left|right|tfrac|frac)|[{}^_ ]");
    private static final Pattern WORD = Pattern.compile("\\\\[a-zA-Z]+");
    private static final Pattern FRACTION = Pattern.compile("\\\\tfrac\\{(\\d+)}\\{(\\d+)}");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*\\(?");
    private static final Pattern SUBSCRIPTED = Pattern.compile("([A-Za-z]+)(?:_([A-Za-z0-9]+)|(\\d+))");
    private static final Set<String> GREEK = Set.of(
            "alpha",
            "beta",
            "gamma",
            "delta",
            "epsilon",
            "theta",
            "kappa",
            "lambda",
            "mu",
            "nu",
            "rho",
            "sigma",
            "tau",
            "phi",
            "psi",
            "omega",
            "xi",
            "eta",
            "zeta",
            "iota",
            "pi",
            "upsilon",
            "chi",
            "varepsilon",
            "vartheta",
            "varphi",
            "ell",
            "Gamma",
            "Delta",
            "Theta",
            "Lambda",
            "Xi",
            "Pi",
            "Sigma",
            "Phi",
            "Psi",
            "Omega");

    private final Style style;
    private final List<Surd.Root> roots = new ArrayList<>();

    LatexMath(Style style) {
        this.style = style;
    }

    /** A rough printed width, in characters. */
    static int width(String tex) {
        String stacked = FRACTION.matcher(tex)
                .replaceAll(match -> "0"
                        .repeat(1
                                + 4
                                        * Math.max(
                                                match.group(1).length(),
                                                match.group(2).length())
                                        / 5));
        return WORD.matcher(COMMAND.matcher(stacked).replaceAll(""))
                        .replaceAll("00")
                        .length()
                + (int) tex.chars().filter(c -> c == '+' || c == '-').count() * 3 / 2;
    }

    /** For each root that has been named so far, the chunks of a line that says what it is. */
    List<List<String>> roots() {
        List<List<String>> lines = new ArrayList<>();
        for (Surd.Root root : roots) {
            List<Real> c = root.coefficients();
            List<String> chunks =
                    new ArrayList<>(List.of(surd(root) + " &= \\text{real root " + root.index() + " of }"));
            chunks.addAll(sum(IntStream.range(0, c.size())
                    .map(i -> c.size() - 1 - i)
                    .boxed()
                    .flatMap(i -> product(c.get(i), raised("t", i)).stream())
                    .toList()));
            lines.add(chunks);
        }
        return lines;
    }

    String number(Real value) {
        return String.join("", sum(product(value, "")));
    }

    String point(Point point) {
        String inside = point.coordinates().stream().map(this::number).collect(Collectors.joining(", "));
        return inside.contains("frac") ? "\\bigl(" + inside + "\\bigr)" : "(" + inside + ")";
    }

    List<String> quotient(Quotient function, int dimension) {
        List<String> top = polynomial(function.numerator(), dimension);
        if (function.isPolynomial()) {
            return top;
        }
        // A pyramid's denominator reads as (1 - z), not (z - 1).
        List<Quotient.Power> powers = function.denominatorPowers().stream()
                .map(power -> power.base().coefficient(Monomial.ONE).signum() < 0
                        ? new Quotient.Power(power.base().times(Real.of(-1)), power.exponent())
                        : power)
                .toList();
        Real sign = powers.stream()
                .map(power -> power.base().coefficient(0).pow(power.exponent()))
                .reduce(Rational.ONE, Real::times);
        top = polynomial(function.numerator().times(sign), dimension);
        String bottom = String.join("", factors(Rational.ONE, powers, dimension));
        String whole = String.join("", top);
        if (width(whole) <= LINE - 8) {
            boolean negative = whole.startsWith("-")
                    && (style.isFactored() ? whole.contains("(") || top.size() == 1 : top.size() == 1);
            return List.of((negative ? "-" : "") + "\\frac{" + whole.substring(negative ? 1 : 0) + "}{" + bottom + "}");
        }
        return bracketed("\\frac{1}{" + bottom + "}", top, "");
    }

    private List<String> polynomial(Polynomial p, int dimension) {
        if (!style.isFactored() || p.isConstant()) {
            return expanded(p, dimension);
        }
        Factorisation factored = Factorisation.of(p);
        return factors(factored.constant(), factored.powers(), dimension);
    }

    private List<String> factors(Real constant, List<Quotient.Power> powers, int dimension) {
        if (constant.isOne() && powers.size() == 1 && powers.get(0).exponent() == 1) {
            return expanded(powers.get(0).base(), dimension);
        }
        String monomial = powers.stream()
                .filter(power -> power.base().termCount() == 1)
                .map(power -> raised(String.join("", expanded(power.base(), dimension)), power.exponent()))
                .collect(Collectors.joining());
        List<Quotient.Power> sums =
                powers.stream().filter(power -> power.base().termCount() > 1).toList();
        String lead = String.join("", sum(product(constant, monomial)));
        if (!sums.isEmpty() && monomial.isEmpty()) {
            lead = constant.terms().size() > 1 ? "\\bigl(" + lead + "\\bigr)" : lead.replaceAll("^(-?)1$", "$1");
        }
        List<String> chunks = new ArrayList<>();
        for (Quotient.Power power : sums) {
            List<String> factor = bracketed(
                    chunks.isEmpty() ? lead : "",
                    expanded(power.base(), dimension),
                    power.exponent() > 1 ? "^{" + power.exponent() + "}" : "");
            chunks.addAll(width(String.join("", factor)) < LINE / 2 ? List.of(String.join("", factor)) : factor);
        }
        return chunks.isEmpty() ? List.of(lead) : chunks;
    }

    /** Brackets of a fixed size, since those that stretch cannot span a line break. */
    static List<String> bracketed(String before, List<String> inside, String after) {
        List<String> chunks = new ArrayList<>(inside);
        boolean tall = inside.stream().anyMatch(chunk -> chunk.contains("frac") || chunk.contains("sqrt"));
        chunks.set(0, before + (tall ? "\\bigl(" : "(") + chunks.get(0));
        chunks.set(chunks.size() - 1, chunks.get(chunks.size() - 1) + (tall ? "\\bigr)" : ")") + after);
        return chunks;
    }

    /** Highest degree first, except that 1 - x - y is written as it is said. */
    private List<String> expanded(Polynomial p, int dimension) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, p.termCount())
                .boxed()
                .sorted(Comparator.comparing(i -> -p.monomial(i).degree()))
                .toList());
        if (p.degree() == 1
                && p.coefficient(0).signum() < 0
                && p.coefficient(Monomial.ONE).signum() > 0) {
            Collections.rotate(order, 1);
        }
        return sum(order.stream()
                .flatMap(i -> product(p.coefficient(i), monomial(p.monomial(i), dimension)).stream())
                .toList());
    }

    static String monomial(Monomial monomial, int dimension) {
        return IntStream.range(0, monomial.variables())
                .mapToObj(v -> raised(symbol(Monomial.name(v, dimension)), monomial.exponent(v)))
                .collect(Collectors.joining());
    }

    static String raised(String base, int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? base : base + "^{" + exponent + "}";
    }

    /** A name as people write it: x1 and h_x get subscripts, alpha a Greek letter, and a word italics. */
    static String symbol(String name) {
        if (name.equals("detJ")) {
            return "|J|";
        }
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (!parts.matches()) {
            return word(name);
        }
        String subscript = parts.group(2) == null ? parts.group(3) : parts.group(2);
        return word(parts.group(1)).strip() + "_{"
                + (subscript.matches("\\d+|[xyz]+|[ijkl]+")
                        ? subscript
                        : word(subscript).strip()) + "}";
    }

    private static String word(String name) {
        return GREEK.contains(name)
                ? "\\" + name + " "
                : name.matches("[a-zA-Z]") ? name : "\\mathit{" + Latex.escape(name) + "}";
    }

    /** A polynomial in symbols, some of which may be logarithms or arctangents of other formulas. */
    private static String formula(String text) {
        return NAME.matcher(text.replaceAll("\\^(\\d+)", "^{$1}").replaceAll("sqrt\\(([^()]*)\\)", "√{$1}"))
                .replaceAll(name -> Matcher.quoteReplacement(
                        switch (name.group()) {
                            case "log(" -> "\\log(";
                            case "atan(" -> "\\arctan(";
                            case "sqrt(" -> "\\surd(";
                            default ->
                                name.group().endsWith("(")
                                        ? "\\operatorname{"
                                                + Latex.escape(name.group().replace("(", "")) + "}("
                                        : symbol(name.group());
                        }))
                .replace("√", "\\sqrt")
                .replace("*", "");
    }

    private static List<String> sum(List<String> terms) {
        List<String> chunks = new ArrayList<>();
        for (String term : terms) {
            chunks.add(chunks.isEmpty() ? term : term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
        }
        return chunks.isEmpty() ? List.of("0") : chunks;
    }

    /** The signed terms of a number times a monomial. A short sum of surds stays together in brackets. */
    private List<String> product(Real coefficient, String monomial) {
        if (coefficient.isZero()) {
            return List.of();
        }
        if (style.digits().isPresent()) {
            String decimal = style.number(coefficient).replaceAll("e\\+?(-?\\d+)", " \\\\times 10^{$1}");
            return List.of(
                    decimal.matches("-?1") && !monomial.isEmpty()
                            ? decimal.replace("1", monomial)
                            : decimal + monomial);
        }
        List<Term> terms = coefficient.terms();
        if (terms.size() > 1 && !monomial.isEmpty() && width(number(coefficient)) < LINE - 15) {
            boolean negative = terms.get(0).factors().constant().signum() < 0;
            return List.of((negative ? "-" : "") + "\\bigl(" + number(negative ? coefficient.negate() : coefficient)
                    + "\\bigr)" + monomial);
        }
        return terms.stream().map(term -> term(term, monomial)).toList();
    }

    private String term(Term term, String monomial) {
        Symbolic.Factors factors = term.factors();
        Rational constant = factors.constant();
        String root = term.radicand().bitLength() > 1 ? "\\sqrt{" + term.radicand() + "}" : "";
        String rest = term.powers().stream()
                .map(power -> raised(surd(power.surd()), power.exponent()))
                .collect(Collectors.joining());
        rest += (rest.contains("sqrt") && !monomial.isEmpty() ? "\\," : "") + monomial;
        String bottom =
                symbols(constant.isInteger() ? "" : constant.denominator().toString(), factors, -1, true);
        String top = symbols(
                (constant.numerator().abs().bitLength() > 1
                                ? constant.numerator().abs().toString()
                                : "")
                        + root,
                factors,
                1,
                !bottom.isEmpty());
        String sign = constant.signum() < 0 ? "-" : "";
        if (bottom.isEmpty()) {
            return sign + ((top + rest).isEmpty() ? "1" : top + (root.isEmpty() || rest.isEmpty() ? "" : "\\,") + rest);
        }
        return sign + (factors.powers().isEmpty() ? "\\tfrac{" : "\\frac{") + (top.isEmpty() ? "1" : top) + "}{"
                + bottom + "}" + rest;
    }

    /** A number times the factors on one side of a fraction. A sum that stands alone there needs no brackets. */
    private static String symbols(String number, Symbolic.Factors factors, int side, boolean inFraction) {
        List<Symbolic.Factor> chosen = factors.powers().stream()
                .filter(factor -> factor.exponent() * side > 0)
                .toList();
        boolean alone = inFraction
                && number.isEmpty()
                && chosen.size() == 1
                && Math.abs(chosen.get(0).exponent()) == 1;
        return number
                + chosen.stream()
                        .map(factor -> {
                            String base = formula(factor.text());
                            return raised(
                                    factor.isSum() && !alone ? "(" + base + ")" : base, Math.abs(factor.exponent()));
                        })
                        .collect(Collectors.joining());
    }

    private String surd(Surd surd) {
        if (surd instanceof Surd.SquareRoot root) {
            return "\\sqrt{" + number(root.radicand()) + "}";
        }
        if (!roots.contains(surd)) {
            roots.add((Surd.Root) surd);
        }
        return "\\alpha_{" + roots.indexOf(surd) + "}";
    }
}
