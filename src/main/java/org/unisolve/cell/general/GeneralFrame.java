package org.unisolve.cell.general;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.Internal;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;
import org.unisolve.number.symbolic.Fraction;
import org.unisolve.number.symbolic.SymbolicNumbers;

/**
 * The general affine map, from the coordinates of a model cell to physical ones. It takes the origin to (x0, y0, z0), and the
 * unit vectors to (x1, y1, z1), (x2, y2, z2) and so on. These symbols have any values for which the map is invertible.
 *
 * <p>Functions stay in the model's coordinates, where all that is affine-invariant has no symbols. Each length or area is a
 * symbol of its own, which is known only to be positive.
 */
@Internal
public final class GeneralFrame {
    private static final String SIZE = "_size";

    /** A longer number is not factored just to see whether it would make a better pivot. */
    private static final long LONGEST_FACTORED = 64 * 200;

    private final int dimension;
    private final List<Boolean> covariant;
    private final AffineMap map;
    private final Matrix inverse;
    private final Map<String, Real> squaredSizes = new LinkedHashMap<>();
    private final Map<String, Boolean> nonZero = new HashMap<>();
    private FactorProduct exceptions = FactorProduct.ONE;
    private final List<Span> subspaces = new ArrayList<>();
    private final AtomicLong workLeft;

    /**
     * @param covariant for each index of the values, whether its model components are covariant; those beyond are contravariant
     * @param work how much arithmetic in symbols is allowed, in products of terms
     */
    public GeneralFrame(int dimension, List<Boolean> covariant, long work) {
        if (dimension > 3) {
            throw new OutOfReach("cells in symbols have at most three dimensions");
        }
        this.dimension = dimension;
        this.covariant = covariant;
        workLeft = new AtomicLong(work);
        List<Point> points = IntStream.rangeClosed(0, dimension)
                .mapToObj(j ->
                        Point.of(dimension, i -> SymbolicNumbers.free(name(i, j).substring(1))))
                .toList();
        map = new AffineMap(points.get(0), points.subList(1, points.size()));
        inverse = map.jacobian().inverse();
        knowNonZero(determinant());
        for (Point axis : map.axes()) {
            map.axes().stream()
                    .map(other -> other.equals(axis) ? axis : axis.minus(other))
                    .forEach(edge -> knowNonZero(edge.dot(edge)));
        }
    }

    private static String name(int coordinate, int vector) {
        return "_" + "xyz".charAt(coordinate) + vector;
    }

    /** The names of the components of the axes, axis by axis. */
    public List<String> axisSymbols() {
        return IntStream.range(0, dimension * dimension)
                .mapToObj(k -> name(k % dimension, 1 + k / dimension))
                .toList();
    }

    public List<String> originSymbols() {
        return IntStream.range(0, dimension).mapToObj(i -> name(i, 0)).toList();
    }

    public Real determinant() {
        return map.jacobian().determinant();
    }

    public Point physical(Point model) {
        return map.apply(model);
    }

    public Point physicalVector(Point model) {
        return map.apply(model).minus(map.origin());
    }

    public Point model(Point physical) {
        Point offset = physical.minus(map.origin());
        return Point.of(dimension, i -> new Point(inverse.row(i)).dot(offset));
    }

    /** The physical coordinates, as functions of the model's. */
    public Field position() {
        return Field.of(map.jacobian()).times(Field.position(dimension)).plus(Field.of(map.origin()));
    }

    /** The derivative along a physical vector. */
    public Field diff(Field function, Field direction) {
        return function.diff(Field.of(inverse).times(direction));
    }

    /** The derivative along a physical axis. */
    public Field diff(Field function, int axis) {
        return function.diff(Field.of(new Point(inverse.transpose().row(axis))));
    }

    /** The factor by which some model vectors' images scale the measure of the unit cube: a length, an area or a volume. */
    public Real size(List<Point> vectors) {
        if (vectors.isEmpty()) {
            return Rational.ONE;
        }
        List<Point> images = vectors.stream().map(this::physicalVector).toList();
        Real square = vectors.size() == dimension
                ? Matrix.ofRows(vectors.stream().map(Point::coordinates).toList(), dimension)
                        .determinant()
                        .times(determinant())
                        .pow(2)
                : Matrix.of(
                                images.size(),
                                images.size(),
                                (i, j) -> images.get(i).dot(images.get(j)))
                        .determinant();
        knowNonZero(square);
        return symbolForRoot(square);
    }

    /** The square root of a number that can be shown positive on every cell. */
    public Real sqrt(Real square) {
        if (!isSurelyNonZero(square)
                || Stream.of(1, -1).anyMatch(side -> sample(square, side).signum() < 0)) {
            throw new OutOfReach(
                    "the definition takes a root, or an absolute value, of something that may change sign",
                    !square.isZero()
                            && square.terms().size() == 1
                            && doubtful(FactorProduct.of(square)).factors().stream()
                                    .anyMatch(factor -> factor.exponent() > 1));
        }
        return symbolForRoot(square);
    }

