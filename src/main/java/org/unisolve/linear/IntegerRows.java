package org.unisolve.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.unisolve.internal.Parallel;
import org.unisolve.number.CommonDenominator;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** A rational matrix with one denominator a row, its integers cut into limbs so that residues are quick to take. */
final class IntegerRows {
    private static final int LIMB_BITS = 24;
    private static final int LIMB_MASK = (1 << LIMB_BITS) - 1;

    /** {@code limbs[t][j]} is the signed multiple of 2^(24 t) in entry j, and every entry is below 2^bits in size. */
    private record Row(BigInteger denominator, double[][] limbs, int bits) {}

    private final List<Row> rows;
    private final int columns;

    IntegerRows(Matrix matrix) {
        columns = matrix.columns();
        rows = Parallel.map(matrix.rows(), matrix.entryCount(), i -> split(matrix.entries[i]));
    }

    private static Row split(Real[] entries) {
        CommonDenominator common = CommonDenominator.of(entries);
        List<double[]> limbs = new ArrayList<>();
        int bits = 0;
        for (int j = 0; j < entries.length; j++) {
            Rational entry = (Rational) entries[j];
            if (entry.isZero()) {
                continue;
            }
            if (common.word() != 0 && entry.fitsWords()) {
                long size = Math.abs(entry.wordNumerator());
                long factor = common.word() / entry.wordDenominator();
                long low = size * factor;
                long high = Math.multiplyHigh(size, factor);
                bits = Math.max(
                        bits, high != 0 ? 128 - Long.numberOfLeadingZeros(high) : 64 - Long.numberOfLeadingZeros(low));
                for (int t = 0; (low | high) != 0; t++) {
                    limb(limbs, t, entries.length)[j] = entry.signum() * (int) (low & LIMB_MASK);
                    low = (low >>> LIMB_BITS) | (high << (64 - LIMB_BITS));
                    high >>>= LIMB_BITS;
                }
            } else {
                BigInteger size = common.numeratorOf(entry).abs();
                bits = Math.max(bits, size.bitLength());
                byte[] bytes = size.toByteArray();
                for (int t = 0, last = bytes.length - 1; LIMB_BITS * t < size.bitLength(); t++, last -= 3) {
                    int digit = (bytes[last] & 0xFF)
                            | (last < 1 ? 0 : (bytes[last - 1] & 0xFF) << 8)
                            | (last < 2 ? 0 : (bytes[last - 2] & 0xFF) << 16);
                    limb(limbs, t, entries.length)[j] = entry.signum() * digit;
                }
            }
        }
        return new Row(common.value(), limbs.toArray(double[][]::new), bits);
    }

    private static double[] limb(List<double[]> limbs, int index, int length) {
        if (index == limbs.size()) {
            limbs.add(new double[length]);
        }
        return limbs.get(index);
    }

    BigInteger denominator(int row) {
        return rows.get(row).denominator;
    }

    int denominatorBits() {
        return rows.stream().mapToInt(row -> row.denominator.bitLength()).max().orElse(0);
    }

    /** Every integer entry is below 2^bits in size. */
    int bits() {
        return rows.stream().mapToInt(Row::bits).max().orElse(0);
    }

    /** Every sum of the sizes along a row is below 2^sumBits. */
    int sumBits() {
        return bits() + 32 - Integer.numberOfLeadingZeros(columns);
    }

    /** An upper bound on the sum of the squares along a row, from the leading 24 bits of its entries. */
    BigInteger squaredLengthBound(int index) {
        Row row = rows.get(index);
        int shift = Math.max(0, row.bits - LIMB_BITS);
        int lowest = shift / LIMB_BITS;
        long sum = 0;
        for (int j = 0; j < columns && row.limbs.length > 0; j++) {
            long leading = 0;
            for (int t = row.limbs.length - 1; t >= lowest; t--) {
                leading = (leading << LIMB_BITS) + (long) Math.abs(row.limbs[t][j]);
            }
            leading = (leading >> (shift % LIMB_BITS)) + (shift > 0 ? 1 : 0);
            sum = Math.addExact(sum, leading * leading);
        }
        return BigInteger.valueOf(sum).shiftLeft(2 * shift);
    }

    double[][] modulo(Prime prime) {
        double[] weights = limbWeights(prime);
        double[][] residues = new double[rows.size()][columns];
        for (int i = 0; i < residues.length; i++) {
            addResidues(i, prime, weights, residues[i]);
        }
        return residues;
    }

    /** Gives each row's residues in turn, with its number. The same array is used for them all. */
    void forEachModulo(Prime prime, ObjIntConsumer<double[]> action) {
        double[] weights = limbWeights(prime);
        double[] residues = new double[columns];
        for (int i = 0; i < rows.size(); i++) {
            Arrays.fill(residues, 0);
            addResidues(i, prime, weights, residues);
            action.accept(residues, i);
        }
    }

    private double[] limbWeights(Prime prime) {
        double[] weights = new double[bits() / LIMB_BITS + 1];
        weights[0] = 1;
        for (int t = 1; t < weights.length; t++) {
            weights[t] = prime.reduce(weights[t - 1] * (1 << LIMB_BITS));
        }
        return weights;
    }

    private void addResidues(int row, Prime prime, double[] weights, double[] target) {
        // A limb is twice the size of a residue, so half as many products are safe.
        int step = Prime.SAFE_PRODUCTS / 2;
        double[][] limbs = rows.get(row).limbs;
        for (int t = 0; t < limbs.length; t += step) {
            prime.accumulate(target, weights, limbs, t, Math.min(t + step, limbs.length));
        }
    }
}
