package org.unisolve.polynomial.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unisolve.internal.Notes;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/** Chooses how to factor a polynomial with integer coefficients. */
final class IntegerFactors {
    private static final int MOST_TERMS = 30;
    static final int MOST_VARIABLES = 4;

    private IntegerFactors() {}

    static int[] variables(Polynomial p) {
        Monomial all = p.leastMultiple();
        return IntStream.range(0, all.variables())
                .filter(v -> all.exponent(v) > 0)
                .toArray();
    }

    /** JAS can take hours on a long polynomial in many variables. */
    static boolean isBeyondReach(Polynomial p) {
        return p.termCount() > MOST_TERMS && variables(p).length > MOST_VARIABLES;
    }

    /** The factors that are not constant. A polynomial that is beyond reach, or that JAS gives up on, stays whole. */
    static List<Quotient.Power> of(Polynomial p) {
        int[] used = variables(p);
        if (used.length > 1 && !isBeyondReach(p) && isHomogeneous(p)) {
            return ofHomogeneous(p, used[used.length - 1]);
        }
        if (used.length == 0) {
            return List.of();
        }
        Optional<List<Quotient.Power>> found = used.length > 1
                ? HenselLifting.factors(p, used)
                : Zassenhaus.factors(Factorisation.normalised(p), used[0]).or(() -> ofRepeated(p));
        return found.or(() -> isBeyondReach(p) ? Optional.empty() : Jas.factors(p, used))
                .orElseGet(() -> List.of(new Quotient.Power(p, 1)));
    }

    private static boolean isHomogeneous(Polynomial p) {
        return p.filter(monomial -> monomial.degree() != p.monomial(0).degree()).isZero();
    }

    /** Formulas in the entries of J are mostly homogeneous, and then keep their factors when one variable is set to 1. */
    private static List<Quotient.Power> ofHomogeneous(Polynomial p, int variable) {
        Polynomial affine = withMonomials(p, monomial -> monomial.with(variable, 0));
        List<Quotient.Power> powers = new ArrayList<>();
        if (affine.degree() < p.degree()) {
            powers.add(new Quotient.Power(Polynomial.variable(variable), p.degree() - affine.degree()));
        }
        for (Quotient.Power power : of(affine)) {
            int degree = power.base().degree();
            powers.add(new Quotient.Power(
                    withMonomials(power.base(), monomial -> monomial.with(variable, degree - monomial.degree())),
                    power.exponent()));
        }
        return powers;
    }

    private static Polynomial withMonomials(Polynomial p, UnaryOperator<Monomial> change) {
        return Polynomial.sum(IntStream.range(0, p.termCount())
                .mapToObj(i -> Polynomial.of(p.coefficient(i), change.apply(p.monomial(i))))
                .toList());
    }

    /** The factors of each squarefree part, if some factor is repeated. */
    static Optional<List<Quotient.Power>> ofRepeated(Polynomial p) {
        return Optional.of(Quotient.of(Polynomial.ONE, p).denominatorPowers())
                .filter(parts -> parts.stream().anyMatch(part -> part.exponent() > 1))
                .map(parts -> parts.stream()
                        .flatMap(part -> of(Factorisation.normalised(part.base())).stream()
                                .map(factor -> new Quotient.Power(factor.base(), factor.exponent() * part.exponent())))
                        .toList());
    }

    static void noteLeftWhole(Polynomial p) {
        Notes.tell(
                "factoring",
                List.of("a polynomial of degree " + p.degree() + " with " + p.termCount()
                        + " terms is left whole, since the search for its factors did not finish"));
    }
}
