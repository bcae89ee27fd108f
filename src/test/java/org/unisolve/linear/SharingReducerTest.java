package org.unisolve.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unisolve.number.Real;

class SharingReducerTest {
    private static BigInteger withSmallFactors(Random random) {
        return new BigInteger(100, random)
                .add(BigInteger.ONE)
                .multiply(BigInteger.valueOf(6).pow(random.nextInt(30)))
                .multiply(BigInteger.valueOf(35).pow(random.nextInt(4)));
    }

    @Test
    void sharedGcdsGiveLowestTerms() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            BigInteger common = trial % 2 == 0 ? BigInteger.ONE : withSmallFactors(random);
            BigInteger denominator = withSmallFactors(random).multiply(common);
            BigInteger[] numerators = Stream.generate(() -> (random.nextInt(8) == 0
                                    ? denominator
                                    : withSmallFactors(random).multiply(common))
                            .multiply(BigInteger.valueOf(random.nextInt(-1, 2))))
                    .limit(1 + trial % 7)
                    .toArray(BigInteger[]::new);
            assertArrayEquals(
                    Stream.of(numerators).map(top -> Real.of(top, denominator)).toArray(),
                    SharingReducer.together(numerators, denominator));
        }
    }
}
