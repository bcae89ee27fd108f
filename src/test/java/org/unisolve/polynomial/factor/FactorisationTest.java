package org.unisolve.polynomial.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import edu.jas.kern.PreemptStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.unisolve.internal.Notes;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

class FactorisationTest {
    private static Polynomial random(Random random) {
        return Factorisation.normalised(Polynomial.sum(Monomial.upTo(3, 1 + random.nextInt(3)).stream()
                        .map(monomial -> Polynomial.of(Real.of(random.nextInt(-2, 3)), monomial))
                        .toList())
                .plus(Polynomial.variable(0).times(Real.of(7))));
    }

    @Test
    void theQuickProofAgreesWithFactoring() {
        Random random = new Random(1);
        for (int i = 0; i < 12; i++) {
            Polynomial p = random(random);
            Polynomial product = p.times(random(random));
            List<Quotient.Power> factors = IntegerFactors.of(p);
            assertEquals(
                    factors.size() == 1 && factors.get(0).exponent() == 1, Irreducibility.isProved(p), p::toString);
            assertFalse(Irreducibility.isProved(product), product::toString);
            List<Quotient.Power> powers = IntegerFactors.of(product.times(i % 4 == 0 ? p : Polynomial.ONE));
            assertTrue(
                    powers.stream().allMatch(power -> Irreducibility.isProved(Factorisation.normalised(power.base()))));
            assertEquals(
                    Factorisation.normalised(product.times(i % 4 == 0 ? p : Polynomial.ONE)),
                    Factorisation.normalised(powers.stream()
                            .map(power -> power.base().pow(power.exponent()))
                            .reduce(Polynomial.ONE, Polynomial::times)));
        }
    }

    @Test
    void aHomogeneousPolynomialSplitsIntoIrreducibles() {
        Random random = new Random(3);
        for (int i = 0; i < 10; i++) {
            Polynomial p = Polynomial.variable(2).pow(i % 3);
            for (int degree : new int[] {1, 1 + i % 2, 2}) {
                p = p.times(Polynomial.sum(Monomial.upTo(3, degree).stream()
                        .filter(monomial -> monomial.degree() == degree)
                        .map(monomial -> Polynomial.of(Real.of(random.nextInt(1, 4)), monomial))
                        .toList()));
            }
            Polynomial product = Polynomial.ONE;
            for (Quotient.Power power : IntegerFactors.of(p)) {
                assertTrue(Irreducibility.isProved(Factorisation.normalised(power.base())), p::toString);
                product = product.times(power.base().pow(power.exponent()));
            }
            assertEquals(Factorisation.normalised(p), Factorisation.normalised(product));
        }
    }

    @Test
    void aPolynomialThatSplitsModuloEveryPrimeIsStillKeptWhole() {
        Polynomial p = Polynomial.variable(0).pow(4).plus(Polynomial.ONE);
        assertFalse(Irreducibility.isProved(p));
        assertEquals(List.of(new Quotient.Power(p, 1)), Factorisation.of(p).powers());
    }

    /** The product of x + √2 ± √3 ± ... has at least 64 factors modulo every prime, and JAS would try their subsets. */
    @Test
    void aSearchWithoutEndIsGivenUpWithANote() throws InterruptedException {
        Polynomial x = Polynomial.variable(0);
        Polynomial y = Polynomial.variable(1);
        Polynomial p = x;
        for (int prime : new int[] {2, 3, 5, 7, 11, 13, 17}) {
            Polynomial both = new Substitution(List.of(x.plus(y))).apply(p);
            Substitution root =
                    new Substitution(List.of(x, Polynomial.of(Real.of(prime).sqrt())));
            Polynomial even = root.apply(both.filter(monomial -> monomial.exponent(1) % 2 == 0));
            Polynomial odd = root.apply(both.filter(monomial -> monomial.exponent(1) % 2 == 1)
                    .divideExactly(y)
                    .orElseThrow());
            p = even.pow(2).minus(odd.pow(2).times(Real.of(prime)));
        }
        Polynomial hard = p;
        // As it is once Symja has been loaded.
        PreemptStatus.setNotAllow();
        List<String> notes = new ArrayList<>();
        assertEquals(
                Optional.empty(),
                Notes.listening(notes::add, () -> Jas.factors(hard, new int[] {0}, Duration.ofMillis(300))));
        assertEquals(List.of(new Quotient.Power(hard, 1)), Notes.listening(notes::add, () -> IntegerFactors.of(hard)));
        assertEquals(
                2, notes.stream().filter(note -> note.contains("degree 128")).count(), notes::toString);
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("unisolve factoring")) {
                thread.join(60_000);
                assertFalse(thread.isAlive());
            }
        }
    }

    @Test
    void factorsInOneVariableAreThoseThatTheLibraryFinds() {
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            Polynomial p = Polynomial.ONE;
            for (int factors = 1 + random.nextInt(4); factors > 0; factors--) {
                Polynomial factor = Polynomial.of(Real.of(1 + random.nextInt(3)));
                int bound = i % 2 == 0 ? 4 : Integer.MAX_VALUE;
                for (int degree = 1 + random.nextInt(5); degree > 0; degree--) {
                    factor = factor.times(Polynomial.variable(1))
                            .plus(Polynomial.of(Real.of(random.nextInt(-bound, bound))));
                }
                p = p.times(factor.pow(1 + random.nextInt(6) / 5));
            }
            Function<List<Quotient.Power>, Map<Polynomial, Integer>> table = powers -> powers.stream()
                    .collect(Collectors.toMap(
                            power -> Factorisation.normalised(power.base()), Quotient.Power::exponent));
            assertEquals(
                    table.apply(Jas.factors(p, new int[] {1}).orElseThrow()),
                    table.apply(IntegerFactors.of(p)),
                    p::toString);
        }
    }
}
