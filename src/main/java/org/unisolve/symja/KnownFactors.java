package org.unisolve.symja;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.unisolve.geometry.Point;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/**
 * The irreducible polynomials met lately. Work on one cell multiplies the same few, such as det J, again and again,
 * and dividing by them is far quicker than factoring.
 */
final class KnownFactors {
    private static final int REMEMBERED = 2000;

    /** Each with its value at one whole point, which must divide that of any multiple. */
    private static final Map<Polynomial, BigInteger> VALUES = new ConcurrentHashMap<>();

    private KnownFactors() {}

    static void add(Polynomial irreducible) {
        if (IntegerFactors.isBeyondReach(irreducible) && !Irreducibility.isProved(irreducible)) {
            return;
        }
        if (VALUES.size() > REMEMBERED) {
            VALUES.clear();
        }
        VALUES.computeIfAbsent(irreducible, KnownFactors::value);
    }

    /** A known proper factor of a polynomial with integer coefficients. */
    static Optional<Polynomial> dividing(Polynomial p) {
        BigInteger value = value(p);
        return VALUES.entrySet().stream()
                .filter(known -> known.getValue().signum() != 0
                        && value.remainder(known.getValue()).signum() == 0)
                .map(Map.Entry::getKey)
                .filter(known ->
                        known.degree() < p.degree() && p.divideExactly(known).isPresent())
                .findAny();
    }

    /** The value at one fixed whole point. */
    static Real at(Polynomial p) {
        Point point = Point.of(p.greatest(Monomial::variables), v -> Real.of(101 + 37L * v * v * v + 6L * v));
        return p.apply(point.monomialValues());
    }

    private static BigInteger value(Polynomial p) {
        return ((Rational) at(p)).numerator();
    }
}
