package org.unisolve.polynomial.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** Polynomials in one variable modulo a small prime, as arrays of residues with the constant first and no zero at the top. */
record PrimeField(long prime) {
    private static final long[] PRIMES = {10_007, 10_009, 10_037, 10_039, 10_061, 10_067, 10_069, 10_079};

    /** One of a few fields, which come round again as the number rises. */
    static PrimeField number(int index) {
        return new PrimeField(PRIMES[index % PRIMES.length]);
    }

    /** Of an integer. */
    long residue(Real number) {
        Rational whole = (Rational) number;
        return whole.fitsWords()
                ? Math.floorMod(whole.wordNumerator(), prime)
                : whole.numerator().mod(BigInteger.valueOf(prime)).longValue();
    }

    long[] sum(long[] a, long... b) {
        long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        addMultiple(sum, 0, 1, b);
        return reduced(sum);
    }

    long[] product(long[] a, long... b) {
        long[] product = new long[Math.max(0, a.length + b.length - 1)];
        for (int i = 0; i < b.length; i++) {
            addMultiple(product, i, b[i], a);
        }
        return reduced(product);
    }

    long[] remainder(long[] a, long[] b) {
        return divide(a, b, new long[a.length]);
    }

    long[] quotient(long[] a, long[] b) {
        long[] quotient = new long[a.length];
        divide(a, b, quotient);
        return reduced(quotient);
    }

    /** Fills in the quotient, and gives the remainder. */
    private long[] divide(long[] a, long[] b, long[] quotient) {
        long[] rest = a.clone();
        long inverse = inverse(b[b.length - 1]);
        for (int shift = a.length - b.length; shift >= 0; shift--) {
            quotient[shift] = rest[shift + b.length - 1] * inverse % prime;
            addMultiple(rest, shift, prime - quotient[shift], b);
        }
        return reduced(Arrays.copyOf(rest, Math.min(rest.length, b.length - 1)));
    }

    long[] monic(long[] a) {
        return product(a, inverse(a[a.length - 1]));
    }

    private long inverse(long a) {
        int p = (int) prime;
        int inverse = 1;
        // If p = q x + r, then the inverse of x is -q times that of r.
        for (int x = (int) a; x > 1; x = p % x) {
            inverse = inverse * (p - p / x) % p;
        }
        return inverse;
    }

    /** The inverse of a polynomial modulo another that is coprime to it. */
    long[] inverse(long[] a, long[] modulus) {
        long[] before = {};
        long[] factor = {1};
        long[] x = modulus;
        long[] y = remainder(a, modulus);
        while (y.length > 1) {
            long[] next = sum(before, product(product(quotient(x, y), prime - 1), factor));
            long[] rest = remainder(x, y);
            before = factor;
            factor = next;
            x = y;
            y = rest;
        }
        return product(factor, inverse(y[0]));
    }

    private long[] gcd(long[] a, long[] b) {
        return b.length == 0 ? monic(a) : gcd(b, remainder(a, b));
    }

    boolean isSquarefree(long[] a) {
        long[] derivative = new long[a.length - 1];
        Arrays.setAll(derivative, k -> (k + 1) * a[k + 1]);
        return gcd(a, reduced(derivative)).length == 1;
    }

    private long[] power(long[] base, BigInteger exponent, long[] modulus) {
        long[] power = {1};
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = remainder(product(power, power), modulus);
            power = exponent.testBit(bit) ? remainder(product(power, base), modulus) : power;
        }
        return power;
    }

    /** For a squarefree f, by degree k: the product of its irreducible factors of that degree, which divide t^(p^k) - t. */
    Map<Integer, long[]> factorsByDegree(long[] f) {
        Map<Integer, long[]> parts = new TreeMap<>();
        long[] rest = monic(f);
        long[][] frobenius = frobenius(rest);
        long[] power = {0, 1};
        for (int k = 1; 2 * k < rest.length; k++) {
            long[] next = new long[frobenius.length];
            for (int i = 0; i < power.length; i++) {
                addMultiple(next, 0, power[i], frobenius[i]);
            }
            power = reduced(next);
            long[] part = gcd(rest, sum(power, 0, prime - 1));
            if (part.length > 1) {
                parts.put(k, part);
                rest = quotient(rest, part);
            }
        }
        if (rest.length > 1) {
            parts.put(rest.length - 1, rest);
        }
        return parts;
    }

    /** The remainders of 1, t^p, t^2p and so on. Raising to the power p is linear, and this is its matrix. */
    private long[][] frobenius(long[] modulus) {
        long[] power = power(new long[] {0, 1}, BigInteger.valueOf(prime), modulus);
        long[][] images = new long[modulus.length - 1][];
        for (int i = 0; i < images.length; i++) {
            images[i] = i == 0 ? new long[] {1} : remainder(product(images[i - 1], power), modulus);
        }
        return images;
    }

    /** A bit for each degree that a divisor can have, given the {@link #factorsByDegree}. */
    static BigInteger sumsOfDegrees(Map<Integer, long[]> parts) {
        BigInteger sums = BigInteger.ONE;
        for (Map.Entry<Integer, long[]> part : parts.entrySet()) {
            for (int count = (part.getValue().length - 1) / part.getKey(); count > 0; count--) {
                sums = sums.or(sums.shiftLeft(part.getKey()));
            }
        }
        return sums;
    }

    /** Splits a product of irreducibles of one degree. A random polynomial is a square modulo about half of them. */
    List<long[]> factorsOfDegree(long[] part, int degree, Random random) {
        BigInteger half = BigInteger.valueOf(prime).pow(degree).shiftRight(1);
        while (part.length - 1 > degree) {
            long[] trial = reduced(random.longs(part.length - 1L, 0, prime).toArray());
            long[] some = gcd(part, sum(power(trial, half, part), prime - 1));
            if (some.length > 1 && some.length < part.length) {
                List<long[]> factors = new ArrayList<>(factorsOfDegree(some, degree, random));
                factors.addAll(factorsOfDegree(quotient(part, some), degree, random));
                return factors;
            }
        }
        return List.of(part);
    }

    /** The primes are so small that sums need reducing only at the end. */
    private static void addMultiple(long[] sum, int shift, long factor, long[] terms) {
        for (int j = 0; j < terms.length; j++) {
            sum[shift + j] += factor * terms[j];
        }
    }

    /** This changes the array, whose entries must not be negative. Barrett's quotient needs no division, and is at most 1 too small. */
    long[] reduced(long... a) {
        long reciprocal = Long.MAX_VALUE / prime * 2;
        int length = 0;
        for (int k = 0; k < a.length; k++) {
            long rest = a[k] - prime * Math.multiplyHigh(a[k], reciprocal);
            a[k] = rest < prime ? rest : rest - prime;
            length = a[k] == 0 ? length : k + 1;
        }
        return length == a.length ? a : Arrays.copyOf(a, length);
    }
}
