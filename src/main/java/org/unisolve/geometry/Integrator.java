package org.unisolve.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.internal.Lazy;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/** Integrals over the parameter domain of a polytope, with the moments of monomials remembered. */
final class Integrator {
    private final Polytope polytope;
    private final Lazy<List<SimplexMoments>> simplices = new Lazy<>(this::triangulate);
    private final boolean cube;
    private final Map<Monomial, Real> moments = new ConcurrentHashMap<>();

    Integrator(Polytope polytope) {
        this.polytope = polytope;
        // On any other parallelogram a monomial becomes a long polynomial, and the recurrence on simplices is quicker.
        cube = polytope.hull().isUnitCube()
                && (polytope.dimension() > 3
                        || polytope.frame().coordinates().stream()
                                .allMatch(p -> p.filter(m -> m.degree() > 0).termCount() <= 1));
    }

    private List<SimplexMoments> triangulate() {
        List<SimplexMoments> found = new ArrayList<>();
        for (List<Point> vertices : polytope.simplices()) {
            List<Point> parameters = vertices.stream()
                    .map(vertex -> polytope.frame().parametersOf(vertex).orElseThrow())
                    .toList();
            found.add(new SimplexMoments(vertices, AffineMap.through(parameters).scale()));
        }
        return found;
    }

    Real moment(Monomial monomial) {
        Real moment = moments.get(monomial);
        if (moment == null) {
            moment = cube
                    ? overCube(polytope.frame().pullBack().apply(Polynomial.of(Rational.ONE, monomial)))
                    : simplices.get().stream()
                            .map(simplex -> simplex.moment(monomial))
                            .reduce(Rational.ZERO, Real::plus);
            moments.put(monomial, moment);
        }
        return moment;
    }

    private static Real overCube(Polynomial p) {
        return p.apply(Polytope.Collapse::moment);
    }

    Real integral(Quotient function) {
        Quotient restricted = function.isPolynomial()
                ? function
                : function.substitute(polytope.frame().restriction());
        if (restricted.isPolynomial()) {
            return restricted.numerator().apply(this::moment);
        }
        Real sum = Rational.ZERO;
        for (Polytope.Collapse collapse : collapses(restricted.denominator())) {
            Quotient integrand = restricted.substitute(collapse.position()).times(Quotient.of(collapse.jacobian()));
            if (!integrand.isPolynomial()) {
                throw new InputException("cannot integrate " + InputException.quote(restricted.toString())
                        + " exactly: its denominator brings in logarithms, or the integral diverges");
            }
            sum = sum.plus(overCube(integrand.numerator()));
        }
        return sum;
    }

    List<Polytope.Collapse> collapses(Polynomial denominator) {
        return simplices.get().stream()
                .map(simplex -> collapse(denominator, simplex))
                .toList();
    }

    /**
     * Maps a cube onto the simplex, collapsing one side to the vertex where the denominator vanishes. On a pyramid the
     * Jacobian then cancels the denominator.
     */
    private static Polytope.Collapse collapse(Polynomial denominator, SimplexMoments simplex) {
        List<Point> vertices = new ArrayList<>(simplex.vertices);
        vertices.sort(Comparator.comparing(
                vertex -> denominator.apply(vertex.monomialValues()).isZero()));
        List<Polynomial> position =
                vertices.get(0).coordinates().stream().map(Polynomial::of).toList();
        Polynomial jacobian = Polynomial.of(simplex.scale);
        for (int k = 1; k < vertices.size(); k++) {
            Polynomial weight = Polynomial.variable(k - 1);
            Polynomial rest = Polynomial.ONE.minus(weight);
            List<Polynomial> base = position;
            Point apex = vertices.get(k);
            position = IntStream.range(0, apex.dimension())
                    .mapToObj(i -> base.get(i).times(weight).plus(rest.times(apex.get(i))))
                    .toList();
            jacobian = jacobian.times(weight.pow(k - 1));
        }
        return new Polytope.Collapse(new Substitution(position), jacobian);
    }
}
