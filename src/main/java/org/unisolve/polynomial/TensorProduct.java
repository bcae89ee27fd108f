package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.unisolve.base.Internal;
import org.unisolve.number.OuterProduct;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * A number times one polynomial in each variable. Neither the number nor a factor is zero.
 *
 * @param factors for each variable, the coefficients of its polynomial, constant first
 */
@Internal
public record TensorProduct(Real scale, List<List<Real>> factors) {
    /** The factors of a polynomial that is not zero, if it is such a product in this many variables. */
    public static Optional<TensorProduct> of(Polynomial p, int variables) {
        Optional<TensorProduct> held = p.heldProduct();
        if (held.isPresent() && held.get().factors.size() == variables) {
            return held;
        }
        if (p.greatest(Monomial::variables) > variables) {
            return Optional.empty();
        }
        // The greatest monomial of a product has the greatest power of every variable, so its lines hold the factors.
        Monomial corner = p.monomial(0);
        Real unscale = p.coefficient(0).inverse();
        List<List<Real>> factors = new ArrayList<>();
        for (int v = 0; v < variables; v++) {
            List<Real> factor = new ArrayList<>();
            for (int power = 0; power <= corner.exponent(v); power++) {
                factor.add(p.coefficient(corner.with(v, power)).times(unscale));
            }
            factors.add(factor);
        }
        return Optional.of(new TensorProduct(p.coefficient(0), factors)).filter(product -> product.matches(p));
    }

    /** Whether a polynomial is kept as its factors. */
    public static boolean isHeld(Polynomial p) {
        return p.heldProduct().isPresent();
    }

    private boolean matches(Polynomial p) {
        if (termCount() != p.termCount()) {
            return false;
        }
        for (int term = 0; term < p.termCount(); term++) {
            Real product = scale;
            for (int v = 0; v < factors.size(); v++) {
                int power = p.monomial(term).exponent(v);
                product = product.times(
                        power < factors.get(v).size() ? factors.get(v).get(power) : Rational.ZERO);
            }
            if (!product.equals(p.coefficient(term))) {
                return false;
            }
        }
        return true;
    }

    long termCount() {
        long count = 1;
        for (List<Real> factor : factors) {
            count *= factor.size() - Collections.frequency(factor, Rational.ZERO);
        }
        return count;
    }

    /**
     * The product as a polynomial, which is multiplied out when its terms are first asked for.
     *
     * @param monomials in falling order, all whose powers have a place in the factors; many products can share them
     */
    public Polynomial polynomial(List<Monomial> monomials) {
        return termCount() == 1 ? multipliedOut(monomials) : Polynomial.holding(this, monomials);
    }

    /** The same, multiplied out at once. */
    public Polynomial multipliedOut(List<Monomial> monomials) {
        List<Real> products = List.of(scale);
        for (List<Real> factor : factors) {
            List<Real> falling = new ArrayList<>(factor);
            Collections.reverse(falling);
            products = OuterProduct.of(products, falling);
        }
        return Polynomial.ofSorted(monomials, products);
    }
}
