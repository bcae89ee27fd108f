package org.unisolve.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.Internal;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Lazy;
import org.unisolve.internal.Limits;
import org.unisolve.linear.Echelon;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/** The span of some functions. Two spaces are equal if they hold the same functions. */
public final class Space {
    private final List<Field> spanning;
    private final Lazy<Frame> frame;
    private final Lazy<Matrix> coefficients;
    private final Lazy<Echelon> echelon;
    private final Lazy<Boolean> isOfMonomials = new Lazy<>(this::findWhetherOfMonomials);
    private final Lazy<Matrix> basisCoefficients = new Lazy<>(this::chooseBasis);
    private final Lazy<List<Field>> basis = new Lazy<>(this::findBasis);

    private Space(List<Field> functions) {
        List<Field> copy = List.copyOf(functions);
        Lazy<Frame> columns = new Lazy<>(() -> new Frame(copy));
        // Many spaces are only lists on their way to another. One that could be refused is refused at once.
        if (!copy.stream()
                .allMatch(f -> f.partition().isWhole()
                        && f.isKnown()
                        && f.shape().equals(copy.get(0).shape()))) {
            columns.get();
        }
        Lazy<Matrix> rows = new Lazy<>(() -> columns.get().coefficients(copy));
        spanning = copy;
        frame = columns;
        coefficients = rows;
        echelon = new Lazy<>(() -> rows.get().echelon());
    }

    public static Space of(List<Field> functions) {
        return new Space(functions);
    }

    public static Space of(Field... functions) {
        return of(List.of(functions));
    }

    /** The polynomials of total degree at most {@code degree} in this many coordinates. */
    public static Space polynomials(int dimension, int degree) {
        return monomials(dimension, Monomial.upTo(dimension, degree));
    }

    /** The span of monomials in this many coordinates. */
    public static Space monomials(int dimension, List<Monomial> monomials) {
        return of(monomials.stream()
                .map(monomial -> Field.of(Polynomial.of(Rational.ONE, monomial), dimension))
                .toList());
    }

    /** The functions that the space was made from, which may be dependent. */
    public List<Field> spanningSet() {
        return spanning;
    }

    public Shape shape() {
        return spanning.isEmpty() ? Shape.SCALAR : spanning.get(0).shape();
    }

    @Internal
    public Frame frame() {
        return frame.get();
    }

    public int dimension() {
        return isOfMonomials.get() ? spanning.size() : echelon.get().rank();
    }

    /** Single terms that fill as many columns as there are of them are independent, which needs no matrix to see. */
    private boolean findWhetherOfMonomials() {
        return spanning.size() == frame().columns()
                && frame().partition().isWhole()
                && frame().isPolynomial()
                && spanning.stream().allMatch(Space::isRationalTerm);
    }

    private static boolean isRationalTerm(Field function) {
        int terms = 0;
        for (Quotient component : function.components(0)) {
            terms += component.numerator().termCount();
            if (terms > 1 || !component.numerator().isRational()) {
                return false;
            }
        }
        return terms == 1;
    }

    /** The spanning set if it is independent with rational coefficients, and otherwise the reduced basis. */
    public List<Field> basis() {
        return basis.get();
    }

    /** The rows of {@link #basis} in the {@link #frame}. */
    @Internal
    public Matrix basisCoefficients() {
        return basisCoefficients.get();
    }

    /** The reduced echelon form of the functions' rows in the {@link #frame}. */
    @Internal
    public Echelon echelon() {
        return isOfMonomials.get()
                ? new Echelon(
                        Matrix.identity(frame().columns()),
                        IntStream.range(0, frame().columns()).boxed().toList())
                : echelon.get();
    }

    private Matrix chooseBasis() {
        return keepsSpanningSet() ? coefficients.get() : reducedCoefficients();
    }

    private boolean keepsSpanningSet() {
        return isOfMonomials.get()
                || (dimension() == spanning.size() && coefficients.get().isRational());
    }

    private List<Field> findBasis() {
        return keepsSpanningSet() ? spanning : List.copyOf(frame().functions(basisCoefficients()));
    }

