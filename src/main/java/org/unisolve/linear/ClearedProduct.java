package org.unisolve.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unisolve.internal.Parallel;
import org.unisolve.number.CommonDenominator;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** The product of sparse matrices of long fractions. With denominators cleared, each entry needs one gcd, not one for each term. */
final class ClearedProduct {
    private record Row(int[] support, BigInteger[] integers, BigInteger denominator) {
        static Row of(Real[] entries) {
            CommonDenominator common = CommonDenominator.of(entries);
            BigInteger[] integers = new BigInteger[entries.length];
            Arrays.setAll(integers, j -> common.numeratorOf((Rational) entries[j]));
            return new Row(
                    IntStream.range(0, entries.length)
                            .filter(j -> integers[j].signum() != 0)
                            .toArray(),
                    integers,
                    common.value());
        }

        Real dot(Row other) {
            BigInteger sum = BigInteger.ZERO;
            for (int k : support.length < other.support.length ? support : other.support) {
                if (integers[k].signum() != 0 && other.integers[k].signum() != 0) {
                    sum = sum.add(integers[k].multiply(other.integers[k]));
                }
            }
            return sum.signum() == 0 ? Rational.ZERO : Real.of(sum, denominator.multiply(other.denominator));
        }
    }

    private ClearedProduct() {}

    /** The product of {@code left} and the transpose of {@code columns}. */
    static Matrix of(Matrix left, Matrix columns) {
        List<Row> right = Arrays.stream(columns.entries).map(Row::of).toList();
        List<Real[]> rows = Parallel.map(
                left.rows(),
                50L * left.rows() * columns.rows(),
                i -> right.stream().map(Row.of(left.entries[i])::dot).toArray(Real[]::new));
        return new Matrix(rows.toArray(Real[][]::new), columns.rows());
    }
}
