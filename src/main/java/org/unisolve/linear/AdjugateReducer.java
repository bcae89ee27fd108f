package org.unisolve.linear;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.unisolve.number.Lehmer;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * Brings the entries of N / D to lowest terms, where D is a determinant, without a huge gcd for each.
 *
 * <p>By Jacobi's theorem the 2 by 2 minors of an adjugate are multiples of the determinant. So a prime that divides
 * both D and N[i][j] divides N[i][0] * N[0][j], and only the small part of D made of such primes can cancel.
 */
final class AdjugateReducer implements Reconstruction.RowReducer {
    private final int size;
    private final BigInteger sharedWithFirstRow;

    AdjugateReducer(MixedRadixRow firstRow, int size, BigInteger determinant) {
        this.size = size;
        BigInteger product = BigInteger.ONE;
        for (int j = 0; j < size; j++) {
            product = product.multiply(firstRow.integer(j)).mod(determinant);
        }
        sharedWithFirstRow = Lehmer.gcd(product, determinant);
    }

    @Override
    public Real[] reduce(MixedRadixRow row, BigInteger determinant) {
        BigInteger cancellable =
                partMadeOf(sharedWithFirstRow.multiply(Lehmer.gcd(row.integer(0), determinant)), determinant);
        Map<BigInteger, BigInteger> denominators = new HashMap<>();
        Real[] reduced = new Real[size];
        for (int j = 0; j < size; j++) {
            BigInteger numerator = row.integer(j);
            BigInteger common = Lehmer.gcd(numerator, cancellable);
            reduced[j] = Rational.inLowestTerms(
                    common.bitLength() == 1 ? numerator : numerator.divide(common),
                    denominators.computeIfAbsent(common, determinant::divide));
        }
        return reduced;
    }

    /** The greatest divisor of a number whose primes all divide {@code primes}. */
    private static BigInteger partMadeOf(BigInteger primes, BigInteger number) {
        BigInteger part = Lehmer.gcd(primes, number);
        for (BigInteger previous = BigInteger.ONE; !part.equals(previous); ) {
            previous = part;
            part = Lehmer.gcd(part.multiply(part), number);
        }
        return part;
    }
}