    /** The basis in echelon form, which depends on the space alone if its functions are polynomials. */
    public List<Field> reducedBasis() {
        return List.copyOf(frame().functions(reducedCoefficients()));
    }

    private Matrix reducedCoefficients() {
        List<Integer> order =
                echelon.get().pivots().stream().map(frame()::readingOrder).toList();
        return echelon.get()
                .rows()
                .selectRows(IntStream.range(0, dimension())
                        .boxed()
                        .sorted(Comparator.comparing(order::get))
                        .toList());
    }

    /** The spanning functions that do not depend on earlier ones. */
    public List<Field> independentSubset() {
        return coefficients.get().transpose().echelon().pivots().stream()
                .map(spanning::get)
                .toList();
    }

    public Space plus(Space other) {
        return of(Stream.concat(spanning.stream(), other.spanning.stream()).toList());
    }

    /** The image under a linear operator, such as {@code Field::grad}. */
    public Space map(UnaryOperator<Field> operator) {
        return of(spanning.stream().map(operator).toList());
    }

    /** The vectors or matrices with every component in this scalar space. The component varies fastest. */
    public Space power(Shape shape) {
        Limits.check("the number of functions in the space", (long) spanning.size() * shape.size(), Limits.FUNCTIONS);
        return timesEach(
                IntStream.range(0, shape.size()).mapToObj(i -> unit(shape, i)).toList());
    }

    /** The vectors whose components come from these spaces in turn. */
    @Internal
    public static Space product(List<Space> factors) {
        return of(padded(
                factors.stream().map(Space::spanningSet).toList(),
                factors.stream().map(Space::shape).toList()));
    }

