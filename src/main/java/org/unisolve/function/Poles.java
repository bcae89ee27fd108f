package org.unisolve.function;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.Internal;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Lazy;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Signs;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/**
 * Continuous traces put a function in a Sobolev space only if it lies in that space on each piece, which a quotient need not.
 *
 * <p>A denominator must be a positive sum of monomials in a simplex's barycentric coordinates, and hold every monomial that
 * vanishes as fast as it does on each face. A quotient of order s at a face of codimension c is then in Hm for m below s + c / 2.
 */
@Internal
public final class Poles {
    /** Each step brings the coefficients of a positive polynomial nearer to its values. */
    private static final int RAISINGS = 12;

    private final List<Point> simplex;
    private final Substitution position;
    private final Polynomial one;
    private final Map<Polynomial, Polynomial> denominators = new HashMap<>();

    private Poles(List<Point> simplex) {
        this.simplex = simplex;
        position = new Substitution(IntStream.range(0, simplex.get(0).dimension())
                .mapToObj(axis -> linear(i -> simplex.get(i).get(axis)))
                .toList());
        one = linear(i -> Rational.ONE);
    }

    private Polynomial linear(IntFunction<Real> atVertex) {
        return Polynomial.sum(IntStream.range(0, simplex.size())
                .mapToObj(i -> Polynomial.of(atVertex.apply(i), Monomial.variable(i)))
                .toList());
    }

    /**
     * A function that could not be shown to lie in a Sobolev space.
     *
     * @param certain whether its denominator changes sign in the cell, so that it is not even square integrable
     */
    public record Suspect(Field function, int order, boolean certain) {
        @Override
        public String toString() {
            return "the function " + function
                    + (certain
                            ? " has a pole in the cell, so it is not in L2"
                            : " may have a pole in the cell that keeps it out of " + (order == 0 ? "L2" : "H" + order));
        }
    }

    /** The first of some functions on a cell that cannot be shown to have square-integrable derivatives of some order. */
    public static Optional<Suspect> find(List<Field> functions, Polytope cell, int order) {
        if (functions.stream().allMatch(Field::isPolynomial)) {
            return Optional.empty();
        }
        Partition partition = new Frame(functions).partition();
        for (int piece = 0; piece < partition.size(); piece++) {
            for (List<Point> simplex :
                    (partition.isWhole() ? cell : partition.pieces().get(piece)).simplices()) {
                Poles poles = new Poles(simplex);
                for (Field function : functions) {
                    List<Quotient> components = function.on(partition).components(piece);
                    if (!components.stream().allMatch(component -> poles.allows(component, order))) {
                        return Optional.of(
                                new Suspect(function, order, components.stream().anyMatch(poles::changesSign)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean changesSign(Quotient function) {
        return !function.isPolynomial()
                && function.denominatorPowers().stream()
                        .anyMatch(power -> Stream.concat(simplex.stream(), Stream.of(Point.mean(simplex)))
                                        .map(point -> Signs.of(power.base().apply(point.monomialValues()))
                                                .orElse(0))
                                        .filter(sign -> sign != 0)
                                        .distinct()
                                        .count()
                                > 1);
    }

    private boolean allows(Quotient function, int order) {
        if (function.isPolynomial()) {
            return true;
        }
        Polynomial below = denominators.computeIfAbsent(function.denominator(), this::positiveForm);
        if (below.isZero()) {
            return false;
        }
        Lazy<Polynomial> above = new Lazy<>(() -> homogeneous(function.numerator()));
        return faces().filter(face -> order(below, face) > 0)
                .allMatch(face ->
                        2 * (order(above.get(), face) - order(below, face) - order) + Integer.bitCount(face) > 0);
    }

    /** The denominator in barycentric coordinates, or zero if it does not have the form that is needed. */
    private Polynomial positiveForm(Polynomial denominator) {
        return Stream.iterate(homogeneous(denominator), one::times)
                .limit(RAISINGS)
                .filter(form -> IntStream.range(0, form.termCount())
                        .allMatch(i -> form.coefficient(i).signum()
                                == form.coefficient(0).signum()))
                .filter(this::isFull)
                .findFirst()
                .orElse(Polynomial.ZERO);
    }

    private boolean isFull(Polynomial form) {
        int[] orders = IntStream.range(0, 1 << simplex.size())
                .map(face -> order(form, face))
                .toArray();
        return form.termCount()
                == Monomial.upTo(simplex.size() - 1, form.degree()).stream()
                        .map(monomial -> monomial.with(simplex.size() - 1, form.degree() - monomial.degree()))
                        .filter(monomial -> faces().allMatch(face -> order(monomial, face) >= orders[face]))
                        .count();
    }

    /** A face is given by the bits of the coordinates that are zero on it. */
    private IntStream faces() {
        return IntStream.range(1, (1 << simplex.size()) - 1);
    }

    private static int order(Polynomial form, int face) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < form.termCount() && least > 0; i++) {
            least = Math.min(least, order(form.monomial(i), face));
        }
        return least;
    }

    private static int order(Monomial monomial, int face) {
        int order = 0;
        for (int i = 0; i < monomial.variables(); i++) {
            order += (face >> i) % 2 * monomial.exponent(i);
        }
        return order;
    }

    /** A positive multiple of the polynomial, in barycentric coordinates. */
    private Polynomial homogeneous(Polynomial polynomial) {
        // Only the sizes relative to each other matter, and whole coefficients need no gcds.
        Polynomial moved = position.apply(polynomial);
        Polynomial placed = (moved.isRational() && !moved.isZero())
                ? moved.times(moved.content().inverse())
                : moved;
        Polynomial sum = Polynomial.ZERO;
        for (int degree = 0; degree <= placed.degree(); degree++) {
            int wanted = degree;
            sum = sum.times(one)
                    .plus(Polynomial.sum(IntStream.range(0, placed.termCount())
                            .filter(i -> placed.monomial(i).degree() == wanted)
                            .mapToObj(i -> Polynomial.of(placed.coefficient(i), placed.monomial(i)))
                            .toList()));
        }
        return sum;
    }
}
