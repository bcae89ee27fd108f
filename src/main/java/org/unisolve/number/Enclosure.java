package org.unisolve.number;

import java.math.BigInteger;

/** The interval from low / 2^bits to high / 2^bits. Operations round outwards, so it always holds the true value. */
record Enclosure(BigInteger low, BigInteger high, int bits) {
    Enclosure plus(Enclosure other) {
        return new Enclosure(low.add(other.low), high.add(other.high), bits);
    }

    Enclosure times(Enclosure other) {
        BigInteger a = low.multiply(other.low);
        BigInteger b = low.multiply(other.high);
        BigInteger c = high.multiply(other.low);
        BigInteger d = high.multiply(other.high);
        return new Enclosure(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)), 2 * bits).at(bits);
    }

    Enclosure negate() {
        return new Enclosure(high.negate(), low.negate(), bits);
    }

    /** For an interval that does not hold zero. */
    Enclosure inverse() {
        BigInteger one = BigInteger.ONE.shiftLeft(2 * bits);
        return new Enclosure(
                one.divide(high).subtract(BigInteger.ONE), one.divide(low).add(BigInteger.ONE), bits);
    }

    Enclosure sqrt() {
        BigInteger below = SquareRoots.floor(low.max(BigInteger.ZERO).shiftLeft(bits));
        return new Enclosure(below, SquareRoots.floor(high.shiftLeft(bits)).add(BigInteger.ONE), bits);
    }

    /** The same interval in other units. */
    Enclosure at(int newBits) {
        return new Enclosure(
                low.shiftLeft(newBits - bits),
                high.negate().shiftLeft(newBits - bits).negate(),
                newBits);
    }

    /** The sign of everything inside, or 0 if the interval holds zero. */
    int signum() {
        return low.signum() == high.signum() ? low.signum() : 0;
    }

    Rational lower() {
        return Real.of(low, BigInteger.ONE.shiftLeft(bits));
    }

    Rational upper() {
        return Real.of(high, BigInteger.ONE.shiftLeft(bits));
    }
}
