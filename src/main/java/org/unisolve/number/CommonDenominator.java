package org.unisolve.number;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.unisolve.base.Internal;

/** The least common denominator of some rationals, which are then whole numbers over it. It is for use on one thread. */
@Internal
public final class CommonDenominator {
    private BigInteger value = BigInteger.ONE;

    /** The value while it fits a word, and then 0. */
    private long word = 1;

    /** Long denominators repeat, and dividing by them is dear. This holds those that are known to go, with any known quotient. */
    private final Map<BigInteger, BigInteger> quotients = new HashMap<>();

    public static CommonDenominator of(Real[] rationals) {
        CommonDenominator common = new CommonDenominator();
        for (Real rational : rationals) {
            common.include((Rational) rational);
        }
        return common;
    }

    /** All numbers must be included before any numerator is asked for. */
    public void include(Rational number) {
        if (number.isInteger() || (word != 0 && number.fitsWords() && word % number.wordDenominator() == 0)) {
            return;
        }
        if (word != 0 && number.fitsWords()) {
            long factor = number.wordDenominator() / Rational.gcd(word, number.wordDenominator());
            if (Rational.productFits(word, factor)) {
                word *= factor;
                value = BigInteger.valueOf(word);
                return;
            }
        }
        BigInteger bottom = number.denominator();
        if (word != 0 || quotients.put(bottom, BigInteger.ZERO) == null) {
            BigInteger rest = value.remainder(bottom);
            if (rest.signum() != 0) {
                value = value.multiply(bottom.divide(Lehmer.gcd(bottom, rest)));
                word = value.bitLength() <= Rational.WORD_BITS ? value.longValue() : 0;
            }
        }
    }

    public BigInteger value() {
        return value;
    }

    /** The value, or 0 if it does not fit a word. */
    public long word() {
        return word;
    }

    public BigInteger numeratorOf(Rational number) {
        if (number.isZero() || word == 1) {
            return number.numerator();
        }
        if (word != 0) {
            return number.numerator().multiply(BigInteger.valueOf(word / number.wordDenominator()));
        }
        BigInteger bottom = number.denominator();
        BigInteger quotient = quotients.getOrDefault(bottom, BigInteger.ZERO);
        if (quotient.signum() == 0) {
            quotient = value.divide(bottom);
            quotients.put(bottom, quotient);
        }
        return number.numerator().multiply(quotient);
    }
}
