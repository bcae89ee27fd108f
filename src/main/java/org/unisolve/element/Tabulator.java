package org.unisolve.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/** Evaluates one derivative of a basis at many points. For polynomials that is one matrix product. */
public final class Tabulator {
    /** On one piece: the monomials, and a column of their coefficients for each component of each function. */
    private record Expansion(List<Monomial> monomials, Matrix coefficients) {
        static Expansion of(List<Field> scalars) {
            Frame frame = new Frame(scalars);
            return new Expansion(
                    frame.block(0, 0).monomials(), frame.coefficients(scalars).transpose());
        }

        Matrix at(List<Point> points) {
            List<List<Real>> rows = points.stream()
                    .map(point -> monomials.stream().map(point.monomialValues()).toList())
                    .toList();
            return Matrix.ofRows(rows, monomials.size()).times(coefficients);
        }
    }

    /** Fewer points at one height do not repay putting it into the formulas. */
    private static final int FEWEST_ON_LEVEL = 6;

    private final Element element;
    private final Monomial orders;
    private final Partition partition;
    private final Optional<TensorValues> products;

    /** By function, then by factor. It is empty if there are {@link #products}. */
    private final List<List<Field>> derivatives;

    private final boolean polynomial;
    private final Map<Integer, Expansion> expansions = new ConcurrentHashMap<>();

    /** For the derivative whose order in each coordinate is the exponent of that coordinate. */
    public Tabulator(Element element, Monomial orders) {
        this.element = element;
        this.orders = orders;
        // Products share their factors.
        IdentityHashMap<Field, Field> known = new IdentityHashMap<>();
        products = TensorValues.of(element, orders);
        derivatives = IntStream.range(0, products.isPresent() ? 0 : element.size())
                .mapToObj(TensorNodes.factorsOf(element))
                .map(factors -> differentiate(factors, known))
                .toList();
        partition = products.isPresent()
                ? Partition.WHOLE
                : derivatives.get(0).get(0).partition();
        polynomial = derivatives.stream()
                .allMatch(factors -> factors.size() == 1 && factors.get(0).isPolynomial());
    }

    /** For the values themselves. */
    public Tabulator(Element element) {
        this(element, Monomial.ONE);
    }

    /** Factor i of a product holds coordinate i alone. */
    private List<Field> differentiate(List<Field> factors, IdentityHashMap<Field, Field> known) {
        if (factors.size() == 1) {
            return List.of(factors.get(0).diff(orders));
        }
        return IntStream.range(0, factors.size())
                .mapToObj(i -> known.computeIfAbsent(
                        factors.get(i), factor -> factor.diff(Monomial.ONE.with(i, orders.exponent(i)))))
                .toList();
    }

    /** The derivatives up to an order: lowest first, and within an order, the most in x first. */
    public static List<Monomial> derivatives(int dimension, int order) {
        if (order < 0) {
            throw new InputException("the order of derivatives cannot be negative");
        }
        Limits.check("the order of derivatives", order, Limits.DEGREE);
        long count = 1;
        for (int i = 1; i <= dimension && count <= Limits.FUNCTIONS; i++) {
            count = count * (order + i) / i;
        }
        if (count > Limits.FUNCTIONS) {
            throw new InputException("up to order " + order + " in " + dimension + " coordinates there are over "
                    + Limits.FUNCTIONS + " derivatives, which is the limit; ask for a lower order");
        }
        return Monomial.upTo(dimension, order).stream()
                .sorted(Comparator.comparing(Monomial::degree).thenComparing(Comparator.reverseOrder()))
                .toList();
    }

    /** A row for each point, holding each component of the first function, then of the second, and so on. */
    public Matrix at(List<Point> points) {
        int width = element.size() * element.shape().size();
        List<List<Real>> rows = new ArrayList<>(Collections.nCopies(points.size(), List.of()));
        Map<Integer, List<Integer>> byPiece =
                IntStream.range(0, points.size()).boxed().collect(Collectors.groupingBy(i -> piece(points.get(i))));
        byPiece.forEach((piece, numbers) -> {
            List<Point> here = numbers.stream().map(points::get).toList();
            Matrix values = (polynomial && products.isEmpty())
                    ? expansions
                            .computeIfAbsent(piece, key -> Expansion.of(scalars(piece)))
                            .at(here)
                    : Matrix.ofRows(byLevels(piece, here), width);
            for (int i = 0; i < numbers.size(); i++) {
                rows.set(numbers.get(i), values.row(i));
            }
        });
        return Matrix.ofRows(rows, width);
    }

    /** What a reader must be told if pieces meet at a point and disagree there, since {@link #at} gives the values of one. */
    @Internal
    public Optional<String> ambiguity(Point point) {
        if (partition.isWhole()
                || !(partition.isSkeleton()
                        || element.cell().interior().polytope().contains(point))) {
            return Optional.empty();
        }
        int chosen = piece(point);
        List<Integer> others = partition.piecesNear(point, Rational.ZERO).stream()
                .filter(piece -> piece != chosen)
                .toList();
        List<Real> given = others.isEmpty() ? List.of() : oneByOne(chosen, point);
        for (int piece : others) {
            List<Real> other = oneByOne(piece, point);
            for (int j = 0; j < given.size(); j++) {
                if (!given.get(j).equals(other.get(j))) {
                    return Optional.of("pieces meet at " + point + ", where "
                            + (orders.degree() == 0
                                    ? ""
                                    : "the derivative in " + orders.text(point.dimension()) + " of ")
                            + "phi_" + j / element.shape().size() + " is " + given.get(j) + " on one and "
                            + other.get(j)
                            + " on another; at every such point, the values are those of the first piece");
                }
            }
        }
        return Optional.empty();
    }

