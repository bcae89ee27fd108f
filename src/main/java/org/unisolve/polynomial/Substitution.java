package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Puts a polynomial in place of each variable. It remembers the monomials it has met, so reuse it. */
public final class Substitution {
    private final List<Polynomial> images;
    private final boolean identity;
    private final Map<Monomial, Polynomial> known = new ConcurrentHashMap<>(Map.of(Monomial.ONE, Polynomial.ONE));

    /** Variables past the end of the list are left alone. */
    public Substitution(List<Polynomial> images) {
        this.images = List.copyOf(images);
        identity = IntStream.range(0, images.size()).allMatch(i -> images.get(i).equals(Polynomial.variable(i)));
    }

    public Polynomial apply(Polynomial p) {
        if (identity) {
            return p;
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
