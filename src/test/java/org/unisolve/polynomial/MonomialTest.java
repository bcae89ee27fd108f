package org.unisolve.polynomial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonomialTest {
    /** Exponents and lengths fall on both sides of what fits in words. */
    private static int[] exponents(Random random) {
        int[] exponents = new int[20];
        int length = List.of(3, 8, 9, 16, 20).get(random.nextInt(5));
        int bound = List.of(2, 4, 70, 128, 140).get(random.nextInt(5));
        Arrays.setAll(exponents, v -> v < length ? random.nextInt(bound) : 0);
        return exponents;
    }

    private static int[] each(IntUnaryOperator exponent) {
        return IntStream.range(0, 20).map(exponent).toArray();
    }

    @Test
    void monomialsBehaveAsTheirListsOfExponents() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int[] a = exponents(random);
            int[] b = exponents(random);
            Monomial first = Monomial.of(a);
            Monomial second = Monomial.of(b);
            Monomial product = first.times(second);
            assertArrayEquals(each(v -> a[v] + b[v]), each(product::exponent));
            assertEquals(Monomial.of(each(v -> a[v] + b[v])), product);
            assertEquals(Optional.of(first), product.over(second));
            assertEquals(first.hashCode(), product.over(second).orElseThrow().hashCode());
            assertEquals(
                    IntStream.range(0, 20).allMatch(v -> a[v] >= b[v]),
                    first.over(second).isPresent());
            assertEquals(Integer.signum(Arrays.compare(a, b)), Integer.signum(first.compareTo(second)));
            assertEquals(IntStream.of(a).sum(), first.degree());
            assertEquals(IntStream.of(each(v -> a[v] > 0 ? v + 1 : 0)).max().orElseThrow(), first.variables());
            assertEquals(
                    Monomial.of(each(v -> Math.max(a[v], b[v]))),
                    Monomial.leastMultiple(new Monomial[] {first, second}));
            int changed = random.nextInt(20);
            assertEquals(Monomial.of(each(v -> v == changed ? b[v] : a[v])), first.with(changed, b[changed]));
        }
    }
}
