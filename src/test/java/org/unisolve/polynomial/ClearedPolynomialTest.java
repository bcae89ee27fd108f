package org.unisolve.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unisolve.geometry.Point;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

class ClearedPolynomialTest {
    private static Real fraction(Random random) {
        return Real.of(
                new BigInteger(random.nextInt(90), random).subtract(BigInteger.TEN),
                new BigInteger(random.nextInt(90), random).add(BigInteger.ONE));
    }

    private static Polynomial polynomial(Random random, int degree, int radicands) {
        return Polynomial.sum(Monomial.upTo(3, degree).stream()
                .filter(monomial -> random.nextInt(4) > 0)
                .map(monomial -> Polynomial.of(
                        fraction(random)
                                .times(Real.of(1 + random.nextInt(radicands)).sqrt()),
                        monomial))
                .toList());
    }

    @Test
    void aRatioIsFoundJustForMultiples() {
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            Polynomial p = polynomial(random, 2 + trial % 3, 1 + trial % 3);
            Real factor = Real.of(1 + trial % 4).sqrt().times(Real.of(2 * trial - 41, 7));
            assertEquals(Optional.of(factor), p.times(factor).ratioTo(p));
            Polynomial last = Polynomial.of(Rational.ONE, p.monomial(p.termCount() - 1));
            assertEquals(Optional.empty(), p.times(factor).plus(last).ratioTo(p));
            assertEquals(Optional.empty(), p.ratioTo(Polynomial.ZERO));
        }
    }

    @Test
    void valuesAndSubstitutionsInWholeNumbersAreThoseTakenTermByTerm() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            Polynomial p = polynomial(random, trial % 5, 1 + trial % 3);
            Point point = Point.of(3, v -> fraction(random));
            assertEquals(Optional.of(p.apply(point.monomialValues())), p.atRationalPoint(point.coordinates()));
            List<Polynomial> images =
                    Stream.generate(() -> polynomial(random, 1, 1)).limit(3).toList();
            assertEquals(
                    p.apply(Point.of(3, v -> images.get(v).apply(point.monomialValues()))
                            .monomialValues()),
                    new Substitution(images).apply(p).apply(point.monomialValues()));
        }
    }
}
