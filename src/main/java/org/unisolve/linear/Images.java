package org.unisolve.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One matrix modulo several primes, and its integer entries by the Chinese remainder theorem. */
final class Images {
    private final List<Prime> primes = new ArrayList<>();
    private final List<float[][]> residues = new ArrayList<>();
    /** For prime i: minus the products of the first 0, 1, ... primes, then the inverse of the product of all before it. */
    private final List<double[]> weights = new ArrayList<>();

    private BigInteger modulus = BigInteger.ONE;

    /** Floats hold reduced residues exactly, in half the memory. */
    static float[][] pack(double[][] rows) {
        float[][] packed = new float[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            packed[i] = new float[rows[i].length];
            for (int j = 0; j < packed[i].length; j++) {
                packed[i][j] = (float) rows[i][j];
            }
        }
        return packed;
    }

    void add(Prime prime, float[][] image) {
        double[] weight = new double[primes.size() + 1];
        double product = 1;
        for (int t = 0; t < primes.size(); t++) {
            weight[t] = -product;
            product = prime.reduce(product * primes.get(t).value);
        }
        weight[primes.size()] = prime.inverse(product);
        weights.add(weight);
        primes.add(prime);
        residues.add(image);
        modulus = modulus.multiply(prime.big());
    }

    int count() {
        return primes.size();
    }

    int rows() {
        return residues.get(0).length;
    }

    int columns() {
        return residues.get(0)[0].length;
    }

    BigInteger modulus() {
        return modulus;
    }

    /** The residues of an integer, one for each prime. */
    double[] residuesOf(BigInteger value) {
        return primes.stream().mapToDouble(prime -> prime.reduce(value)).toArray();
    }

    /** A row times a multiplier, given by its residues, as the integers nearest zero. */
    MixedRadixRow lift(int row, double[] multiplier) {
        double[][] digits = new double[count()][columns()];
        int used = 0;
        for (int i = 0; i < digits.length; i++) {
            Prime prime = primes.get(i);
            float[] source = residues.get(i)[row];
            for (int j = 0; j < source.length; j++) {
                digits[i][j] = source[j];
            }
            prime.scale(digits[i], multiplier[i]);
            prime.accumulate(digits[i], weights.get(i), digits, 0, used);
            prime.scale(digits[i], weights.get(i)[i]);
            for (int j = 0; j < source.length && used <= i; j++) {
                if (digits[i][j] != 0) {
                    used = i + 1;
                }
            }
        }
        return new MixedRadixRow(digits, used, primes);
    }

    /** A few fixed combinations of all the entries. Their denominators are very likely to cover those of the matrix. */
    static float[][] probes(double[][] rows, Prime prime, int count) {
        Random random = new Random(count);
        double[][] probes = new double[1][count];
        for (int k = 0; k < count; k++) {
            double[] combined = new double[rows[0].length];
            double[] factors = new double[rows.length];
            Arrays.setAll(factors, i -> random.nextInt(64));
            prime.accumulate(combined, factors, rows, 0, rows.length);
            for (double entry : combined) {
                probes[0][k] += entry * random.nextInt(64);
            }
        }
        prime.reduce(probes[0]);
        return pack(probes);
    }
}
