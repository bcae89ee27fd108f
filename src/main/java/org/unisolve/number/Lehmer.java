package org.unisolve.number;

import java.math.BigInteger;
import org.unisolve.base.Internal;

/**
 * Lehmer's gcd. The leading 60 bits of two numbers give many steps of Euclid's algorithm, which are then applied at once and
 * in place. {@link BigInteger#gcd} passes over the numbers for every bit, and is many times slower.
 */
@Internal
public final class Lehmer {
    private static final int WORD_BITS = 62;
    private static final int LIMB_BITS = 30;
    private static final int LIMB_MASK = (1 << LIMB_BITS) - 1;

    /** Two numbers, lowest limb first. The first is the greater, and its last limb in use is not zero. */
    private int[] a;

    private int[] b;
    private int length;

    private Lehmer(BigInteger greater, BigInteger less) {
        length = (greater.bitLength() + LIMB_BITS - 1) / LIMB_BITS;
        a = limbs(greater, length);
        b = limbs(less, length);
    }

    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.signum() == 0 || second.signum() == 0) {
            return first.add(second).abs();
        }
        // Many denominators are mostly powers of two.
        BigInteger x = first.abs().shiftRight(first.getLowestSetBit());
        BigInteger y = second.abs().shiftRight(second.getLowestSetBit());
        return ofOrdered(x.max(y), x.min(y)).shiftLeft(Math.min(first.getLowestSetBit(), second.getLowestSetBit()));
    }

    private static BigInteger ofOrdered(BigInteger greater, BigInteger less) {
        BigInteger x = greater;
        BigInteger y = less;
        while (y.bitLength() > WORD_BITS) {
            BigInteger rest = x.remainder(y);
            x = y;
            y = rest;
            if (y.bitLength() > WORD_BITS) {
                Lehmer pair = new Lehmer(x, y);
                pair.reduce();
                x = pair.value(pair.a);
                y = pair.value(pair.b);
            }
        }
        if (y.signum() == 0) {
            return x;
        }
        return BigInteger.valueOf(
                Rational.gcd((x.bitLength() > WORD_BITS ? x.remainder(y) : x).longValue(), y.longValue()));
    }

    /** Shortens the two until they fit words, or until their leading bits give no step. */
    private void reduce() {
        while (length > 2) {
            int shift = Integer.SIZE - Integer.numberOfLeadingZeros(a[length - 1]);
            long x = leading(a, shift);
            long y = leading(b, shift);
            // x stands for p a + q b, and y for r a + s b. Any such steps keep the gcd.
            // The dropped bits move each by less than its greater factor, so above that it is not negative.
            long p = 1;
            long q = 0;
            long r = 0;
            long s = 1;
            while (y > 0) {
                long quotient = x / y;
                long nextY = x - quotient * y;
                long nextR = p - quotient * r;
                long nextS = q - quotient * s;
                if (nextY < Math.abs(nextS)) {
                    break;
                }
                x = y;
                p = r;
                q = s;
                y = nextY;
                r = nextR;
                s = nextS;
            }
            if (q == 0) {
                return;
            }
            combine(p, q, r, s);
        }
    }

    private long leading(int[] limbs, int shift) {
        return ((((long) limbs[length - 1] << LIMB_BITS) | limbs[length - 2]) << (LIMB_BITS - shift))
                | (limbs[length - 3] >>> shift);
    }

    /** The factors are below 2^30, since each is below a remainder that it multiplies to less than 2^60. */
    private void combine(long p, long q, long r, long s) {
        long first = 0;
        long second = 0;
        for (int i = 0; i < length; i++) {
            first = (first >> LIMB_BITS) + p * a[i] + q * b[i];
            second = (second >> LIMB_BITS) + r * a[i] + s * b[i];
            a[i] = (int) first & LIMB_MASK;
            b[i] = (int) second & LIMB_MASK;
        }
        while (a[length - 1] == 0 && b[length - 1] == 0) {
            length--;
        }
        int top = length - 1;
        while (top > 0 && a[top] == b[top]) {
            top--;
        }
        if (a[top] < b[top]) {
            int[] greater = b;
            b = a;
            a = greater;
        }
    }

    private static int[] limbs(BigInteger value, int count) {
        byte[] bytes = value.toByteArray();
        int[] limbs = new int[count];
        long waiting = 0;
        for (int i = 0, bits = 0, next = bytes.length - 1; i < count; i++, bits -= LIMB_BITS) {
            for (; bits < LIMB_BITS && next >= 0; bits += Byte.SIZE) {
                waiting |= (bytes[next--] & 0xFFL) << bits;
            }
            limbs[i] = (int) waiting & LIMB_MASK;
            waiting >>>= LIMB_BITS;
        }
        return limbs;
    }

    private BigInteger value(int[] limbs) {
        byte[] bytes = new byte[(length * LIMB_BITS + Byte.SIZE - 1) / Byte.SIZE];
        long waiting = 0;
        for (int i = bytes.length - 1, bits = 0, next = 0; i >= 0; i--, bits -= Byte.SIZE) {
            if (bits < Byte.SIZE && next < length) {
                waiting |= (long) limbs[next++] << bits;
                bits += LIMB_BITS;
            }
            bytes[i] = (byte) waiting;
            waiting >>>= Byte.SIZE;
        }
        return new BigInteger(1, bytes);
    }
}
