package org.unisolve.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unisolve.base.Internal;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Substitution;

/** The map from parameters s to origin + s0 * axis0 + s1 * axis1 + ..., whose axes are independent. */
public final class AffineMap {
    private final Point origin;
    private final List<Point> axes;
    private final Lazy<List<Polynomial>> parameters = new Lazy<>(this::solveForParameters);
    private final Lazy<Substitution> pullBack = new Lazy<>(() -> new Substitution(coordinates()));
    private final Lazy<Substitution> lift = new Lazy<>(() -> new Substitution(parameters()));
    private final Lazy<Substitution> restriction = new Lazy<>(
            () -> new Substitution(coordinates().stream().map(lift()::apply).toList()));
    private final Lazy<Real> scale = new Lazy<>(this::measureScale);

    public AffineMap(Point origin, List<Point> axes) {
        this.origin = origin;
        this.axes = List.copyOf(axes);
    }

    /** The map from the first point whose axes lead to each later point that adds a dimension. */
    public static AffineMap through(List<Point> points) {
        Point origin = points.get(0);
        List<Point> offsets =
                points.stream().skip(1).map(point -> point.minus(origin)).toList();
        return new AffineMap(
                origin,
                columns(offsets, origin.dimension()).echelon().pivots().stream()
                        .map(offsets::get)
                        .toList());
    }

    private static Matrix columns(List<Point> vectors, int rows) {
        return Matrix.of(rows, vectors.size(), (i, j) -> vectors.get(j).get(i));
    }

    public Point origin() {
        return origin;
    }

    public List<Point> axes() {
        return axes;
    }

    /** The number of parameters. */
    public int dimension() {
        return axes.size();
    }

    /** The matrix whose columns are the axes. */
    public Matrix jacobian() {
        return columns(axes, origin.dimension());
    }

    public Point apply(Point parameters) {
        Point image = origin;
        for (int j = 0; j < dimension(); j++) {
            image = image.plus(axes.get(j).times(parameters.get(j)));
        }
        return image;
    }

    /** The parameters of a point, if the map reaches it. */
    public Optional<Point> parametersOf(Point point) {
        Function<Monomial, Real> values = point.monomialValues();
        Point found = Point.of(dimension(), j -> parameters().get(j).apply(values));
        return dimension() == origin.dimension() || apply(found).equals(point) ? Optional.of(found) : Optional.empty();
    }

    /** The coordinates as polynomials in the parameters. */
    public List<Polynomial> coordinates() {
        List<Polynomial> coordinates = new ArrayList<>();
        for (int i = 0; i < origin.dimension(); i++) {
            Polynomial sum = Polynomial.of(origin.get(i));
            for (int j = 0; j < dimension(); j++) {
                sum = sum.plus(Polynomial.of(axes.get(j).get(i), Monomial.variable(j)));
            }
            coordinates.add(sum);
        }
        return coordinates;
    }

    /** The parameters as polynomials in the first coordinates that determine them. */
    public List<Polynomial> parameters() {
        return parameters.get();
    }

    private List<Polynomial> solveForParameters() {
        Matrix identity = Matrix.identity(dimension());
        return parametersBy(jacobian().transpose().solve(identity).orElseThrow().transpose());
    }

    /** The parameters of the nearest point of the image, as polynomials in the coordinates. */
    @Internal
    public List<Polynomial> nearestParameters() {
        if (dimension() == origin.dimension() || dimension() == 0) {
            return parameters();
        }
        Matrix transpose = jacobian().transpose();
        return parametersBy(transpose.times(jacobian()).inverse().times(transpose));
    }

    private List<Polynomial> parametersBy(Matrix leftInverse) {
        List<Polynomial> solved = new ArrayList<>();
        for (int j = 0; j < dimension(); j++) {
            Polynomial sum =
                    Polynomial.of(new Point(leftInverse.row(j)).dot(origin).negate());
            for (int i = 0; i < origin.dimension(); i++) {
                sum = sum.plus(Polynomial.of(leftInverse.get(j, i), Monomial.variable(i)));
            }
            solved.add(sum);
        }
        return List.copyOf(solved);
    }

    /** Turns a function of the coordinates into one of the parameters. */
    public Substitution pullBack() {
        return pullBack.get();
    }

    /** Turns a function of the parameters into one of the coordinates. */
    public Substitution lift() {
        return lift.get();
    }

    /** Rewrites a function so that two which agree on the image become equal. */
    @Internal
    public Substitution restriction() {
        return restriction.get();
    }

    /** The factor by which the map scales length, area or volume. */
    public Real scale() {
        return scale.get();
    }

    private Real measureScale() {
        Matrix jacobian = jacobian();
        return dimension() == origin.dimension()
                ? jacobian.determinant().abs()
                : jacobian.transpose().times(jacobian).determinant().sqrt();
    }

    @Override
    public String toString() {
        return coordinates().toString();
    }
}
