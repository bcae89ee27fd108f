package org.unisolve.linear;

import java.math.BigInteger;
import java.util.Arrays;
import org.unisolve.number.Lehmer;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** Brings a row of N / D to lowest terms. If D is long, the entries share the long gcds. */
record SharingReducer(int columns) implements Reconstruction.RowReducer {
    /** Up to this length of D, a gcd for each entry costs less than sharing does. */
    private static final int SHORT_BITS = 124;

    @Override
    public Real[] reduce(MixedRadixRow row, BigInteger denominator) {
        if (denominator.bitLength() > SHORT_BITS) {
            BigInteger[] numerators = new BigInteger[columns];
            Arrays.setAll(numerators, row::integer);
            return together(numerators, denominator);
        }
        Real[] reduced = new Real[columns];
        Arrays.setAll(reduced, j -> row.fraction(j, denominator));
        return reduced;
    }

    /** Once their common factor is out, what cancels from one numerator also divides the product of them all. */
    static Real[] together(BigInteger[] numerators, BigInteger denominator) {
        BigInteger common = denominator;
        for (BigInteger numerator : numerators) {
            common = common.bitLength() == 1 ? common : Lehmer.gcd(common, numerator.mod(common));
        }
        BigInteger bottom = denominator.divide(common);
        BigInteger[] tops = new BigInteger[numerators.length];
        BigInteger product = BigInteger.ONE;
        for (int j = 0; j < tops.length; j++) {
            tops[j] = numerators[j].divide(common);
            product =
                    tops[j].signum() == 0 ? product : product.multiply(tops[j]).mod(bottom);
        }
        BigInteger cancellable = Lehmer.gcd(product, bottom);
        Real[] reduced = Matrix.zeroRow(tops.length);
        for (int j = 0; j < tops.length; j++) {
            if (tops[j].signum() != 0) {
                BigInteger own = Lehmer.gcd(cancellable, tops[j].mod(cancellable));
                reduced[j] = Rational.inLowestTerms(tops[j].divide(own), bottom.divide(own));
            }
        }
        return reduced;
    }
}
