package org.unisolve.polynomial.factor;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.Internal;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/**
 * The irreducible polynomials met lately. Work on one cell multiplies the same few, such as det J, again and again,
 * and dividing by them is far quicker than factoring.
 */
@Internal
public final class KnownFactors {
    private static final int REMEMBERED = 2000;
    private static final int REMEMBERED_UNASKED = 100;

    private static final Map<Key, Values> VALUES = new ConcurrentHashMap<>();

    /** Whole numbers that divide those of any multiple: the first and last coefficients, and the value at one point. */
    private record Values(int degree, Rational first, Rational last, Lazy<Rational> atPoint) {
        static Values of(Polynomial p) {
            return new Values(
                    p.degree(),
                    (Rational) p.coefficient(0),
                    (Rational) p.coefficient(p.termCount() - 1),
                    new Lazy<>(() -> (Rational) at(p)));
        }

        boolean mayDivide(Values whole) {
            return degree < whole.degree
                    && divides(first, whole.first)
                    && divides(last, whole.last)
                    && !atPoint.get().isZero()
                    && divides(atPoint.get(), whole.atPoint.get());
        }

        private static boolean divides(Rational part, Rational whole) {
            return (part.fitsWords() && whole.fitsWords())
                    ? whole.wordNumerator() % part.wordNumerator() == 0
                    : whole.numerator().remainder(part.numerator()).signum() == 0;
        }
    }

    /** A polynomial's own hash is that of its monomials, which the entries of a matrix tend to share. */
    public record Key(Polynomial polynomial, int hash) {
        public static Key of(Polynomial p) {
            return new Key(p, 31 * p.hashCode() + p.fingerprint());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && hash == that.hash && polynomial.equals(that.polynomial);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private KnownFactors() {}

    /** For a polynomial that has not been seen to divide anything. Each one that is kept lengthens every search. */
    static void offer(Polynomial irreducible) {
        if (VALUES.size() < REMEMBERED_UNASKED) {
            remember(irreducible);
        }
    }

    /** A factor that the search has left whole is kept only if it proves irreducible. */
    public static void add(Polynomial factor) {
        if (!VALUES.containsKey(Key.of(factor))
                && (!IntegerFactors.isBeyondReach(factor) || Irreducibility.isProved(factor))) {
            remember(factor);
        }
    }

    private static void remember(Polynomial irreducible) {
        if (VALUES.size() > REMEMBERED) {
            forget();
        }
        VALUES.computeIfAbsent(Key.of(irreducible), key -> Values.of(irreducible));
    }

    public static void forget() {
        VALUES.clear();
    }

    /** A known proper factor of a polynomial with integer coefficients. */
    static Optional<Polynomial> dividing(Polynomial p) {
        if (p.degree() < 2) {
            return Optional.empty();
        }
        Values values = Values.of(p);
        for (Map.Entry<Key, Values> known : VALUES.entrySet()) {
            if (known.getValue().mayDivide(values)
                    && p.divideExactly(known.getKey().polynomial).isPresent()) {
                return Optional.of(known.getKey().polynomial);
            }
        }
        return Optional.empty();
    }

    /** The value at one fixed whole point. */
    public static Real at(Polynomial p) {
        return Point.of(p.leastMultiple().variables(), v -> Real.of(101 + 37L * v * v * v + 6L * v))
                .evaluate(Quotient.of(p));
    }
}
