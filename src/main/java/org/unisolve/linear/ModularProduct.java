package org.unisolve.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unisolve.base.Progress;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** The product of rational matrices, taken modulo enough primes to hold any entry that it could have. */
final class ModularProduct {
    private ModularProduct() {}

    /** The product of {@code left} and the transpose of {@code columns}. */
    static Matrix of(Matrix left, Matrix columns) {
        IntegerRows a = new IntegerRows(left);
        IntegerRows b = new IntegerRows(columns);
        int needed = a.sumBits() + b.bits() + 2;
        List<Prime> primes = new ArrayList<>();
        for (BigInteger modulus = BigInteger.ONE; modulus.bitLength() <= needed; ) {
            Prime prime = Prime.number(primes.size());
            primes.add(prime);
            modulus = modulus.multiply(prime.big());
        }
        Progress progress = new Progress("multiplying " + left.rows() + " rows", primes.size());
        List<float[][]> products = Parallel.map(primes.size(), left.entryCount() * columns.rows() / 8, k -> {
            Prime prime = primes.get(k);
            float[][] product = Images.pack(multiply(a.modulo(prime), transpose(b.modulo(prime)), prime));
            progress.step();
            return product;
        });
        Images images = new Images();
        for (int k = 0; k < primes.size(); k++) {
            images.add(primes.get(k), products.get(k));
        }
        double[] one = images.residuesOf(BigInteger.ONE);
        List<Real[]> rows = Parallel.map(left.rows(), (long) left.rows() * columns.rows() * primes.size(), i -> {
            MixedRadixRow row = images.lift(i, one);
            Real[] entries = new Real[columns.rows()];
            Arrays.setAll(
                    entries,
                    j -> row.isZero(j)
                            ? Rational.ZERO
                            : row.fraction(j, a.denominator(i).multiply(b.denominator(j))));
            return entries;
        });
        return new Matrix(rows.toArray(Real[][]::new), columns.rows());
    }

    /** A band of the right factor stays in cache while every row of the left passes over it. */
    private static double[][] multiply(double[][] left, double[][] right, Prime prime) {
        double[][] product = new double[left.length][right[0].length];
        for (int band = 0; band < right.length; band += Prime.SAFE_PRODUCTS) {
            for (int i = 0; i < left.length; i++) {
                prime.accumulate(product[i], left[i], right, band, Math.min(band + Prime.SAFE_PRODUCTS, right.length));
            }
        }
        return product;
    }

    private static double[][] transpose(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int band = 0; band < rows.length; band += 16) {
            for (int j = 0; j < columns.length; j++) {
                for (int i = band; i < Math.min(band + 16, rows.length); i++) {
                    columns[j][i] = rows[i][j];
                }
            }
        }
        return columns;
    }
}
