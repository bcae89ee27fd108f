package org.unisolve.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

class TensorProductTest {
    private static final List<Monomial> BOX =
            Monomial.bounded(2, 2, 4).stream().sorted(Comparator.reverseOrder()).toList();

    private static List<Real> factor(Random random) {
        List<Real> factor = Stream.<Real>generate(() -> Real.of(random.nextInt(-1, 3), 3))
                .limit(3)
                .toList();
        return factor.stream().allMatch(Real::isZero) ? factor(random) : factor;
    }

    private static Polynomial inVariable(List<Real> factor, int variable) {
        Polynomial x = Polynomial.variable(variable);
        return x.times(factor.get(2))
                .plus(Polynomial.of(factor.get(1)))
                .times(x)
                .plus(Polynomial.of(factor.get(0)));
    }

    @Property(seed = "1", tries = 60)
    void aHeldProductActsAsItsTermsDo(@ForAll long seed) {
        Random random = new Random(seed);
        TensorProduct product = new TensorProduct(Real.of(2).sqrt(), List.of(factor(random), factor(random)));
        Polynomial plain = inVariable(product.factors().get(0), 0)
                .times(inVariable(product.factors().get(1), 1))
                .times(product.scale());
        Polynomial other = inVariable(factor(random), 1);
        for (Function<Polynomial, Object> use : List.<Function<Polynomial, Object>>of(
                p -> p,
                Polynomial::hashCode,
                Polynomial::toString,
                Polynomial::isConstant,
                Polynomial::degree,
                p -> p.times(Real.of(-3)),
                p -> p.times(other),
                other::times,
                other::plus,
                p -> p.pow(2),
                p -> p.diff(1),
                p -> p.divideExactly(other))) {
            assertEquals(use.apply(plain), use.apply(product.polynomial(BOX)));
        }
        TensorProduct found = TensorProduct.of(plain, 2).orElseThrow();
        assertEquals(plain.coefficient(0), found.scale());
        assertEquals(Optional.empty(), TensorProduct.of(plain.plus(Polynomial.of(Real.of(1), Monomial.of(3, 3))), 2));
    }

    @Test
    void aLongProductOfLongFractionsHasTheTermsOfThePlainOneEachTimeItIsAsked() {
        Random random = new Random(3);
        List<List<Real>> factors = Stream.generate(() -> Stream.<Real>generate(
                                () -> Real.of(random.nextLong() >> random.nextInt(40), 1 + random.nextInt(16)))
                        .limit(14)
                        .toList())
                .limit(3)
                .toList();
        Polynomial plain = IntStream.range(0, 3)
                .mapToObj(v -> Polynomial.sum(IntStream.range(0, 14)
                        .mapToObj(k -> Polynomial.of(factors.get(v).get(k), Monomial.ONE.with(v, k)))
                        .toList()))
                .reduce(Polynomial.ONE, Polynomial::timesPlainly);
        Polynomial held = new TensorProduct(Rational.ONE, factors)
                .polynomial(Monomial.bounded(3, 13, 39).stream()
                        .sorted(Comparator.reverseOrder())
                        .toList());
        assertEquals(plain, held);
        System.gc();
        assertEquals(plain, held);
    }
}
