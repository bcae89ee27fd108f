package org.unisolve.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.unisolve.format.Expressions.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unisolve.base.InputException;
import org.unisolve.format.Expressions;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.polynomial.Polynomial;

class RealTest {
    private static final List<Real> SURDS = Stream.of(
                    "1",
                    "sqrt(2)",
                    "sqrt(6)",
                    "sqrt(3 + sqrt(2))",
                    "sqrt(3 - sqrt(2))",
                    "sqrt(7)",
                    "root(t^3 - 3*t + 1, 0)",
                    "root(t^3 - 3*t + 1, 2)")
            .map(Expressions::number)
            .toList();

    /** Sizes cluster about the width of a machine word, where the fast path hands over. */
    private static BigFraction fraction(Random random) {
        int[] sizes = {1, 5, 31, 32, 61, 62, 63, 64, 65, 130};
        BigInteger top = new BigInteger(sizes[random.nextInt(sizes.length)], random);
        return new BigFraction(
                random.nextBoolean() ? top : top.negate(),
                new BigInteger(sizes[random.nextInt(sizes.length)], random).add(BigInteger.ONE));
    }

    private static Real exact(BigFraction value) {
        return Real.of(value.getNumerator(), value.getDenominator());
    }

    private static Real algebraic(Random random) {
        return Real.of(random.nextInt(7) - 3, 1 + random.nextInt(4))
                .plus(SURDS.get(random.nextInt(SURDS.size())).times(Real.of(1 + random.nextInt(5), 3)));
    }

    @Property(seed = "1", tries = 300)
    void numbersInRootsOfIntegersAreEqualJustWhenTheirDifferenceIsZero(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Real> root = () -> Real.of(1 + random.nextInt(12)).sqrt();
        Real a = root.get().times(root.get()).plus(root.get());
        Real b = root.get().plus(root.get());
        assertEquals(a.minus(b).isZero(), a.equals(b));
        assertEquals(a.times(a).minus(b.times(b)), b.plus(a).times(a.minus(b)));
    }

    @Property(seed = "1", tries = 3000)
    void rationalsAgreeWithHipparchus(@ForAll long seed) {
        Random random = new Random(seed);
        BigFraction a = fraction(random);
        BigFraction b = fraction(random);
        assertEquals(exact(a.add(b)).toString(), exact(a).plus(exact(b)).toString());
        assertEquals(exact(a.subtract(b)), exact(a).minus(exact(b)));
        assertEquals(exact(a.multiply(b)), exact(a).times(exact(b)));
        assertEquals(a.compareTo(b), exact(a).compareTo(exact(b)));
        assertEquals(exact(a).toDecimal(60).doubleValue(), exact(a).toDouble());
        assertEquals(exact(a.multiply(b)).hashCode(), exact(a).times(exact(b)).hashCode());
        if (b.getNumerator().signum() != 0) {
            assertEquals(exact(a.divide(b)), exact(a).over(exact(b)));
        }
    }

    @Test
    void theEdgesOfAWordDoNotOverflow() {
        for (long value : new long[] {Long.MIN_VALUE, Long.MAX_VALUE, -(1L << 62), 1L << 62, (1L << 62) - 1}) {
            assertEquals(
                    Real.of(BigInteger.valueOf(value).shiftLeft(1)),
                    Real.of(value).plus(Real.of(value)));
            assertEquals(
                    Real.of(BigInteger.valueOf(value).negate()), Real.of(value).negate());
            assertEquals(Rational.ONE, Real.of(1, value).times(Real.of(value)));
        }
    }

    @Property(seed = "2", tries = 150)
    void algebraicNumbersAreAnOrderedField(@ForAll long seed) {
        Random random = new Random(seed);
        Real a = algebraic(random);
        Real b = algebraic(random);
        Real c = algebraic(random);
        assertEquals(a.times(b).plus(a.times(c)), a.times(b.plus(c)));
        assertEquals(a.toDouble() * b.toDouble(), a.times(b).toDouble(), 1e-12);
        assertEquals(a.signum() * b.signum(), a.times(b).signum());
        assertEquals(a, number(a.toString()));
        assertEquals(a.abs(), a.times(a).sqrt());
        if (!a.plus(b).isZero()) {
            assertEquals(c, c.over(a.plus(b)).times(b.plus(a)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2)",
                "sqrt(5 + sqrt(5))*sqrt(5 - sqrt(5)) = 2*sqrt(5)",
                "root(t^4 - 10*t^2 + 1, 3) = sqrt(2) + sqrt(3)",
                "root(t^3 - 3*t + 1, 0) + root(t^3 - 3*t + 1, 1) + root(t^3 - 3*t + 1, 2) = 0",
                "root((t^2 - 2)*(t^3 - 5), 1) = sqrt(2)",
                "1/(root((t^2 - 2)*(t^3 - 5), 2)^2 - 2)*(root(t^3 - 5, 0)^2 - 2) = 1",
                "root((3*t - 1)^2*(t^2 + 1), 0) = 1/3",
                "sqrt(1000003^2*1000033) = 1000003*sqrt(1000033)",
                "1/(sqrt(3 + 2*sqrt(2)) + 1 + sqrt(2)) = (sqrt(2) - 1)/2"
            })
    void hiddenEqualitiesAreFound(String left, String right) {
        assertEquals(number(right), number(left));
        assertEquals(number(right).hashCode(), number(left).hashCode());
    }

    @Test
    void aTinyDifferenceIsNotZero() {
        assertEquals(1, number("sqrt(3 + 2*sqrt(2) + 1e-900) - 1 - sqrt(2)").signum());
        assertEquals(
                -1, number("root(t^3 - 2, 0)^3 - 2 - 1e-900*root(t^3 - 2, 0)").signum());
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(2), 40, 1.414213562373095048801688724209698078570",
        "1/8, 2, 0.12",
        "3/8, 2, 0.38",
        "-2/3, 3, -0.667",
        "sqrt(3 + 2*sqrt(2)) - sqrt(2) + 1/4, 2, 1.2",
        "'root(t^3 - 2, 0)', 30, 1.25992104989487316476721060728"
    })
    void decimalsAreCorrectlyRounded(String value, int digits, BigDecimal expected) {
        assertEquals(0, expected.compareTo(number(value).toDecimal(digits)));
    }

