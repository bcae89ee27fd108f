package org.unisolve.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.unisolve.number.Real;

class GcdTest {
    private static Polynomial random(Random random) {
        return Polynomial.sum(Stream.generate(() -> Polynomial.of(
                                Real.of(random.nextInt(19) - 9L, 1L + random.nextInt(3)),
                                Monomial.of(random.nextInt(2), random.nextInt(2), random.nextInt(2))))
                        .limit(3)
                        .toList())
                .plus(Polynomial.variable(2).pow(2));
    }

    @Property(seed = "1", tries = 40)
    void theHeuristicAgreesWithRemainderSequences(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial common = random.nextBoolean() ? random(random) : Polynomial.ONE;
        Polynomial a = random(random).times(common);
        Polynomial b = random(random).times(common);
        Polynomial gcd = Gcd.monic(HeuristicGcd.of(a, b).orElseThrow());
        assertEquals(Gcd.byRemainders(a, b), gcd);
        assertEquals(gcd, gcd.divideExactly(common).orElseThrow().times(common));
        assertTrue(a.times(b).plus(Polynomial.ONE).divideExactly(b).isEmpty());
    }

    @Property(seed = "1", tries = 20)
    void aLongSubstitutionIsTheSumOfShortOnes(@ForAll long seed) {
        Random random = new Random(seed);
        Substitution substitution = new Substitution(List.of(random(random), random(random)));
        Polynomial p = random(random).times(random(random)).times(random(random));
        assertEquals(
                Polynomial.sum(IntStream.range(0, p.termCount())
                        .mapToObj(i -> substitution.apply(Polynomial.of(p.coefficient(i), p.monomial(i))))
                        .toList()),
                substitution.apply(p));
    }
}
