package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Puts a polynomial in place of each variable. It remembers the monomials it has met, so reuse it. */
public final class Substitution {
    /** From this many terms, the gcds that fractions need cost more than clearing their denominators. */
    private static final int FEWEST_TO_CLEAR = 8;

    private final List<Polynomial> images;
    private final boolean rational;
    private final Map<Monomial, ClearedPolynomial> cleared = new ConcurrentHashMap<>();
    private final boolean identity;
    private final int[] vanishing;
    private final Map<Monomial, Polynomial> known = new ConcurrentHashMap<>(Map.of(Monomial.ONE, Polynomial.ONE));

    /** Variables past the end of the list are left alone. */
    public Substitution(List<Polynomial> images) {
        this.images = List.copyOf(images);
        rational = images.stream().allMatch(Polynomial::isRational);
        vanishing = IntStream.range(0, images.size())
                .filter(i -> images.get(i).isZero())
                .toArray();
        identity = IntStream.range(0, images.size()).allMatch(i -> images.get(i).equals(Polynomial.variable(i)));
    }

    public Polynomial apply(Polynomial p) {
        if (identity) {
            return p;
        }
        // On a face of a reference cell, most terms vanish.
        return combination(vanishing.length > 0 ? p.filter(this::survives) : p);
    }

    private boolean survives(Monomial monomial) {
        for (int variable : vanishing) {
            if (monomial.exponent(variable) > 0) {
                return false;
            }
        }
        return true;
    }

    private Polynomial combination(Polynomial p) {
        if (p.termCount() > FEWEST_TO_CLEAR && rational && !ClearedPolynomial.hasSymbols(p)) {
            if (p.isRational()) {
                return ClearedPolynomial.combination(
                        p, monomial -> cleared.computeIfAbsent(monomial, key -> ClearedPolynomial.of(image(key))));
            }
            return Polynomial.sum(ClearedPolynomial.rationalParts(p).entrySet().stream()
                    .map(part ->
                            combination(part.getValue()).times(part.getKey().value()))
                    .toList());
        }
        List<Polynomial> terms = new ArrayList<>();
        for (int i = 0; i < p.termCount(); i++) {
            terms.add(image(p.monomial(i)).times(p.coefficient(i)));
        }
        return Polynomial.sum(terms);
    }

    private Polynomial image(Monomial monomial) {
        Polynomial image = known.get(monomial);
        if (image == null) {
            int last = monomial.variables() - 1;
            image = image(monomial.with(last, monomial.exponent(last) - 1))
                    .times(last < images.size() ? images.get(last) : Polynomial.variable(last));
            known.put(monomial, image);
        }
        return image;
    }
}