    /** The value on one cell of either orientation. */
    private Real sample(Real number, int orientation) {
        Map<String, Real> values = new HashMap<>();
        SymbolicNumbers.in(number).forEach(name -> values.put(name, Rational.ONE));
        for (int k = 0; k < dimension * dimension; k++) {
            values.put(axisSymbols().get(k), Real.of(k == 0 ? orientation : k % dimension == k / dimension ? 1 : 0));
        }
        return SymbolicNumbers.substitute(number, values);
    }

    private Real symbolForRoot(Real square) {
        String name = squaredSizes.entrySet().stream()
                .filter(entry -> entry.getValue().equals(square))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(SIZE + squaredSizes.size());
        squaredSizes.put(name, square);
        nonZero.put(name, true);
        return SymbolicNumbers.free(name.substring(1));
    }

    public static boolean holdsSize(Real number) {
        return SymbolicNumbers.in(number).stream().anyMatch(name -> name.startsWith(SIZE));
    }

    private void knowNonZero(Real number) {
        FactorProduct.of(number).factors().forEach(factor -> nonZero.put(factor.text(), true));
    }

    /** Whether a number is shown to be finite and not zero on every cell. */
    public boolean isSurelyNonZero(Real number) {
        if (!number.isSymbolic()) {
            return !number.isZero();
        }
        return number.size() <= LONGEST_FACTORED
                && number.terms().size() == 1
                && doubtful(FactorProduct.of(number)).isOne();
    }

    public boolean isSurelyFinite(Real number) {
        return doubtful(Divisors.denominatorOf(number)).isOne();
    }

    /** The factors that are not shown to be without a zero. */
    public FactorProduct doubtful(FactorProduct product) {
        return product.where(factor -> !nonZero.computeIfAbsent(factor.text(), text -> hasNoZero(factor.base())));
    }

    private boolean hasNoZero(Symbolic polynomial) {
        return Definiteness.inPositiveSymbols(polynomial)
                || (dimension == 2
                        && axisSymbols().containsAll(SymbolicNumbers.in(polynomial))
                        && Definiteness.onTriangles(polynomial, axisSymbols()));
    }

    /** Notes that what follows is known only where a product is not zero. */
    public void relyOn(FactorProduct divisor) {
        FactorProduct open = doubtful(divisor);
        // Sizes are related in ways that their symbols are not, so such a factor could be zero on every cell.
        if (open.factors().stream().anyMatch(factor -> holdsSize(factor.base()))) {
            throw new OutOfReach("a rank depends on lengths in a way that could not be settled");
        }
        exceptions = exceptions.times(open.squareFree()).squareFree();
    }

    /** Notes a subspace that conditions cut out, with the product of the minors that gave its basis. */
    public void noteSubspace(Span subspace) {
        subspaces.add(subspace);
    }

    /**
     * Ends a run that gave this space. If it is one of the subspaces, its conditions count as further functionals, so their
     * minor is returned, to be a factor of the determinant. Those of the other subspaces are relied on.
     */
    public FactorProduct minorOf(List<Field> space) {
        Optional<Span> whole = subspaces.stream()
                .filter(subspace -> subspace.functions.equals(space))
                .reduce((first, last) -> last);
        whole.ifPresent(subspace -> subspaces.remove(subspaces.lastIndexOf(subspace)));
        subspaces.forEach(subspace -> relyOn(subspace.minor));
        subspaces.clear();
        return whole.map(Span::minor).orElse(FactorProduct.ONE);
    }

    /** All that was relied on, and may vanish on some cells. */
    public FactorProduct exceptions() {
        return exceptions;
    }

    /** Whether some numbers stay the same when the cell is moved, or made larger. */
    public boolean ignorePlaceAndSize(Stream<Real> numbers) {
        Map<String, Real> doubled = new HashMap<>();
        axisSymbols()
                .forEach(name -> doubled.put(name, Definiteness.symbol(name).times(Real.of(2))));
        squaredSizes.forEach((name, square) -> {
            Real ratio = SymbolicNumbers.substitute(square, doubled).over(square);
            doubled.put(
                    name,
                    ratio.isSymbolic()
                            ? Definiteness.symbol(name + "Doubled")
                            : Definiteness.symbol(name).times(ratio.sqrt()));
        });
        Set<String> origin = Set.copyOf(originSymbols());
        return numbers.filter(Real::isSymbolic)
                .allMatch(number -> Stream.concat(Stream.of(number), squaredSizes.values().stream())
                                .flatMap(each -> SymbolicNumbers.in(each).stream())
                                .noneMatch(origin::contains)
                        && SymbolicNumbers.substitute(number, doubled).equals(number));
    }

