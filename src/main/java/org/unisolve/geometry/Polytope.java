package org.unisolve.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.Internal;
import org.unisolve.internal.Lazy;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/** The convex hull of some points. Two are equal if they list the same points, in any order. */
public final class Polytope {
    /** A map from the unit cube onto one simplex of a polytope, and its Jacobian in the polytope's parameters. */
    @Internal
    public record Collapse(Substitution position, Polynomial jacobian) {
        /** The integral over the unit cube. */
        public static Real moment(Monomial monomial) {
            Real integral = Rational.ONE;
            for (int v = 0; v < monomial.variables(); v++) {
                integral = integral.times(Real.of(1, monomial.exponent(v) + 1L));
            }
            return integral;
        }
    }

    private final List<Point> vertices;
    private final Lazy<AffineMap> frame;
    private final Lazy<Hull> hull = new Lazy<>(this::hullOfParameters);
    private final Lazy<Integrator> integrator = new Lazy<>(() -> new Integrator(this));
    private final Lazy<Set<Point>> vertexSet;
    private final Lazy<Integer> hash;

    public Polytope(List<Point> vertices) {
        List<Point> copy = List.copyOf(vertices);
        this.vertices = copy;
        frame = new Lazy<>(() -> AffineMap.through(copy));
        Lazy<Set<Point>> set = new Lazy<>(() -> new HashSet<>(copy));
        vertexSet = set;
        hash = new Lazy<>(() -> set.get().hashCode());
    }

    public List<Point> vertices() {
        return vertices;
    }

    /** The parametrisation from the first vertex. */
    public AffineMap frame() {
        return frame.get();
    }

    public int dimension() {
        return vertices.size() == 1 ? 0 : frame().dimension();
    }

    /** Shape is decided in the parameters, which are plain numbers even where the vertices are symbols. */
    private Hull hullOfParameters() {
        return new Hull(vertices.stream()
                .map(vertex -> frame().parametersOf(vertex).orElseThrow())
                .toList());
    }

    Hull hull() {
        return hull.get();
    }

    public boolean contains(Point point) {
        return frame().parametersOf(point).filter(hull()::contains).isPresent();
    }

    boolean isNear(Point point, Real slack) {
        Point parameters =
                Point.of(dimension(), i -> frame().nearestParameters().get(i).apply(point.monomialValues()));
        Point gap = frame().apply(parameters).minus(point);
        return gap.dot(gap).compareTo(slack.times(slack)) <= 0
                && hull().inequalities().stream()
                        .allMatch(side -> side.apply(parameters.monomialValues())
                                        .plus(slack)
                                        .signum()
                                >= 0);
    }

    /** The part of this polytope on a face of a polytope that holds it, if that part has the face's dimension. */
    @Internal
    public Optional<Polytope> partOn(Polytope face) {
        if (face.dimension() == dimension()) {
            return Optional.of(this);
        }
        List<Point> kept = vertices.stream()
                .filter(vertex -> face.frame().parametersOf(vertex).isPresent())
                .toList();
        // Two edges of a dual polygon share each line, so lying in the face's plane is not enough.
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new Polytope(kept))
                        .filter(part -> part.dimension() == face.dimension())
                        .flatMap(part ->
                                kept.stream().allMatch(face::contains) ? Optional.of(part) : part.overlap(face));
    }

    /** The common part of two polytopes in one plane, if it has their dimension. */
    public Optional<Polytope> overlap(Polytope other) {
        if (equals(other)) {
            return Optional.of(this);
        }
        List<Point> theirs = other.vertices.stream()
                .flatMap(vertex -> frame().parametersOf(vertex).stream())
                .toList();
        if (dimension() == 0 || theirs.size() < other.vertices.size() || other.dimension() != dimension()) {
            return Optional.empty();
        }
        // Most pairs of pieces are apart, which is far quicker to see than their corners are to find.
        if (Stream.concat(vertices.stream(), other.vertices.stream()).noneMatch(Point::isSymbolic)
                && hull().separatesFrom(theirs)) {
            return Optional.empty();
        }
        List<Point> corners = hull().cornersOfOverlap(new Hull(theirs)).stream()
                .map(frame()::apply)
                .toList();
        return corners.isEmpty()
                ? Optional.empty()
                : Optional.of(new Polytope(corners)).filter(part -> part.dimension() == dimension());
    }

    /** The faces of one dimension less. */
    public List<Polytope> facets() {
        return hull().facets().stream()
                .map(facet -> new Polytope(select(facet)))
                .toList();
    }

    /** For each facet, an affine function of the coordinates that is zero on it and positive inside. */
    public List<Polynomial> inequalities() {
        return hull().inequalities().stream()
                .map(new Substitution(frame().nearestParameters())::apply)
                .toList();
    }

    /** Simplices that fill the polytope, each by its vertices. */
    public List<List<Point>> simplices() {
        if (vertices.size() == dimension() + 1) {
            return List.of(vertices);
        }
        List<List<Point>> simplices = new ArrayList<>();
        for (Polytope facet : facets()) {
            if (!facet.vertices.contains(vertices.get(0))) {
                for (List<Point> base : facet.simplices()) {
                    simplices.add(Stream.concat(Stream.of(vertices.get(0)), base.stream())
                            .toList());
                }
            }
        }
        return simplices;
    }

    private List<Point> select(List<Integer> indices) {
        return indices.stream().map(vertices::get).toList();
    }

    /** Length, area or volume. A point has measure 1. */
    public Real measure() {
        return integral(Quotient.ONE);
    }

    /** The integral in the true measure. */
    public Real integral(Quotient function) {
        return integrator.get().integral(function).times(frame().scale());
    }

    /** Maps that together fill the polytope, each collapsing a side of the cube to the vertex where a denominator vanishes. */
    @Internal
    public List<Collapse> collapses(Polynomial denominator) {
        return integrator.get().collapses(denominator);
    }

    /** The integral of a monomial over the parameters, which lacks the factor {@code frame().scale()}. */
    @Internal
    public Real moment(Monomial monomial) {
        return integrator.get().moment(monomial);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Polytope that
                        && hashCode() == that.hashCode()
                        && vertexSet.get().equals(that.vertexSet.get()));
    }

    @Override
    public int hashCode() {
        return hash.get();
    }

    @Override
    public String toString() {
        return vertices.stream().map(Point::toString).collect(Collectors.joining(", "));
    }
}