    /** One row, from the formulas of one piece, whether or not the point is in it. */
    @Internal
    public List<Real> onPiece(int piece, Point point) {
        return oneByOne(piece, point);
    }

    /** Refuses a point where there are no values: one of the wrong size, outside every piece, or at a pole. */
    @Internal
    public void check(Point point) {
        int piece = piece(point);
        if (!polynomial && derivatives.get(0).size() == 1) {
            oneByOne(piece, point);
        }
    }

    /** The piece whose formulas give the values at a point. */
    @Internal
    public int piece(Point point) {
        int dimension = element.cell().geometricDimension();
        if (point.dimension() != dimension) {
            throw new InputException(
                    "the point " + point + " has " + point.dimension() + " coordinates, not " + dimension);
        }
        if (partition.isWhole()) {
            return 0;
        }
        if (partition.isSkeleton()) {
            return partition.piecesNear(point, Real.of(1, 1_000_000_000_000L)).stream()
                    .findFirst()
                    .orElseGet(() -> partition.piecesAt(point).get(0));
        }
        // A rounded point on the boundary may lie just outside, so a point a little way in chooses the piece.
        Polytope cell = element.cell().interior().polytope();
        Point inward = cell.frame()
                .apply(Point.of(
                        cell.dimension(),
                        i -> point.evaluate(
                                Quotient.of(cell.frame().nearestParameters().get(i)))));
        if (!cell.contains(inward)) {
            inward =
                    inward.plus(element.cell().interior().centre().minus(inward).times(Real.of(1, 100_000)));
        }
        return partition.piecesAt(cell.contains(inward) ? inward : point).get(0);
    }

    private List<Field> scalars(int piece) {
        return derivatives.stream()
                .flatMap(factors -> factors.get(0).piece(piece).scalars().stream())
                .toList();
    }

    /** A pyramid's functions divide by powers of 1 - z alone, so on each level below the apex they are polynomials. */
    private List<List<Real>> byLevels(int piece, List<Point> points) {
        List<List<Point>> levels =
                products.isPresent() || derivatives.get(0).size() > 1 || points.size() < FEWEST_ON_LEVEL
                        ? List.of()
                        : points.stream()
                                .filter(point -> point.coordinates().stream().allMatch(Rational.class::isInstance))
                                .collect(Collectors.groupingBy(point ->
                                        point.get(point.dimension() - 1).toString()))
                                .values()
                                .stream()
                                .filter(level -> level.size() >= FEWEST_ON_LEVEL)
                                .toList();
        long work = 100L * element.size() * element.shape().size() * points.size();
        IdentityHashMap<Point, List<Real>> known = new IdentityHashMap<>();
        Parallel.map(levels.size(), work, k -> onLevel(piece, levels.get(k))).forEach(known::putAll);
        return Parallel.map(
                points.size(),
                work,
                i -> Optional.ofNullable(known.get(points.get(i))).orElseGet(() -> oneByOne(piece, points.get(i))));
    }

    /** The rows of points that share their last coordinate, or none if a denominator is not then a number other than zero. */
    private IdentityHashMap<Point, List<Real>> onLevel(int piece, List<Point> level) {
        int last = level.get(0).dimension() - 1;
        Substitution height = new Substitution(IntStream.rangeClosed(0, last)
                .mapToObj(v -> v < last
                        ? Polynomial.variable(v)
                        : Polynomial.of(level.get(0).get(last)))
                .toList());
        List<Field> scalars = scalars(piece);
        IdentityHashMap<Point, List<Real>> rows = new IdentityHashMap<>();
        if (scalars.stream()
                .map(scalar -> scalar.component(0, 0).denominator())
                .distinct()
                .map(height::apply)
                .allMatch(bottom -> bottom.degree() == 0)) {
            Matrix values = Expansion.of(scalars.stream()
                            .map(scalar -> scalar.substitute(height))
                            .toList())
                    .at(level);
            IntStream.range(0, level.size()).forEach(i -> rows.put(level.get(i), values.row(i)));
        }
        return rows;
    }

    private List<Real> oneByOne(int piece, Point point) {
        if (products.isPresent()) {
            return products.get().at(point);
        }
        List<Real> values = new ArrayList<>();
        for (int i = 0; i < derivatives.size(); i++) {
            List<Field> factors = derivatives.get(i);
            try {
                if (factors.size() == 1) {
                    factors.get(0).components(piece).forEach(each -> values.add(point.evaluate(each)));
                } else {
                    values.add(factors.stream()
                            .map(factor -> point.evaluate(factor.component(0, 0)))
                            .reduce(Real::times)
                            .orElseThrow());
                }
            } catch (InputException e) {
                throw new InputException((orders.degree() > 0 ? "a derivative of " : "") + "phi_" + i + ": "
                        + e.getMessage() + "; tabulate at points that leave it out");
            }
        }
        return values;
    }
}
