package org.unisolve.number;

import java.math.BigInteger;
import org.unisolve.base.InputException;
import org.unisolve.internal.Limits;

/** Takes square roots, bringing square factors out from under the sign. */
final class SquareRoots {
    private static final long TRIAL_LIMIT = 10_000;

    private SquareRoots() {}

    static Real of(Real value) {
        if (value.isZero()) {
            return Rational.ZERO;
        }
        if (Signs.of(value).orElse(1) < 0) {
            throw new InputException("the square root of the negative number " + InputException.quote(value.toString())
                    + " is not real");
        }
        if (value instanceof Rational rational) {
            return ofInteger(rational.numerator())
                    .times(ofInteger(rational.denominator()))
                    .over(Real.of(rational.denominator()));
        }
        if (value instanceof Symbolic symbolic) {
            return ofSymbolic(symbolic);
        }
        // With the content outside, multiples of one radicand share a surd.
        Real content = value.isSymbolic()
                ? Rational.ONE
                : Term.content(value.terms().stream().map(Term::coefficient).toList());
        Surd surd = new Surd.SquareRoot(value.over(content), false);
        Limits.check(
                "the depth of nested square roots", surd.depth / 2, Integer.numberOfTrailingZeros(Limits.FIELD_DEGREE));
        return of(content).times(surd.value());
    }

    private static Real ofSymbolic(Symbolic value) {
        Symbolic.Factors factors = value.factors();
        Real outside = of(factors.constant().abs());
        Real inside = Real.of(factors.constant().signum());
        for (Symbolic.Factor factor : factors.powers()) {
            // A square whose base may be negative stays under the sign, which then stands for the absolute value.
            int pairs = factor.base().knownSign().isPresent() ? Math.floorDiv(factor.exponent(), 2) : 0;
            outside = pairs == 0 ? outside : outside.times(factor.base().abs().pow(pairs));
            inside = inside.times(factor.base().pow(factor.exponent() - 2 * pairs));
        }
        return inside instanceof Rational ? outside : outside.times(new Surd.SquareRoot(inside, false).value());
    }

    /** The whole part of a root. That of the upper half of the bits needs one of Newton's steps, where Java's method takes many. */
    static BigInteger floor(BigInteger square) {
        int dropped = square.bitLength() / 4;
        if (square.bitLength() < Long.SIZE) {
            return square.sqrt();
        }
        BigInteger above =
                floor(square.shiftRight(2 * dropped)).add(BigInteger.ONE).shiftLeft(dropped);
        BigInteger root = above.add(square.divide(above)).shiftRight(1);
        while (root.multiply(root).compareTo(square) > 0) {
            root = root.subtract(BigInteger.ONE);
        }
        return root;
    }

    private static boolean divides(long divisor, BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? value.longValue() % divisor == 0
                : value.remainder(BigInteger.valueOf(divisor)).signum() == 0;
    }

    private static Real ofInteger(BigInteger value) {
        BigInteger below = floor(value);
        if (below.pow(2).equals(value)) {
            return Real.of(below);
        }
        Real root = Rational.ONE;
        BigInteger rest = value;
        for (long trial = 2;
                trial < TRIAL_LIMIT && (rest.bitLength() > Integer.SIZE || rest.longValue() >= trial * trial);
                trial += 1 + trial % 2) {
            int count = 0;
            for (; divides(trial, rest); count++) {
                rest = rest.divide(BigInteger.valueOf(trial));
            }
            if (count > 0) {
                root = root.times(
                        new Surd.SquareRoot(Real.of(trial), true).value().pow(count));
            }
        }
        BigInteger whole = floor(rest);
        if (whole.multiply(whole).equals(rest)) {
            return root.times(Real.of(whole));
        }
        boolean prime = rest.compareTo(BigInteger.valueOf(TRIAL_LIMIT * TRIAL_LIMIT)) < 0;
        return root.times(new Surd.SquareRoot(Real.of(rest), prime).value());
    }
}
