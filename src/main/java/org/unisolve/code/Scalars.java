package org.unisolve.code;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/** Chooses how to evaluate some scalar functions and their derivatives on one piece, and writes the formulas of short ones. */
final class Scalars {
    /** Above this degree, sums of monomials lose digits and are no longer pleasant to read. */
    private static final int SHORT_DEGREE = 3;

    /** Few enough that a Java class has room for the constants. */
    private static final int SHORT_TERMS = 12_000;

    private Scalars() {}

    /** Whether polynomials are best written out, each this many times. On a cube, quadratics in each variable still are. */
    static boolean isShort(Coordinates coordinates, List<Polynomial> functions, int copies) {
        ToIntFunction<Monomial> degree = m -> coordinates.shape.isSimplex()
                ? m.degree()
                : Math.min(
                        m.degree(),
                        1
                                + IntStream.range(0, m.variables())
                                        .map(m::exponent)
                                        .max()
                                        .orElse(0));
        return functions.stream().allMatch(p -> p.greatest(degree) <= SHORT_DEGREE)
                && functions.stream().mapToLong(Polynomial::termCount).sum() * copies <= SHORT_TERMS;
    }

    /** Each polynomial is in the outer variables, and is given whole or as one factor for each of them. */
    static void emit(
            Code code, Coordinates coordinates, List<List<Polynomial>> functions, Target target, boolean writtenOut) {
        if (functions.get(0).size() > 1) {
            Coordinates box = coordinates.box();
            Factoring.ofFactors(functions.stream()
                            .map(factors ->
                                    factors.stream().map(box.fromOuter()::apply).toList())
                            .toList())
                    .emit(code, box, box.emit(code), target);
            return;
        }
        List<Polynomial> whole =
                functions.stream().map(factors -> factors.get(0)).toList();
        if (writtenOut) {
            writeOut(
                    code,
                    coordinates,
                    derivatives(whole.stream().map(Quotient::of).toList(), target),
                    target.array());
            return;
        }
        Formulas formulas = coordinates.emit(code);
        List<Polynomial> local =
                whole.stream().map(coordinates.fromOuter()::apply).toList();
        Factoring.of(coordinates, local)
                .ifPresentOrElse(
                        products -> products.emit(code, coordinates, formulas, target),
                        () -> OrthogonalSums.emit(code, coordinates, formulas, local, target));
    }

    /** In the order of the target's entries. */
    static List<Quotient> derivatives(List<Quotient> functions, Target target) {
        return target.orders().stream()
                .flatMap(order -> functions.stream().map(function -> function.diff(order)))
                .toList();
    }

    /** A statement for each value that is not zero. Factors that vanish on a side or on a line of nodes are kept apart. */
    static void writeOut(Code code, Coordinates coordinates, List<Quotient> values, String array) {
        boolean plain = coordinates.isNearOrigin();
        Formulas formulas = plain ? coordinates.outerFormulas(code) : coordinates.emit(code);
        List<Polynomial> lines = Stream.of(List.of(1, 0), List.of(2, 1), List.of(3, 1), List.of(3, 2))
                .flatMap(line -> coordinates.sides().stream()
                        .map(side -> side.times(Real.of(line.get(0))).minus(Polynomial.of(Real.of(line.get(1))))))
                .map(line -> plain ? whole(coordinates.toOuter(line)) : line)
                .toList();
        for (int i = 0; i < values.size(); i++) {
            Quotient value = plain ? values.get(i) : values.get(i).substitute(coordinates.fromOuter());
            if (!value.isZero()) {
                code.set(array, i, formulas.factored(value.numerator(), lines));
            }
            if (!value.isPolynomial()) {
                code.set(array, i, code.at(array, i) + "/(" + denominator(formulas, value, lines) + ")");
            }
        }
    }

    static String denominator(Formulas formulas, Quotient value, List<Polynomial> lines) {
        return value.denominatorPowers().stream()
                .flatMap(
                        power -> Collections.nCopies(power.exponent(), formulas.factored(power.base(), lines)).stream())
                .map(terms -> terms.size() == 1 && !terms.get(0).startsWith("-")
                        ? terms.get(0)
                        : "(" + Term.join(terms) + ")")
                .collect(Collectors.joining("*"));
    }

    /** The multiple with coprime whole coefficients, if they are rational. */
    private static Polynomial whole(Polynomial line) {
        List<Real> coefficients =
                IntStream.range(0, line.termCount()).mapToObj(line::coefficient).toList();
        return coefficients.stream().allMatch(c -> c instanceof Rational)
                ? line.times(Term.content(coefficients).inverse())
                : line;
    }
}
