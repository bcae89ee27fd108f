package org.unisolve.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** The product of rational matrices whose rows and columns, cleared of denominators, fit machine words. */
final class WordProduct {
    /** With integers this short, a sum of up to 2^15 products fits 128 bits. */
    private static final int BITS = 55;

    private static final int LONGEST = 1 << 15;

    private record Row(long[] integers, int[] support, long denominator, int bits) {}

    private WordProduct() {}

    /** The product of {@code left} and the transpose of {@code columns}, if their numbers are short enough. */
    static Optional<Matrix> of(Matrix left, Matrix columns) {
        Row[] a = left.columns() <= LONGEST ? cleared(left) : null;
        Row[] b = a == null ? null : cleared(columns);
        if (a == null || b == null) {
            return Optional.empty();
        }
        List<Real[]> rows = Parallel.map(a.length, left.entryCount() * b.length / 8, i -> {
            Real[] row = new Real[b.length];
            for (int j = 0; j < row.length; j++) {
                row[j] = dot(a[i], b[j]);
            }
            return row;
        });
        return Optional.of(new Matrix(rows.toArray(new Real[0][]), b.length));
    }

    private static Row @Nullable [] cleared(Matrix matrix) {
        Row[] rows = new Row[matrix.rows()];
        for (int i = 0; i < rows.length; i++) {
            Row row = cleared(matrix.entries[i]);
            if (row == null) {
                return null;
            }
            rows[i] = row;
        }
        return rows;
    }

    private static @Nullable Row cleared(Real[] entries) {
        long common = 1;
        int[] support = new int[entries.length];
        int count = 0;
        for (int j = 0; j < entries.length; j++) {
            if (!(entries[j] instanceof Rational entry && entry.fitsWords())) {
                return null;
            }
            if (!entry.isZero()) {
                support[count++] = j;
                if (common % entry.wordDenominator() != 0) {
                    long factor = Real.of(common, entry.wordDenominator()).wordDenominator();
                    if (!isShort(common, factor)) {
                        return null;
                    }
                    common *= factor;
                }
            }
        }
        long[] integers = new long[entries.length];
        long sizes = 0;
        for (int k = 0; k < count; k++) {
            Rational entry = (Rational) entries[support[k]];
            long factor = common / entry.wordDenominator();
            if (!isShort(entry.wordNumerator(), factor)) {
                return null;
            }
            integers[support[k]] = entry.wordNumerator() * factor;
            sizes |= Math.abs(integers[support[k]]);
        }
        return new Row(integers, Arrays.copyOf(support, count), common, bits(sizes));
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    private static boolean isShort(long a, long b) {
        return bits(a) + bits(b) <= BITS;
    }

    private static Real dot(Row a, Row b) {
        int[] support = a.support.length < b.support.length ? a.support : b.support;
        if (a.bits + b.bits + bits(support.length) >= Long.SIZE) {
            return wideDot(a, b, support);
        }
        long sum = 0;
        if (2 * support.length > a.integers.length) {
            for (int k = 0; k < a.integers.length; k++) {
                sum += a.integers[k] * b.integers[k];
            }
            return fraction(sum, a, b);
        }
        for (int k : support) {
            sum += a.integers[k] * b.integers[k];
        }
        return fraction(sum, a, b);
    }

    private static Real wideDot(Row a, Row b, int[] support) {
        long low = 0;
        long high = 0;
        for (int k : support) {
            long product = a.integers[k] * b.integers[k];
            long sum = low + product;
            long carry = ((low & product) | ((low | product) & ~sum)) >>> 63;
            high += Math.multiplyHigh(a.integers[k], b.integers[k]) + carry;
            low = sum;
        }
        if (high != low >> 63) {
            BigInteger sum =
                    BigInteger.valueOf(high + (low >>> 63)).shiftLeft(Long.SIZE).add(BigInteger.valueOf(low));
            return Real.of(sum, BigInteger.valueOf(a.denominator).multiply(BigInteger.valueOf(b.denominator)));
        }
        return fraction(low, a, b);
    }

    private static Real fraction(long sum, Row a, Row b) {
        return bits(a.denominator) + bits(b.denominator) < Long.SIZE - 1
                ? Real.of(sum, a.denominator * b.denominator)
                : Real.of(sum, b.denominator).times(Real.of(1, a.denominator));
    }
}
