package org.unisolve.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.base.InputException;
import org.unisolve.number.Real;

class PackingTest {
    private static Polynomial random(Random random, int variables, int bits, boolean whole) {
        return Polynomial.sum(Stream.generate(() -> Polynomial.of(
                        Real.of(
                                new BigInteger(bits, random).add(BigInteger.ONE),
                                BigInteger.valueOf(
                                        (random.nextBoolean() ? 1 : -1) * (whole ? 1 : random.nextLong(1, 9)))),
                        Monomial.of(random.ints(variables, 0, 5).toArray())))
                .limit(random.nextInt(2, 40))
                .toList());
    }

    /** The sizes lie on both sides of a word, for the coefficients and for their products. */
    @ParameterizedTest
    @ValueSource(ints = {1, 30, 33, 62, 63, 100})
    void productsAndQuotientsAreThoseOfThePlainMethods(int bits) {
        Random random = new Random(bits);
        for (int trial = 0; trial < 26; trial++) {
            int variables = 1 + trial / 2;
            Polynomial a = random(random, variables, bits, trial % 2 == 0);
            Polynomial b = random(random, variables, bits, trial % 2 == 0);
            Polynomial product = a.timesPlainly(b);
            assertEquals(product, a.times(b));
            Polynomial few = b.filter(monomial -> monomial.compareTo(b.monomial(Math.min(5, b.termCount() - 1))) >= 0);
            assertEquals(a.timesPlainly(few), a.times(few));
            assertEquals(
                    a.plus(b).plus(few).plus(product), Polynomial.sum(List.of(a, b, Polynomial.ZERO, few, product)));
            assertEquals(Optional.of(a), product.divideExactly(b));
            assertEquals(Optional.of(a), Division.longDivision(product, b));
            Polynomial spoiled =
                    product.plus(Polynomial.of(Real.of(1), product.monomial(random.nextInt(product.termCount()))));
            assertEquals(Division.longDivision(spoiled, b), spoiled.divideExactly(b));
            assertTrue(b.termCount() == 1 || spoiled.divideExactly(b).isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aSumMayOutgrowTwoWords(int sign) {
        Polynomial a = Polynomial.sum(Monomial.upTo(1, 60).stream()
                .map(power -> Polynomial.of(Real.of((1L << 62) - 1 - power.degree()), power))
                .toList());
        Polynomial b = a.times(Real.of(sign));
        assertEquals(a.timesPlainly(b), Packing.of(a, b).orElseThrow().product(a, b));
    }

    @Test
    void exponentsThatWouldOverflowAreNotPacked() {
        Polynomial sum = Polynomial.sum(Stream.iterate(0, v -> v + 1)
                .limit(12)
                .map(v -> Polynomial.variable(v).pow(8))
                .toList());
        assertTrue(Packing.of(sum, sum).isEmpty());
        assertEquals(Optional.of(sum), sum.times(sum).divideExactly(sum));
    }

    @Test
    void zeroIsNoDivisor() {
        assertThrows(InputException.class, () -> Polynomial.ONE.divideExactly(Polynomial.ZERO));
    }
}
