package org.unisolve.cell.general;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.unisolve.base.Internal;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;
import org.unisolve.number.Term;

/** A product of irreducible polynomials in symbols, which is never multiplied out. Constant factors are dropped. */
@Internal
public final class FactorProduct {
    public static final FactorProduct ONE = new FactorProduct(Map.of());

    private final Map<String, Symbolic.Factor> factors;

    private FactorProduct(Map<String, Symbolic.Factor> factors) {
        this.factors = factors;
    }

    /** The factors of a number that is not zero. */
    public static FactorProduct of(Real number) {
        if (!number.isSymbolic()) {
            return ONE;
        }
        List<Term> terms = number.terms();
        if (terms.size() > 1
                || terms.get(0).powers().stream().anyMatch(p -> p.surd().value().isSymbolic())) {
            throw new OutOfReach("roots and symbols occur in one sum");
        }
        return of(terms.get(0).factors().powers());
    }

    static FactorProduct of(List<Symbolic.Factor> distinct) {
        Map<String, Symbolic.Factor> factors = new TreeMap<>();
        distinct.forEach(factor -> factors.put(factor.text(), factor));
        return new FactorProduct(factors);
    }

    public FactorProduct times(FactorProduct other) {
        Map<String, Symbolic.Factor> product = new TreeMap<>(factors);
        other.factors.forEach((text, factor) -> product.merge(
                text, factor, (a, b) -> new Symbolic.Factor(a.base(), a.exponent() + b.exponent(), a.formula(), text)));
        product.values().removeIf(factor -> factor.exponent() == 0);
        return new FactorProduct(product);
    }

    public FactorProduct where(Predicate<Symbolic.Factor> test) {
        Map<String, Symbolic.Factor> kept = new TreeMap<>(factors);
        kept.values().removeIf(test.negate());
        return new FactorProduct(kept);
    }

    public List<Symbolic.Factor> factors() {
        return List.copyOf(factors.values());
    }

    public boolean isOne() {
        return factors.isEmpty();
    }

    /** Each factor once, which has the same zeros. */
    public FactorProduct squareFree() {
        Map<String, Symbolic.Factor> once = new TreeMap<>();
        factors.forEach(
                (text, factor) -> once.put(text, new Symbolic.Factor(factor.base(), 1, factor.formula(), text)));
        return new FactorProduct(once);
    }

    /** Free symbols are written without the underscore that marks them. */
    @Override
    public String toString() {
        return isOne()
                ? "1"
                : factors.values().stream()
                        .sorted((a, b) -> Boolean.compare(a.isSum(), b.isSum()))
                        .map(factor -> (factor.isSum() && (factors.size() > 1 || factor.exponent() != 1)
                                        ? "(" + factor.text() + ")"
                                        : factor.text())
                                + (factor.exponent() == 1
                                        ? ""
                                        : factor.exponent() < 0
                                                ? "^(" + factor.exponent() + ")"
                                                : "^" + factor.exponent()))
                        .collect(Collectors.joining("*"))
                        .replaceAll("(?<!\\w)_", "");
    }
}
