package org.unisolve.number.symbolic;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.layout.Formula;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;
import org.unisolve.number.Term;

/** A matrix as a factor times a simpler one, as textbooks print it. */
@Internal
public record CommonFactor(Real factor, Matrix rest) {
    /** The factor of a matrix without symbols is 1. */
    public static CommonFactor of(Matrix matrix) {
        List<Term> terms = IntStream.range(0, matrix.rows())
                .mapToObj(matrix::row)
                .flatMap(List::stream)
                .flatMap(entry -> entry.terms().stream())
                .toList();
        if (terms.stream()
                .noneMatch(term -> term.coefficient().isSymbolic()
                        || term.surdPart().value().isSymbolic())) {
            return new CommonFactor(Rational.ONE, matrix);
        }
        SymbolicNumbers.factorAll(terms.stream().map(Term::coefficient));
        List<Symbolic.Factors> factored = terms.stream().map(Term::factors).toList();
        Map<String, List<Symbolic.Factor>> byBase = factored.stream()
                .flatMap(each -> each.powers().stream())
                .collect(Collectors.groupingBy(Symbolic.Factor::text, LinkedHashMap::new, Collectors.toList()));
        Real factor = Rational.ONE;
        Real inverse = Rational.ONE;
        for (List<Symbolic.Factor> uses : byBase.values()) {
            if (2 * uses.size() >= factored.size()) {
                Symbolic.Factor first = uses.get(0);
                int power = commonPower(
                        IntStream.concat(
                                        uses.stream().mapToInt(Symbolic.Factor::exponent),
                                        IntStream.range(uses.size(), factored.size())
                                                .map(without -> 0))
                                .sorted()
                                .toArray(),
                        first.text().contains(" "));
                factor = factor.times(first.base().pow(power));
                inverse = inverse.times(first.base().pow(-power));
            }
        }
        Real surd = terms.stream().map(Term::surdPart).distinct().count() == 1
                ? terms.get(0).surdPart().value()
                : Rational.ONE;
        if (!factor.times(surd).isSymbolic()) {
            return new CommonFactor(Rational.ONE, matrix);
        }
        Real denominator = Real.of(Term.content(
                        factored.stream().<Real>map(Symbolic.Factors::constant).toList())
                .denominator());
        Real scale = inverse.times(denominator).over(surd);
        // Equal entries are often one number, which is then factored once.
        IdentityHashMap<Real, Real> scaled = new IdentityHashMap<>();
        Matrix rest = Matrix.of(
                matrix.rows(),
                matrix.columns(),
                (i, j) -> scaled.computeIfAbsent(matrix.get(i, j), entry -> entry.times(scale)));
        SymbolicNumbers.factorAll(
                IntStream.range(0, rest.rows()).mapToObj(rest::row).flatMap(List::stream));
        return new CommonFactor(factor.times(surd).over(denominator), rest);
    }

    /** The same, except that the factor of a rational matrix is one over its common denominator. */
    public static CommonFactor withDenominator(Matrix matrix) {
        if (!matrix.isRational() || matrix.isZero()) {
            return of(matrix);
        }
        Real denominator = Real.of(Term.content(IntStream.range(0, matrix.rows())
                        .mapToObj(matrix::row)
                        .flatMap(List::stream)
                        .toList())
                .denominator());
        return new CommonFactor(denominator.inverse(), matrix.times(denominator));
    }

    /** The factor, in brackets if it is a sum. */
    public Formula front() {
        Formula formula = factor.formula();
        return formula instanceof Formula.Sum ? new Formula.Brackets(formula) : formula;
    }

    /** A denominator that few entries have would only lengthen the rest, and so would more of a long one than most have. */
    private static int commonPower(int[] rising, boolean isSum) {
        int median = rising[rising.length / 2];
        return rising[0] > 0 || (median < 0 && !isSum) ? rising[0] : Math.min(median, 0);
    }
}
