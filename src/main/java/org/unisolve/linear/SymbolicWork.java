package org.unisolve.linear;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.internal.Limits;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;

/** Refuses work on matrices in symbols that would take many minutes, and give more formulas than anyone could read. */
final class SymbolicWork {
    private static final int FEWEST_SAMPLED = 200;
    private static final int SAMPLING = 41;

    private static final String EFFORT = "unisolve.effort";

    private SymbolicWork() {}

    /** The steps of an elimination nearly always grow, so the steps that are left are each counted as this one. */
    static void checkElimination(Real[][] rows, int pivot, int column, int stepsLeft) {
        long along = Stream.of(rows[pivot])
                .filter(Real::isSymbolic)
                .mapToLong(SymbolicWork::length)
                .sum();
        if (along > 0) {
            check("eliminating", (double) along * down(rows, column) * stepsLeft);
        }
    }

    static void checkProduct(Matrix left, Matrix right) {
        check("multiplying the matrices", products(left, right));
    }

    /** A few rows of the first product show how long the second would be, before the work of the first is spent. */
    static void checkProduct(Matrix left, Matrix middle, Matrix right) {
        if (left.rows() >= FEWEST_SAMPLED && left.hasSymbols()) {
            Matrix sample = left.selectRows(IntStream.iterate(0, i -> i < left.rows(), i -> i + SAMPLING)
                    .boxed()
                    .toList());
            check("multiplying the matrices", products(sample.times(middle), right) * left.rows() / sample.rows());
        }
    }

    private static double products(Matrix left, Matrix right) {
        double products = 0;
        for (int k = 0; k < left.columns(); k++) {
            double down = down(left.entries, k);
            products += down == 0
                    ? 0
                    : down
                            * Stream.of(right.entries[k])
                                    .mapToLong(SymbolicWork::length)
                                    .sum();
        }
        return products;
    }

    private static long down(Real[][] rows, int column) {
        return Stream.of(rows).mapToLong(row -> length(row[column])).sum();
    }

    private static long length(Real number) {
        if (number instanceof Symbolic formula) {
            return formula.length();
        }
        if (!number.isSymbolic()) {
            return number instanceof Rational && number.isZero() ? 0 : 1;
        }
        return number.terms().stream()
                .mapToLong(term -> term.coefficient() instanceof Symbolic formula ? formula.length() : 1)
                .sum();
    }

    private static void check(String work, double products) {

        if (products > Limits.SYMBOLIC_PRODUCTS && products > limit()) {
            throw new InputException(work + " in symbols would take about " + (long) (products / 1e6)
                    + " million products of terms, above the limit of " + limit() / 1_000_000
                    + " million; give numbers for some of the symbols, or multiply the limit by N with Java's option -D"
                    + EFFORT + "=N");
        }
    }

    private static long limit() {
        String effort = System.getProperty(EFFORT, "1");
        if (!effort.matches("[1-9]\\d{0,8}")) {
            throw new InputException(
                    "-D" + EFFORT + " must be a whole number from 1 to 999999999, not " + InputException.quote(effort));
        }
        return Long.parseLong(effort) * Limits.SYMBOLIC_PRODUCTS;
    }
}
