package org.unisolve.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.unisolve.base.Progress;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** Chooses how to multiply two matrices. */
final class Multiplication {
    /** The modular method costs about this many exact products for each entry that it reads or writes. */
    static final int PRODUCTS_PER_ENTRY = 2;

    /** The same for products in machine words. */
    private static final int WORD_PRODUCTS_PER_ENTRY = 40;

    static final int FEWEST_PRODUCTS = 4000;

    /** Products of fractions this short stay in machine words. */
    private static final int SMALL_BITS = 48;

    /** A product of formulas takes about as long as this many of short fractions. */
    private static final int SYMBOLIC_COST = 100;

    private Multiplication() {}

    static Matrix product(Matrix left, Matrix right) {
        return product(left, right, false);
    }

    /** @param symmetric whether the product is known to be, so that in symbols half of it is enough */
    static Matrix product(Matrix left, Matrix right, boolean symmetric) {
        int[][] support = supports(right);
        long products = 0;
        for (Real[] row : left.entries) {
            for (int k = 0; k < row.length; k++) {
                products += row[k].isZero() ? 0 : support[k].length;
            }
        }
        long entries = left.entryCount() + right.entryCount() + (long) left.rows() * right.columns();
        if (products > Math.max(FEWEST_PRODUCTS / 8, entries / 4) && products < WORD_PRODUCTS_PER_ENTRY * entries) {
            Optional<Matrix> product = WordProduct.of(left, right.transpose());
            if (product.isPresent()) {
                return product.get();
            }
        }
        boolean dense = products > FEWEST_PRODUCTS + PRODUCTS_PER_ENTRY * entries;
        if (dense
                || (products > 2L * left.rows() * right.columns()
                        && products > FEWEST_PRODUCTS / 8
                        && !(isSmall(left) && isSmall(right)))) {
            Optional<ScaledRows> rows = ScaledRows.of(left);
            Optional<ScaledRows> columns = rows.flatMap(found -> ScaledRows.of(right.transpose()));
            if (rows.isPresent() && columns.isPresent()) {
                return scaled(rows.get(), columns.get(), dense ? ModularProduct::of : ClearedProduct::of);
            }
        }
        return left.hasSymbols() || right.hasSymbols()
                ? withSymbols(left, right, support, products, symmetric)
                : plain(left, right, support, products);
    }

    /** Each entry is one sum of all its products. */
    private static Matrix withSymbols(Matrix left, Matrix right, int[][] support, long products, boolean symmetric) {
        if (products > FEWEST_PRODUCTS / 8) {
            SymbolicWork.checkProduct(left, right);
        }
        Progress progress = new Progress("multiplying in symbols, rows", left.rows());
        List<Real[]> rows = Parallel.map(left.rows(), SYMBOLIC_COST * products, i -> {
            Map<Integer, List<Real>> summands = new HashMap<>();
            for (int k = 0; k < left.columns(); k++) {
                Real factor = left.entries[i][k];
                for (int j : factor.isZero() ? new int[0] : support[k]) {
                    if (!symmetric || j >= i) {
                        summands.computeIfAbsent(j, key -> new ArrayList<>()).add(factor.times(right.entries[k][j]));
                    }
                }
            }
            Real[] row = Matrix.zeroRow(right.columns());
            summands.forEach((j, parts) -> row[j] = Real.sum(parts));
            if (products > FEWEST_PRODUCTS) {
                progress.step();
            }
            return row;
        });
        for (int i = 0; symmetric && i < rows.size(); i++) {
            for (int j = 0; j < i; j++) {
                rows.get(i)[j] = rows.get(j)[i];
            }
        }
        return new Matrix(rows.toArray(Real[][]::new), right.columns());
    }

    private static boolean isSmall(Matrix matrix) {
        return matrix.all(entry -> entry instanceof Rational && entry.size() < SMALL_BITS);
    }

    private static Matrix scaled(ScaledRows rows, ScaledRows columns, BinaryOperator<Matrix> method) {
        Matrix product = method.apply(rows.rational(), columns.rational());
        if (rows.isUnscaled() && columns.isUnscaled()) {
            return product;
        }
        return Matrix.of(
                product.rows(),
                product.columns(),
                (i, j) -> product.get(i, j)
                        .times(rows.factors().get(i))
                        .times(columns.factors().get(j)));
    }

    static Matrix plain(Matrix left, Matrix right) {
        return plain(left, right, supports(right), 0);
    }

    private static Matrix plain(Matrix left, Matrix right, int[][] support, long products) {
        List<Real[]> rows = Parallel.map(left.rows(), products, i -> {
            Real[] row = Matrix.zeroRow(right.columns());
            for (int k = 0; k < left.columns(); k++) {
                Real factor = left.entries[i][k];
                if (!factor.isZero()) {
                    for (int j : support[k]) {
                        row[j] = row[j].plus(factor.times(right.entries[k][j]));
                    }
                }
            }
            return row;
        });
        return new Matrix(rows.toArray(Real[][]::new), right.columns());
    }

    private static int[][] supports(Matrix matrix) {
        int[][] supports = new int[matrix.rows()][];
        int[] found = new int[matrix.columns()];
        for (int i = 0; i < supports.length; i++) {
            int count = 0;
            for (int j = 0; j < found.length; j++) {
                if (!matrix.entries[i][j].isZero()) {
                    found[count++] = j;
                }
            }
            supports[i] = Arrays.copyOf(found, count);
        }
        return supports;
    }
}