    /** Each function of each part, with zeros in the places of the other parts. */
    @Internal
    public static List<Field> padded(List<List<Field>> parts, List<Shape> shapes) {
        List<Field> zeros = shapes.stream().map(shape -> unit(shape, -1)).toList();
        List<Field> padded = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            for (Field function : parts.get(i)) {
                List<Field> values = new ArrayList<>(zeros);
                values.set(i, function);
                padded.add(Field.concatenate(values));
            }
        }
        return padded;
    }

    /** The symmetric matrices of a size with every entry in this scalar space. */
    public Space symmetric(int size) {
        Limits.check(
                "the number of functions in the space",
                (long) spanning.size() * size * (size + 1) / 2,
                Limits.FUNCTIONS);
        Shape shape = Shape.of(size, size);
        return timesEach(IntStream.range(0, shape.size())
                .filter(i -> i / size <= i % size)
                .mapToObj(i -> i / size == i % size
                        ? unit(shape, i)
                        : unit(shape, i).plus(unit(shape, i).transpose()))
                .toList());
    }

    private static Field unit(Shape shape, int component) {
        return new Field(shape, 0, Partition.WHOLE, (piece, i) -> i == component ? Entry.of(Quotient.ONE) : Entry.ZERO);
    }

    private Space timesEach(List<Field> units) {
        spanning.forEach(function -> function.requireShape(Shape.SCALAR));
        return of(spanning.stream()
                .flatMap(function -> units.stream().map(function::times))
                .toList());
    }

    /** The functions that are in this space on each piece, with continuous derivatives up to an order, or none if that is -1. */
    public Space piecewise(Partition partition, int smoothness) {
        return Splines.of(this, partition, smoothness);
    }

    /** The subspace that a linear operator sends to zero. */
    public Space whereZero(UnaryOperator<Field> operator) {
        return where(operator, of());
    }

    /** The subspace that a linear operator sends into a target. */
    public Space where(UnaryOperator<Field> operator, Space target) {
        return whereAll(List.of(Map.entry(operator, target)));
    }

    /** The subspace that each of some linear operators sends into its target. One elimination keeps the numbers short. */
    @Internal
    public Space whereAll(List<Map.Entry<UnaryOperator<Field>, Space>> conditions) {
        if (conditions.isEmpty() || dimension() == 0) {
            return this;
        }
        return combinations(Matrix.above(conditions.stream()
                        .map(condition -> equations(condition.getKey(), condition.getValue()))
                        .toList())
                .nullSpace());
    }

    /** A row for each equation, and a column for each function of the basis. */
    private Matrix equations(UnaryOperator<Field> operator, Space target) {
        List<Field> images = basis().stream().map(operator).toList();
        Frame joint = new Frame(
                Stream.concat(target.basis().stream(), images.stream()).toList());
        Matrix columns = joint.coefficients(images).transpose();
        return target.dimension() == 0
                ? columns
                : joint.coefficients(target.basis()).nullSpace().times(columns);
    }

    /** The span of combinations of the {@link #basis}, one for each row of weights. */
    public Space combinations(Matrix weights) {
        return of(frame().functions(weights.times(basisCoefficients())));
    }

    /** The traces on a face. */
    public Space restrict(Polytope face) {
        return map(function -> function.restrict(face));
    }

    /** Whether every function is a symmetric matrix. */
    @Internal
    public boolean isSymmetric() {
        return shape().rank() == 2
                && shape().extent(0) == shape().extent(1)
                && spanning.stream().allMatch(function -> function.equals(function.transpose()));
    }

    public boolean contains(Field function) {
        return firstOutside(List.of(function)).isEmpty();
    }

    public boolean contains(Space other) {
        return firstOutside(other.spanning).isEmpty();
    }

    /** The number of the first of these functions that is not in the space. */
    public OptionalInt firstOutside(List<Field> functions) {
        if (spanning.isEmpty()
                || (!functions.isEmpty() && !functions.get(0).shape().equals(shape()))) {
            return IntStream.range(0, functions.size())
                    .filter(i -> !functions.get(i).isZero())
                    .findFirst();
        }
        Frame joint =
                new Frame(Stream.concat(spanning.stream(), functions.stream()).toList());
        boolean same = joint.columns() == frame().columns()
                && joint.isPolynomial()
                && joint.partition().equals(frame().partition());
        if (same && dimension() == frame().columns()) {
            return OptionalInt.empty();
        }
        if (isOfMonomials.get() && joint.isPolynomial() && joint.partition().isWhole()) {
            return firstWithAnotherMonomial(functions);
        }
        return (same ? echelon.get() : joint.coefficients(basis()).echelon())
                .firstOutside(joint.coefficients(functions));
    }

    /** For each function, its weights in the {@link #spanningSet}, if all of them are in the space. */
    public Optional<Matrix> coordinates(List<Field> functions) {
        Frame joint =
                new Frame(Stream.concat(spanning.stream(), functions.stream()).toList());
        return joint.coefficients(spanning)
                .transpose()
                .solve(joint.coefficients(functions).transpose())
                .map(Matrix::transpose);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Space that && dimension() == that.dimension() && contains(that);
    }

    @Override
    public int hashCode() {
        return dimension();
    }

    @Override
    public String toString() {
        if (dimension() == 0) {
            return "{0}";
        }
        List<Field> shown = frame().isPolynomial() ? reducedBasis() : independentSubset();
        if (frame().partition().isWhole()) {
            return shown.stream().map(Field::toString).collect(Collectors.joining(", ", "span{", "}"));
        }
        return shown.stream()
                .map(function -> function.toString().indent(2).stripTrailing())
                .collect(Collectors.joining(",\n\n", "span{\n", "\n}"));
    }

    private OptionalInt firstWithAnotherMonomial(List<Field> functions) {
        List<Set<Monomial>> own = IntStream.range(0, shape().size())
                .mapToObj(i -> Set.copyOf(frame().block(0, i).monomials()))
                .toList();
        return IntStream.range(0, functions.size())
                .filter(f -> IntStream.range(0, own.size()).anyMatch(i -> {
                    Polynomial part = functions.get(f).component(0, i).numerator();
                    return IntStream.range(0, part.termCount())
                            .anyMatch(term -> !own.get(i).contains(part.monomial(term)));
                }))
                .findFirst();
    }
}