    /** Physical components as the model's: a Piola map without its determinant, which no span can see. */
    public Field toModel(Field values) {
        return transformed(values, inverse, map.jacobian().transpose());
    }

    public Field toPhysical(Field values) {
        return transformed(values, map.jacobian(), inverse.transpose());
    }

    public List<Field> toPhysical(List<Field> functions) {
        return each(functions, this::toPhysical);
    }

    private static List<Field> each(List<Field> functions, UnaryOperator<Field> change) {
        return Parallel.map(
                functions.size(),
                functions.stream()
                        .flatMap(Field::coefficients)
                        .mapToLong(Real::size)
                        .sum(),
                i -> change.apply(functions.get(i)));
    }

    private Field transformed(Field values, Matrix contra, Matrix co) {
        Shape shape = values.shape();
        if (shape.rank() == 0 || shape.rank() > 2 || shape.extents().stream().anyMatch(n -> n != dimension)) {
            return values;
        }
        Field left = Field.of(isCovariant(0) ? co : contra).times(values);
        return shape.rank() == 1 ? left : left.times(Field.of((isCovariant(1) ? co : contra).transpose()));
    }

    /** Whether a matrix is symmetric in the model's components just when it is in physical ones. */
    public boolean keepsSymmetry() {
        return isCovariant(0) == isCovariant(1);
    }

    private boolean isCovariant(int index) {
        return index < covariant.size() && covariant.get(index);
    }

    /** A basis, in the model's components, of the span of some functions in physical ones. */
    public Span span(List<Field> physical) {
        return reduced(inModelComponents(physical));
    }

    /** The same span, from the functions as they are unless some depend on others on every cell. They may do so on some. */
    public Span spanningSet(List<Field> physical) {
        List<Field> functions = inModelComponents(physical);
        Span reduced = reduced(functions);
        return reduced.functions.size() == functions.size() ? new Span(functions, FactorProduct.ONE) : reduced;
    }

    private List<Field> inModelComponents(List<Field> physical) {
        List<Field> plain = physical.stream()
                .filter(function -> function.coefficients().noneMatch(Real::isSymbolic))
                .toList();
        List<Field> functions = new ArrayList<>();
        boolean unmoved = isKeptByShears(plain);
        if (unmoved) {
            functions.addAll(plain);
        }
        functions.addAll(each(
                physical.stream()
                        .filter(function -> !unmoved || function.coefficients().anyMatch(Real::isSymbolic))
                        .toList(),
                this::toModel));
        return functions;
    }

    private Span reduced(List<Field> functions) {
        if (functions.isEmpty()) {
            return new Span(functions, FactorProduct.ONE);
        }
        Frame columns = columnsFor(functions);
        Elimination reduced = Elimination.of(columns.coefficients(functions), this);
        return new Span(columns.functions(reduced.rows()), reduced.minor());
    }

    /** Functions that are a basis wherever the minor is not zero. */
    public record Span(List<Field> functions, FactorProduct minor) {}

    /** Quotients are left out, since a common denominator in symbols could gain a zero inside some cell. */
    public static Frame columnsFor(List<Field> functions) {
        if (!functions.stream().allMatch(Field::isPolynomial)) {
            throw new OutOfReach("its functions are quotients");
        }
        return new Frame(functions);
    }

    /** A space that every shear of the components keeps is the same in the components of every frame. */
    private boolean isKeptByShears(List<Field> functions) {
        if (functions.isEmpty() || functions.get(0).shape().rank() == 0) {
            return true;
        }
        Space space = Space.of(functions);
        return IntStream.range(0, dimension * dimension)
                .filter(k -> k / dimension != k % dimension)
                .mapToObj(k ->
                        Matrix.of(dimension, dimension, (i, j) -> Real.of(i == j || i * dimension + j == k ? 1 : 0)))
                .allMatch(shear -> space.firstOutside(functions.stream()
                                .map(function -> transformed(
                                        function, shear, shear.inverse().transpose()))
                                .toList())
                        .isEmpty());
    }

    Real product(Real a, Real b) {
        spend(terms(a) * terms(b));
        return a.times(b);
    }

    Real sum(Real a, Real b) {
        spend(
                a instanceof Fraction left
                                && b instanceof Fraction right
                                && !left.denominator().equals(right.denominator())
                        ? (terms(a) + terms(b))
                                * Math.max(
                                        1,
                                        left.denominator().size()
                                                + right.denominator().size())
                                * 4
                        : terms(a) + terms(b));
        return a.plus(b);
    }

    private static long terms(Real number) {
        return number.isSymbolic() ? number.size() / 64 : 1;
    }

    /** Counts work against the limit. Steps are counted, and not time, so that every machine gives the same answer. */
    public void spend(long work) {
        if (workLeft.addAndGet(-work) < 0) {
            throw new OutOfReach("the proof needs more work than the limit, which a greater effort raises");
        }
    }
}
