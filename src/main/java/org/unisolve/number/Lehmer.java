package org.unisolve.number;

import java.math.BigInteger;
import org.unisolve.base.Internal;

/**
 * Lehmer's gcd. The leading 62 bits of two numbers give many steps of Euclid's algorithm, which are then applied at once.
 * {@link BigInteger#gcd} passes over the numbers for every bit, and is several times slower.
 */
@Internal
public final class Lehmer {
    private static final int WORD_BITS = 62;

    private Lehmer() {}

    public static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger a = first.abs().max(second.abs());
        BigInteger b = first.abs().min(second.abs());
        while (b.bitLength() > WORD_BITS) {
            int shift = a.bitLength() - WORD_BITS;
            long x = a.shiftRight(shift).longValue();
            long y = b.shiftRight(shift).longValue();
            long p = 1;
            long q = 0;
            long r = 0;
            long s = 1;
            // A quotient is certain if it is the same at both ends of the range that the dropped bits allow.
            while (y + r > 0 && y + s > 0 && Math.abs(s) < 1L << 30) {
                long quotient = (x + p) / (y + r);
                if (quotient != (x + q) / (y + s)) {
                    break;
                }
                long nextR = p - quotient * r;
                long nextS = q - quotient * s;
                long nextY = x - quotient * y;
                p = r;
                q = s;
                x = y;
                r = nextR;
                s = nextS;
                y = nextY;
            }
            BigInteger next = q == 0 ? a.mod(b) : combination(a, r, b, s);
            a = q == 0 ? b : combination(a, p, b, q);
            b = next;
        }
        return b.signum() == 0 ? a : BigInteger.valueOf(Rational.gcd(a.mod(b).longValue(), b.longValue()));
    }

    private static BigInteger combination(BigInteger a, long p, BigInteger b, long q) {
        return a.multiply(BigInteger.valueOf(p)).add(b.multiply(BigInteger.valueOf(q)));
    }
}
