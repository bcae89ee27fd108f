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

    @Property(seed = "1", tries = 30)
    void aPowerOfALinearPolynomialIsDividedOut(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial base = Polynomial.variable(2)
                .minus(Polynomial.variable(1).times(Real.of(random.nextInt(3), 2)))
                .plus(Polynomial.of(Real.of(random.nextInt(3))));
        Polynomial a = random(random).times(base.pow(random.nextInt(4)));
        Polynomial b = base.pow(1 + random.nextInt(3)).times(Real.of(-3));
        assertEquals(Gcd.byRemainders(a, b), Gcd.of(a, b));
        assertEquals(
                Quotient.of(a.diff(2).times(b).minus(a.times(b.diff(2))), b.times(b)),
                Quotient.of(a, b).diff(2));
    }

    @Property(seed = "1", tries = 30)
    void polynomialsInSeparateVariablesMultiplyTermByTerm(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial a = random(random);
        Polynomial b = new Substitution(
                        IntStream.range(3, 6).mapToObj(Polynomial::variable).toList())
                .apply(random(random));
        assertEquals(
                Polynomial.sum(IntStream.range(0, b.termCount())
                        .mapToObj(i -> a.times(Polynomial.of(b.coefficient(i), b.monomial(i))))
                        .toList()),
                b.times(a));
    }
}
