package org.unisolve.cell.general;

import java.util.List;
import java.util.stream.Collectors;
import org.unisolve.base.Evidence;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.function.Field;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;
import org.unisolve.number.Term;
import org.unisolve.number.symbolic.Fraction;

/** What the formulas of a basis in symbols divide by. Everywhere else they are the basis of that cell or parameter. */
@Internal
public record Divisors(List<Symbolic.Factor> factors) {
    public static Divisors of(List<Field> basis) {
        return new Divisors(basis.stream()
                .flatMap(Field::coefficients)
                .map(Divisors::denominatorOf)
                .reduce(FactorProduct.ONE, FactorProduct::times)
                .squareFree()
                .factors());
    }

    /** Numerators are long, and need not be factored. */
    static FactorProduct denominatorOf(Real number) {
        FactorProduct product = FactorProduct.ONE;
        for (Term term : number.isSymbolic() ? number.terms() : List.<Term>of()) {
            if (term.coefficient() instanceof Fraction fraction) {
                product = product.times(FactorProduct.of(fraction.divisors()));
            }
        }
        return product;
    }

    /** Proved, unless a divisor may be zero on a valid cell, for positive values of its symbols. */
    public Evidence evidence(Cell cell) {
        List<String> ofMeasure = !factors.isEmpty() && cell.isAffine() && cell.geometricDimension() == cell.dimension()
                ? FactorProduct.of(cell.interior().map().jacobian().determinant()).factors().stream()
                        .map(Symbolic.Factor::text)
                        .toList()
                : List.of();
        List<String> open = factors.stream()
                .filter(factor -> !Definiteness.inPositiveSymbols(factor.base()) && !ofMeasure.contains(factor.text()))
                .map(factor -> factor.text() + " = 0")
                .toList();
        return open.isEmpty() ? Evidence.PROVED : Evidence.generic("except where " + String.join(" or ", open));
    }

    /** A sentence for a note, or nothing if there are none. */
    @Override
    public String toString() {
        return factors.isEmpty()
                ? ""
                : factors.stream()
                        .map(Symbolic.Factor::text)
                        .collect(Collectors.joining(", ", "the formulas divide by ", ""));
    }
}
