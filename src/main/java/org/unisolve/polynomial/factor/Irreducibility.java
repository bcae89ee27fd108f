package org.unisolve.polynomial.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.unisolve.number.Rational;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/**
 * A quick proof that a polynomial with integer coefficients is irreducible, which most are.
 *
 * <p>A factor of degree k stays one on any line along which the degree does not drop, and stays one modulo a prime. So
 * k is a sum of degrees of irreducible factors there, and a few lines leave no k.
 */
final class Irreducibility {
    private static final long[] PRIMES = {10_007, 10_009, 10_037, 10_039, 10_061, 10_067, 10_069, 10_079};
    private static final int LINES = 24;

    private final long prime;

    private Irreducibility(long prime) {
        this.prime = prime;
    }

    /** False means only that no proof was found. */
    static boolean isProved(Polynomial p) {
        int degree = p.degree();
        Random random = new Random(degree);
        BigInteger possible = BigInteger.ONE.shiftLeft(degree + 1).subtract(BigInteger.ONE);
        for (int line = 0; line < LINES && possible.bitCount() > 2; line++) {
            Irreducibility field = new Irreducibility(PRIMES[line % PRIMES.length]);
            long[] image = field.onLine(p, random);
            if (image.length == degree + 1 && field.gcd(image, field.derivative(image)).length == 1) {
                possible = possible.and(field.sumsOfDegrees(field.monic(image)));
            }
        }
        return possible.bitCount() <= 2;
    }

    private long[] onLine(Polynomial p, Random random) {
        long[][] line = new long[p.greatest(Monomial::variables)][];
        Arrays.setAll(line, v -> new long[] {random.nextLong(prime), random.nextLong(1, prime)});
        return trimmed(onLine(p, line, 0, 0, p.termCount()));
    }

    /** Horner's rule in one variable after another, for a run of terms that agree in the variables before this one. */
    private long[] onLine(Polynomial p, long[][] line, int variable, int from, int to) {
        if (variable == line.length) {
            Rational whole = (Rational) p.coefficient(from);
            return new long[] {
                whole.fitsWords()
                        ? Math.floorMod(whole.wordNumerator(), prime)
                        : whole.numerator().mod(BigInteger.valueOf(prime)).longValue()
            };
        }
        long[] sum = {};
        int start = from;
        for (int power = p.monomial(from).exponent(variable); power >= 0; power--) {
            int end = start;
            while (end < to && p.monomial(end).exponent(variable) == power) {
                end++;
            }
            sum = product(sum, line[variable]);
            sum = end > start ? sum(sum, onLine(p, line, variable + 1, start, end)) : sum;
            start = end;
        }
        return sum;
    }

    private long[] sum(long[] a, long[] b) {
        long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int k = 0; k < b.length; k++) {
            sum[k] = (sum[k] + b[k]) % prime;
        }
        return sum;
    }

    /** A bit for each degree that a divisor of a squarefree f can have. Factors of degree dividing k divide t^(p^k) - t. */
    private BigInteger sumsOfDegrees(long[] f) {
        int[] degreeOfAll = new int[f.length];
        BigInteger sums = BigInteger.ONE;
        int left = f.length - 1;
        long[][] images = frobenius(f);
        long[] power = {0, 1};
        for (int k = 1; 2 * k <= left; k++) {
            power = combination(power, images);
            long[] shifted = Arrays.copyOf(power, Math.max(2, power.length));
            shifted[1] = (shifted[1] + prime - 1) % prime;
            degreeOfAll[k] = gcd(f, trimmed(shifted)).length - 1;
            for (int j = 1; j < k; j++) {
                degreeOfAll[k] -= k % j == 0 ? degreeOfAll[j] : 0;
            }
            for (int count = degreeOfAll[k] / k; count > 0; count--) {
                sums = sums.or(sums.shiftLeft(k));
            }
            left -= degreeOfAll[k];
        }
        return sums.or(sums.shiftLeft(left));
    }

    /** The remainders of 1, t^p, t^2p and so on. Raising to the power p is linear, and this is its matrix. */
    private long[][] frobenius(long[] modulus) {
        long[] power = {1};
        for (long bit = Long.highestOneBit(prime); bit > 0; bit >>= 1) {
            power = remainder(product(power, power), modulus);
            power = (prime & bit) == 0 ? power : remainder(product(power, new long[] {0, 1}), modulus);
        }
        long[][] images = new long[modulus.length - 1][];
        for (int i = 0; i < images.length; i++) {
            images[i] = i == 0 ? new long[] {1} : remainder(product(images[i - 1], power), modulus);
        }
        return images;
    }

    private long[] combination(long[] weights, long[][] rows) {
        long[] sum = new long[rows.length];
        for (int i = 0; i < weights.length; i++) {
            addMultiple(sum, 0, weights[i], rows[i]);
        }
        return trimmed(reduced(sum));
    }

    private long[] product(long[] a, long[] b) {
        long[] product = new long[Math.max(0, a.length + b.length - 1)];
        for (int i = 0; i < a.length; i++) {
            addMultiple(product, i, a[i], b);
        }
        return reduced(product);
    }

    private long[] remainder(long[] a, long[] b) {
        long[] rest = a.clone();
        long inverse = inverse(b[b.length - 1]);
        for (int shift = a.length - b.length; shift >= 0; shift--) {
            addMultiple(rest, shift, prime - rest[shift + b.length - 1] % prime * inverse % prime, b);
        }
        return trimmed(reduced(Arrays.copyOf(rest, Math.min(rest.length, b.length - 1))));
    }

    /** The primes are so small that sums need reducing only at the end. */
    private static void addMultiple(long[] sum, int shift, long factor, long[] terms) {
        for (int j = 0; j < terms.length; j++) {
            sum[shift + j] += factor * terms[j];
        }
    }

    private long[] reduced(long[] a) {
        for (int k = 0; k < a.length; k++) {
            a[k] %= prime;
        }
        return a;
    }

    private long[] monic(long[] a) {
        return product(a, new long[] {inverse(a[a.length - 1])});
    }

    private long inverse(long a) {
        return a == 1 ? 1 : (prime - prime / a) * inverse(prime % a) % prime;
    }

    private long[] gcd(long[] a, long[] b) {
        return b.length == 0 ? a : gcd(b, remainder(a, b));
    }

    private long[] derivative(long[] a) {
        return trimmed(
                IntStream.range(1, a.length).mapToLong(k -> k * a[k] % prime).toArray());
    }

    private static long[] trimmed(long[] a) {
        int length = a.length;
        while (length > 0 && a[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(a, length);
    }
}
