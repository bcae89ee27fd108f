package org.unisolve.number.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.linear.Echelon;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/**
 * The rational combinations of some numbers, which may hold symbols and surds. Work that is linear in such numbers is
 * done once, in rationals, for each member of a basis of their span, and symbols are met again only at the end.
 */
@Internal
public final class Combinations {
    /**
     * A basis over the rationals.
     *
     * @param coordinates a row for each member of the basis, and a column for each of the numbers
     */
    public record Basis(List<Real> members, Matrix coordinates) {}

    /** What multiplies one product of surds in each of the numbers. */
    private record Part(Real surd, List<Real> coefficients, Fraction.Common common) {}

    private final List<Real> numbers;
    private final List<Part> parts = new ArrayList<>();

    public Combinations(List<Real> numbers) {
        this.numbers = numbers;
        Term.bySurds(numbers).forEach((surd, row) -> parts.add(new Part(surd.value(), row, new Fraction.Common(row))));
    }

    public static Basis basis(List<Real> numbers) {
        if (numbers.stream().allMatch(number -> number instanceof Rational)) {
            return new Basis(List.of(Rational.ONE), Matrix.ofRows(List.of(numbers), numbers.size()));
        }
        List<Real> members = new ArrayList<>();
        List<List<Real>> coordinates = new ArrayList<>();
        for (Part part : new Combinations(numbers).parts) {
            List<Polynomial> numerators = part.common.numerators;
            List<Monomial> monomials = numerators.stream()
                    .flatMap(p -> IntStream.range(0, p.termCount()).mapToObj(p::monomial))
                    .distinct()
                    .toList();
            Matrix coefficients = Matrix.of(
                    monomials.size(),
                    numbers.size(),
                    (i, j) -> numerators.get(j).coefficient(monomials.get(i)));
            Echelon echelon = coefficients.echelon();
            // Where the monomials are themselves a basis, their coordinates are the shorter numbers.
            boolean full = echelon.rank() == monomials.size();
            for (int k = 0; k < echelon.rank(); k++) {
                members.add(part.surd.times(
                        full
                                ? part.common.withNumerator(Polynomial.of(Rational.ONE, monomials.get(k)))
                                : part.coefficients.get(echelon.pivots().get(k))));
                coordinates.add((full ? coefficients : echelon.rows()).row(k));
            }
        }
        return new Basis(members, Matrix.ofRows(coordinates, numbers.size()));
    }

    /** The sum of each number times its weight. */
    public Real with(List<Real> weights) {
        Real sum = Rational.ZERO;
        if (!weights.stream().allMatch(weight -> weight instanceof Rational)) {
            for (int k = 0; k < weights.size(); k++) {
                sum = sum.plus(weights.get(k).times(numbers.get(k)));
            }
            return sum;
        }
        for (Part part : parts) {
            Polynomial numerator = Polynomial.ZERO;
            for (int k = 0; k < weights.size(); k++) {
                numerator = numerator.plus(part.common.numerators.get(k).times(weights.get(k)));
            }
            sum = numerator.isZero()
                    ? sum
                    : sum.plus(part.common.withNumerator(numerator).times(part.surd));
        }
        return sum;
    }
}
