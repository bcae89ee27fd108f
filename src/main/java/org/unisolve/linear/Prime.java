package org.unisolve.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arithmetic modulo a prime below 2^24, on rows of residues.
 *
 * <p>Residues are whole numbers held in doubles, because the JIT vectorises those loops on every processor. A reduced
 * residue is at most about 2^23 in size, and no sum is allowed past 2^52, so nothing is ever rounded.
 */
final class Prime {
    /** How many products of reduced residues may be added to a reduced residue before it must be reduced again. */
    static final int SAFE_PRODUCTS = 48;

    private static final List<Prime> FOUND = new ArrayList<>();

    final int value;
    private final double reciprocal;

    private Prime(int value) {
        this.value = value;
        reciprocal = 1.0 / value;
    }

    /** The primes below 2^24, counted downwards from 0. */
    static synchronized Prime number(int index) {
        for (int candidate = FOUND.isEmpty() ? (1 << 24) - 1 : FOUND.get(FOUND.size() - 1).value - 2;
                FOUND.size() <= index;
                candidate -= 2) {
            int divisor = 3;
            while (divisor <= 4096 && candidate % divisor != 0) {
                divisor += 2;
            }
            if (divisor > 4096) {
                FOUND.add(new Prime(candidate));
            }
        }
        return FOUND.get(index);
    }

    BigInteger big() {
        return BigInteger.valueOf(value);
    }

    double reduce(double x) {
        return x - value * Math.rint(x * reciprocal);
    }

    double reduce(BigInteger x) {
        return reduce(
                x.bitLength() < Long.SIZE
                        ? (int) (x.longValue() % value)
                        : x.remainder(big()).intValue());
    }

    void reduce(double[] row) {
        scale(row, 1);
    }

    void scale(double[] row, double factor) {
        scale(row, factor, row.length);
    }

    /** Multiplies the first entries of a row by a factor, where the products stay below 2^52, and reduces them. */
    void scale(double[] row, double factor, int end) {
        double p = value;
        double inverse = reciprocal;
        for (int j = 0; j < end; j++) {
            double x = row[j] * factor;
            row[j] = x - p * Math.rint(x * inverse);
        }
    }

    /** Adds a multiple of one reduced row to the first entries of another, and leaves them reduced. */
    void addReduced(double[] target, double factor, double[] row, int end) {
        double p = value;
        double inverse = reciprocal;
        for (int j = 0; j < end; j++) {
            double x = target[j] + factor * row[j];
            target[j] = x - p * Math.rint(x * inverse);
        }
    }

    double inverse(double residue) {
        double result = 1;
        for (int bit = 1 << 23; bit > 0; bit >>= 1) {
            result = reduce(result * result);
            if (((value - 2) & bit) != 0) {
                result = reduce(result * residue);
            }
        }
        return result;
    }

    /** Adds factors[k] * rows[k] to a reduced row for every k in a range, and leaves it reduced. */
    void accumulate(double[] target, double[] factors, double[][] rows, int from, int to) {
        accumulate(target, factors, rows, from, to, target.length);
    }

    /** The same where the rows that are added are zero from some end onwards. */
    void accumulate(double[] target, double[] factors, double[][] rows, int from, int to, int end) {
        for (int start = from; start < to; start += SAFE_PRODUCTS) {
            if (addCombination(target, factors, rows, start, Math.min(to, start + SAFE_PRODUCTS), end)) {
                scale(target, 1, end);
            }
        }
    }

    /** The same without reducing. Returns whether any factor was non-zero. */
    private static boolean addCombination(
            double[] target, double[] factors, double[][] rows, int from, int to, int end) {
        int first = nextFactor(factors, from, to);
        boolean any = first < to;
        while (first < to) {
            int second = nextFactor(factors, first + 1, to);
            if (second == to) {
                addOne(target, factors[first], rows[first], end);
                break;
            }
            int third = nextFactor(factors, second + 1, to);
            int fourth = nextFactor(factors, third + 1, to);
            addFour(
                    target,
                    factors[first],
                    rows[first],
                    factors[second],
                    rows[second],
                    third < to ? factors[third] : 0,
                    rows[third < to ? third : first],
                    fourth < to ? factors[fourth] : 0,
                    rows[fourth < to ? fourth : first],
                    end);
            first = nextFactor(factors, fourth + 1, to);
        }
        return any;
    }

    /** The place of the next factor that is not zero, or else the end. */
    private static int nextFactor(double[] factors, int from, int to) {
        int k = from;
        while (k < to && factors[k] == 0) {
            k++;
        }
        return Math.min(k, to);
    }

    static void addOne(double[] target, double a, double[] x) {
        addOne(target, a, x, target.length);
    }

    private static void addOne(double[] target, double a, double[] x, int end) {
        for (int j = 0; j < end; j++) {
            target[j] += a * x[j];
        }
    }

    /** Four rows at a time, so that the target is loaded and stored a quarter as often. */
    private static void addFour(
            double[] target,
            double a,
            double[] w,
            double b,
            double[] x,
            double c,
            double[] y,
            double d,
            double[] z,
            int end) {
        for (int j = 0; j < end; j++) {
            target[j] += (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
        }
    }
}
