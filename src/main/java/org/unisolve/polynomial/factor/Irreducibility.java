package org.unisolve.polynomial.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/**
 * A quick proof that a polynomial with integer coefficients is irreducible, which most are.
 *
 * <p>A factor of degree k stays one on any line along which the degree does not drop, and stays one modulo a prime. So
 * k is a sum of degrees of irreducible factors there, and a few lines leave no k.
 */
final class Irreducibility {
    private static final int LINES = 24;

    private Irreducibility() {}

    /** False means only that no proof was found. */
    static boolean isProved(Polynomial p) {
        int degree = p.degree();
        Random random = new Random(degree);
        long[][] line = new long[p.leastMultiple().variables()][];
        BigInteger possible = BigInteger.ONE.shiftLeft(degree + 1).subtract(BigInteger.ONE);
        for (int trial = 0; trial < LINES && possible.bitCount() > 2; trial++) {
            PrimeField field = PrimeField.number(trial);
            Arrays.setAll(line, v -> new long[] {random.nextLong(field.prime()), random.nextLong(1, field.prime())});
            long[] image = onLine(p, field, line, 0, 0, p.termCount());
            if (image.length == degree + 1 && field.isSquarefree(image)) {
                possible = possible.and(PrimeField.sumsOfDegrees(field.factorsByDegree(image)));
            }
        }
        return possible.bitCount() <= 2;
    }

    /** Horner's rule in one variable after another, for a run of terms that agree in the variables before this one. */
    private static long[] onLine(Polynomial p, PrimeField field, long[][] line, int first, int from, int to) {
        // The first term of the run is the greatest, so a variable that it lacks before its own is in no term.
        Monomial greatest = p.monomial(from);
        int variable = first;
        while (variable < line.length && greatest.exponent(variable) == 0) {
            variable++;
        }
        if (variable == line.length) {
            return field.reduced(field.residue(p.coefficient(from)));
        }
        long[] sum = {};
        int start = from;
        for (int power = greatest.exponent(variable); power >= 0; power--) {
            int end = start;
            while (end < to && p.monomial(end).exponent(variable) == power) {
                end++;
            }
            sum = sum.length == 0 ? sum : field.product(sum, line[variable]);
            if (end > start) {
                long[] inner = onLine(p, field, line, variable + 1, start, end);
                sum = sum.length == 0 ? inner : field.sum(sum, inner);
            }
            start = end;
        }
        return sum;
    }
}
