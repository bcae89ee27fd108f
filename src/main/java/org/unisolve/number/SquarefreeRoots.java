package org.unisolve.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.internal.Parallel;

/**
 * The real roots of a squarefree rational polynomial with long coefficients, where a factorisation would take too long.
 */
@Internal
public final class SquarefreeRoots {
    private static final int BITS = 160;

    /** A sum of two roots is taken for a fraction if its denominator has at most this many bits. */
    private static final int SHORT_BITS = 48;

    /** Some coefficients, constant first, with all their real roots in rising order. */
    public record Factor(List<Real> coefficients, List<Real> roots) {}

    private SquarefreeRoots() {}

    /** The roots of a polynomial that is irreducible. */
    public static Factor ofIrreducible(List<Real> coefficients) {
        IntegerPolynomial p = IntegerPolynomial.of(Univariate.monic(coefficients.toArray(Real[]::new)));
        return factor(p, p.degree() <= 4 ? List.of() : RootIsolation.isolate(p));
    }

    /** The short factors of degree 1 and 2 with real roots, and then what is left, each with its roots. */
    public static List<Factor> split(List<Real> coefficients) {
        Real[] rest = Univariate.monic(coefficients.toArray(Real[]::new));
        IntegerPolynomial whole = IntegerPolynomial.of(rest);
        List<Enclosure> rough = RootIsolation.isolate(whole);
        List<Enclosure> roots = new ArrayList<>(
                Parallel.map(rough.size(), (long) Math.pow(rest.length, 3), i -> whole.narrow(rough.get(i), BITS)));
        List<Factor> factors = new ArrayList<>();
        for (int i = roots.size() - 1; i >= 0; i--) {
            for (int j = i; j >= 0; j--) {
                List<Enclosure> some = i == j ? List.of(roots.get(i)) : List.of(roots.get(j), roots.get(i));
                Optional<Real[]> guess = guess(some);
                if (guess.isEmpty()) {
                    continue;
                }
                Univariate.Division division = Univariate.divide(rest, guess.get());
                if (Univariate.trim(division.remainder()).length == 0 && holds(some, guess.get())) {
                    rest = division.quotient();
                    factors.add(ofIrreducible(List.of(guess.get())));
                    roots.removeAll(some);
                    i -= some.size() - 1;
                    break;
                }
            }
        }
        if (rest.length > 1) {
            factors.add(factor(IntegerPolynomial.of(rest), roots));
        }
        return factors;
    }

    private static boolean holds(List<Enclosure> enclosures, Real[] factor) {
        List<Real> roots = Roots.of(factor);
        return roots.size() == enclosures.size()
                && IntStream.range(0, roots.size())
                        .allMatch(k -> roots.get(k).compareTo(enclosures.get(k).lower()) >= 0
                                && roots.get(k).compareTo(enclosures.get(k).upper()) <= 0);
    }

    /** The monic polynomial with one or two roots, if its coefficients look like short fractions. */
    private static Optional<Real[]> guess(List<Enclosure> roots) {
        Enclosure first = roots.get(0).at(BITS);
        if (roots.size() == 1) {
            return shortFraction(first).map(Univariate::linear);
        }
        Enclosure second = roots.get(1).at(BITS);
        return shortFraction(first.plus(second))
                .flatMap(sum -> shortFraction(first.times(second))
                        .map(product -> new Real[] {product, sum.negate(), Rational.ONE}));
    }

    /** A continued fraction shows a short fraction by one outsized quotient. */
    private static Optional<Real> shortFraction(Enclosure value) {
        BigInteger a = BigInteger.ONE.shiftLeft(BITS);
        BigInteger b = value.low().mod(a);
        BigInteger before = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        while (denominator.bitLength() <= SHORT_BITS) {
            if (a.bitLength() - b.bitLength() > SHORT_BITS / 2) {
                BigInteger half = BigInteger.ONE.shiftLeft(BITS - 1);
                return Optional.of(
                        Real.of(value.low().multiply(denominator).add(half).shiftRight(BITS), denominator));
            }
            BigInteger[] division = a.divideAndRemainder(b);
            BigInteger next = before.add(division[0].multiply(denominator));
            a = b;
            b = division[1];
            before = denominator;
            denominator = next;
        }
        return Optional.empty();
    }

    private static Factor factor(IntegerPolynomial p, List<Enclosure> isolating) {
        return new Factor(
                List.of(p.toReals()),
                p.degree() <= 4
                        ? Roots.of(p.toReals())
                        : Surd.Root.all(p, isolating).stream().map(Surd::value).toList());
    }
}
