package org.unisolve.polynomial.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/**
 * Factors a polynomial in a few variables by Hensel lifting over the rationals. It is sheared to be monic in one
 * variable and factored on one line, and the factors are corrected degree by degree in the other variables. On almost
 * every line the factors are as many as the polynomial's own, by Hilbert's irreducibility theorem.
 */
final class HenselLifting {
    /** The shear makes the polynomial dense. */
    private static final int MOST_TERMS = 3000;

    private static final int LINES = 6;

    private final Polynomial monic;
    private final int main;

    private HenselLifting(Polynomial sheared, int main) {
        monic = sheared.times(
                sheared.coefficient(Monomial.ONE.with(main, sheared.degree())).inverse());
        this.main = main;
    }

    /** The irreducible factors, unless the polynomial is too large or every line was unlucky. */
    static Optional<List<Quotient.Power>> factors(Polynomial p, int[] variables) {
        double terms = IntStream.rangeClosed(1, variables.length)
                .mapToDouble(i -> (p.degree() + i) / (double) i)
                .reduce(1, (a, b) -> a * b);
        Random random = new Random(1);
        for (int line = 0; line < LINES && terms <= MOST_TERMS; line++) {
            List<Polynomial> there = new ArrayList<>(IntStream.range(0, p.greatest(Monomial::variables))
                    .mapToObj(Polynomial::variable)
                    .toList());
            List<Polynomial> back = new ArrayList<>(there);
            int range = 10 << (2 * line);
            for (int v : Arrays.copyOfRange(variables, 1, variables.length)) {
                Polynomial shift = Polynomial.variable(variables[0])
                        .times(Real.of(random.nextInt(-range, range)))
                        .plus(Polynomial.of(Real.of(random.nextInt(-range, range))));
                there.set(v, there.get(v).plus(shift));
                back.set(v, back.get(v).minus(shift));
            }
            Polynomial sheared = new Substitution(there).apply(p);
            if (sheared.greatest(monomial -> monomial.exponent(variables[0])) == p.degree()) {
                Optional<List<Quotient.Power>> found =
                        new HenselLifting(sheared, variables[0]).factors(p, new Substitution(back));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private int height(Monomial monomial) {
        return monomial.degree() - monomial.exponent(main);
    }

    private Optional<List<Quotient.Power>> factors(Polynomial original, Substitution back) {
        List<Quotient.Power> onLine =
                IntegerFactors.of(Factorisation.normalised(monic.filter(monomial -> height(monomial) == 0)));
        if (onLine.stream().anyMatch(power -> power.exponent() > 1)) {
            return IntegerFactors.ofRepeated(original);
        }
        return lifted(onLine.stream()
                        .map(power ->
                                power.base().times(power.base().coefficient(0).inverse()))
                        .toList())
                .map(factors -> factors.stream()
                        .map(factor -> new Quotient.Power(back.apply(factor), 1))
                        .toList());
    }

    private Optional<List<Polynomial>> lifted(List<Polynomial> start) {
        int degree = monic.degree();
        Polynomial line = start.stream().reduce(Polynomial.ONE, Polynomial::times);
        List<int[]> unknowns = new ArrayList<>();
        List<Polynomial> effects = new ArrayList<>();
        for (int i = 0; i < start.size(); i++) {
            for (int k = 0; k < start.get(i).degree(); k++) {
                unknowns.add(new int[] {i, k});
                effects.add(line.divideExactly(start.get(i))
                        .orElseThrow()
                        .times(Polynomial.variable(main).pow(k)));
            }
        }
        // Partial fractions say which corrections remove an error.
        Matrix split = Matrix.of(degree, degree, (u, k) -> effects.get(u).coefficient(Monomial.ONE.with(main, k)))
                .inverse();
        List<Polynomial> factors = new ArrayList<>(start);
        for (int step = 1; step <= degree + 1; step++) {
            Polynomial error = monic.minus(factors.stream().reduce(Polynomial.ONE, Polynomial::times));
            if (error.isZero()) {
                return Optional.of(factors);
            }
            int height = step;
            Polynomial lowest = error.filter(monomial -> height(monomial) == height);
            for (int u = 0; u < degree; u++) {
                int[] unknown = unknowns.get(u);
                List<Real> weights = split.transpose().row(u);
                Polynomial correction = Polynomial.sum(IntStream.range(0, lowest.termCount())
                        .mapToObj(t -> Polynomial.of(
                                lowest.coefficient(t)
                                        .times(weights.get(lowest.monomial(t).exponent(main))),
                                lowest.monomial(t).with(main, unknown[1])))
                        .toList());
                if (correction.degree() > start.get(unknown[0]).degree()) {
                    return Optional.empty();
                }
                factors.set(unknown[0], factors.get(unknown[0]).plus(correction));
            }
        }
        return Optional.empty();
    }
}
