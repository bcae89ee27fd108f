package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.unisolve.base.InputException;
import org.unisolve.number.Real;

/** Exact division of polynomials. Cancelling tries many divisors that do not go, so it must fail early. */
final class Division {
    private Division() {}

    static Optional<Polynomial> exact(Polynomial dividend, Polynomial divisor) {
        if (divisor.isZero()) {
            throw new InputException("division by zero");
        }
        if (dividend.isZero()) {
            return Optional.of(dividend);
        }
        // The least term of a product is the product of the least terms, and likewise the greatest.
        if (!last(divisor).divides(last(dividend)) || !divisor.monomial(0).divides(dividend.monomial(0))) {
            return Optional.empty();
        }
        if (divisor.termCount() == 1) {
            return byTerm(dividend, divisor);
        }
        Optional<Packing> packing = Packing.of(dividend, divisor);
        return packing.isPresent() ? packing.get().quotient(dividend, divisor) : longDivision(dividend, divisor);
    }

    private static Monomial last(Polynomial p) {
        return p.monomial(p.termCount() - 1);
    }

    private static Optional<Polynomial> byTerm(Polynomial dividend, Polynomial term) {
        List<Monomial> powers = new ArrayList<>();
        List<Real> factors = new ArrayList<>();
        Real scale = term.coefficient(0).inverse();
        for (int i = 0; i < dividend.termCount(); i++) {
            Optional<Monomial> power = dividend.monomial(i).over(term.monomial(0));
            if (power.isEmpty()) {
                return Optional.empty();
            }
            powers.add(power.get());
            factors.add(dividend.coefficient(i).times(scale));
        }
        return Optional.of(Polynomial.ofSorted(powers, factors));
    }

    /** The dividend's terms are taken up one at a time, so a failure never reads those after it. */
    static Optional<Polynomial> longDivision(Polynomial dividend, Polynomial divisor) {
        TreeMap<Monomial, Real> rest = new TreeMap<>();
        List<Monomial> powers = new ArrayList<>();
        List<Real> factors = new ArrayList<>();
        Real scale = divisor.coefficient(0).inverse();
        int greatest = dividend.degree() - divisor.degree();
        for (int next = 0; next < dividend.termCount() || !rest.isEmpty(); ) {
            if (next < dividend.termCount()
                    && (rest.isEmpty() || dividend.monomial(next).compareTo(rest.lastKey()) >= 0)) {
                rest.merge(dividend.monomial(next), dividend.coefficient(next++), Real::plus);
            }
            Monomial leading = rest.lastKey();
            Real factor = rest.pollLastEntry().getValue().times(scale);
            if (factor.isZero()) {
                continue;
            }
            Optional<Monomial> power = leading.over(divisor.monomial(0));
            if (power.isEmpty() || power.get().degree() > greatest) {
                return Optional.empty();
            }
            powers.add(power.get());
            factors.add(factor);
            Real opposite = factor.negate();
            for (int j = 1; j < divisor.termCount(); j++) {
                rest.merge(
                        divisor.monomial(j).times(power.get()),
                        divisor.coefficient(j).times(opposite),
                        Real::plus);
            }
        }
        return Optional.of(Polynomial.ofSorted(powers, factors));
    }
}