    @Property(seed = "3", tries = 40)
    void everyRootIsFoundOnceAndInOrder(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial p = Polynomial.ONE;
        Set<Real> expected = new TreeSet<>();
        for (int i = 0; i < 3; i++) {
            Real centre = Real.of(random.nextInt(9) - 4, 1 + random.nextInt(3));
            int square = random.nextInt(7) - 1;
            p = p.times(
                    Polynomial.variable(0).minus(Polynomial.of(centre)).pow(2).minus(Polynomial.of(Real.of(square))));
            if (square >= 0) {
                expected.addAll(List.of(
                        centre.plus(Real.of(square).sqrt()),
                        centre.minus(Real.of(square).sqrt())));
            }
        }
        assertEquals(List.copyOf(expected), p.roots());
    }

    @Property(seed = "1", tries = 60)
    void aSumOfManyInSymbolsIsTheSumTakenInTurn(@ForAll long seed) {
        Random random = new Random(seed);
        Real a = SymbolicNumbers.of("a");
        Real b = SymbolicNumbers.of("b");
        Real c = Signs.assuming(a.minus(b)).apply(SymbolicNumbers.of("c"));
        List<Real> parts = List.of(
                Real.of(-3, 2),
                a,
                b.negate(),
                c,
                a.minus(b),
                a.plus(c),
                SURDS.get(1),
                a.pow(2).plus(b.pow(2)).sqrt());
        Supplier<Real> part = () -> parts.get(random.nextInt(parts.size()));
        List<Real> summands = new ArrayList<>(
                Stream.generate(() -> part.get().times(part.get()).over(part.get()))
                        .limit(6)
                        .toList());
        summands.add(summands.get(0).plus(summands.get(1)).negate());
        assertEquals(
                summands.stream().reduce(Rational.ZERO, Real::plus).toString(),
                Real.sum(summands).toString());
    }

    @Test
    void whatIsNotRealIsRefused() {
        assertThrows(InputException.class, () -> number("sqrt(1 - sqrt(2))"));
        assertThrows(InputException.class, () -> number("1/(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))"));
        assertThrows(InputException.class, () -> number("root(t^2 + 1, 0)"));
    }

    @Property(seed = "1", tries = 500)
    void lehmersGcdIsTheGcd(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = new BigInteger(random.nextInt(200), random);
        BigInteger a = new BigInteger(random.nextInt(600), random).multiply(common);
        BigInteger b =
                new BigInteger(random.nextInt(600), random).multiply(common).negate();
        assertEquals(a.gcd(b), Lehmer.gcd(a, b));
        assertEquals(BigInteger.ONE, Lehmer.gcd(a, a.add(BigInteger.ONE)));
    }

    @Property(seed = "1", tries = 300)
    void wholeSquareRootsAreJavas(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger root = new BigInteger(random.nextInt(300), random).add(BigInteger.ONE);
        for (BigInteger square : List.of(root, root.pow(2), root.pow(2).subtract(BigInteger.ONE))) {
            assertEquals(square.sqrt(), SquareRoots.floor(square));
        }
    }

    @Test
    void theGcdIsJavasAtEveryLengthAndWithLongRunsOfEqualBits() {
        Random random = new Random(7);
        IntFunction<BigInteger> draw = most -> random.nextInt(3) == 0
                ? BigInteger.ONE.shiftLeft(random.nextInt(most)).subtract(new BigInteger(random.nextInt(70), random))
                : new BigInteger(random.nextInt(most), random);
        for (int i = 0; i < 20_000; i++) {
            BigInteger common = draw.apply(130);
            BigInteger a = draw.apply(260).multiply(common);
            BigInteger b = draw.apply(260).multiply(common).add(i % 4 == 0 ? a : BigInteger.ZERO);
            assertEquals(a.gcd(b), Lehmer.gcd(a, b), a + ", " + b);
        }
    }
}
