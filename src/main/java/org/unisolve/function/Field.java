package org.unisolve.function;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/**
 * An immutable function of position with scalar, vector or matrix values. Each component is a polynomial or a quotient
 * of polynomials, on the whole of space or on each piece of a {@link Partition}.
 *
 * <p>A field may also be linear in an {@linkplain #unknown unknown} function. That is how functionals are written.
 */
public final class Field {
    private final Shape shape;
    private final int dimension;
    private final Partition partition;
    /** By piece, then by component, with matrices flattened row by row. */
    private final Entry[][] entries;

    /** Computes one component on one piece. */
    interface Entries {
        Entry at(int piece, int component);
    }

    Field(Shape shape, int dimension, Partition partition, Entries entry) {
        this.shape = shape;
        this.dimension = dimension;
        this.partition = partition;
        entries = new Entry[partition.size()][shape.size()];
        for (int piece = 0; piece < entries.length; piece++) {
            for (int i = 0; i < entries[piece].length; i++) {
                entries[piece][i] = entry.at(piece, i);
            }
        }
    }

    public static Field of(long constant) {
        return of(Real.of(constant));
    }

    public static Field of(Real constant) {
        return of(Polynomial.of(constant), 0);
    }

    /** A scalar function of this many coordinates. */
    public static Field of(Polynomial polynomial, int dimension) {
        return of(Quotient.of(polynomial), dimension);
    }

    /** A scalar function of this many coordinates. */
    public static Field of(Quotient quotient, int dimension) {
        return new Field(Shape.SCALAR, dimension, Partition.WHOLE, (piece, i) -> Entry.of(quotient));
    }

    /** A function of this many coordinates from its components, with matrices flattened row by row. */
    public static Field of(Shape shape, int dimension, List<Quotient> components) {
        if (components.size() != shape.size()) {
            throw new InputException("a " + shape + " has " + shape.size() + " components, not " + components.size());
        }
        return new Field(shape, dimension, Partition.WHOLE, (piece, i) -> Entry.of(components.get(i)));
    }

    /** The constant vector. */
    public static Field of(Point vector) {
        return of(
                Shape.of(vector.dimension()),
                0,
                vector.coordinates().stream().map(Quotient::of).toList());
    }

    /** The constant matrix. */
    public static Field of(Matrix matrix) {
        int width = matrix.columns();
        return new Field(
                Shape.of(matrix.rows(), width),
                0,
                Partition.WHOLE,
                (piece, i) -> Entry.of(Quotient.of(matrix.get(i / width, i % width))));
    }

    /** The vector (x, y, ...) of this many coordinates. */
    public static Field position(int dimension) {
        return new Field(
                Shape.of(dimension),
                dimension,
                Partition.WHOLE,
                (piece, i) -> Entry.of(Quotient.of(Polynomial.variable(i))));
    }

    /** A function that is not yet known, of this shape and this many coordinates. */
    public static Field unknown(Shape shape, int dimension) {
        return new Field(
                shape,
                dimension,
                Partition.WHOLE,
                (piece, i) -> new Entry(Quotient.ZERO, Map.of(new Jet(shape, i, Monomial.ONE), Quotient.ONE)));
    }

    /** The scalar form in which each of some derivatives of the unknown has a weight. */
    @Internal
    public static Field form(Map<Jet, Quotient> weights, int dimension) {
        return new Field(
                Shape.SCALAR,
                dimension,
                Partition.WHOLE,
                (piece, i) -> new Entry(Quotient.ZERO, weights).map(weight -> weight));
    }

    /** The form with each derivative of the unknown replaced by a scalar form that is not in pieces. */
    @Internal
    public Field replacingJets(Function<Jet, Field> rule) {
        return new Field(
                shape,
                dimension,
                partition,
                (piece, i) -> entries[piece][i].weights().entrySet().stream()
                        .map(term -> rule.apply(term.getKey()).entries[0][0].times(Entry.of(term.getValue())))
                        .reduce(Entry.of(entries[piece][i].known()), Entry::plus));
    }

    /** The vector with these scalar components, or the matrix with these rows. */
    public static Field stack(Field... parts) {
        return stack(List.of(parts));
    }

    /** The vector with these scalar components, or the matrix with these rows. */
    public static Field stack(List<Field> parts) {
        return Tensors.stack(parts);
    }

    /** The vector of all the components of all the parts. */
    public static Field concatenate(List<Field> parts) {
        return Tensors.concatenate(parts);
    }

    /** The function that has one of these formulas on each piece. */
    public static Field piecewise(Partition partition, List<Field> formulas) {
        if (formulas.size() != partition.size()) {
            throw new InputException("there are " + partition.size() + " pieces, but " + formulas.size() + " formulas");
        }
        formulas.forEach(formula -> formula.requireShape(formulas.get(0).shape));
        List<Field> aligned =
                formulas.stream().map(formula -> formula.on(partition)).toList();
        return new Field(
                formulas.get(0).shape,
                dimensionOf(formulas),
                partition,
                (piece, i) -> aligned.get(piece).entries[piece][i]);
    }

    static int dimensionOf(List<Field> fields) {
        int dimension = 0;
        for (Field field : fields) {
            dimension = Math.max(dimension, field.dimension);
        }
        return dimension;
    }

    static Partition partitionOf(List<Field> fields) {
        Partition common = Partition.WHOLE;
        for (Field field : fields) {
            common = common.refinedBy(field.partition);
        }
        return common;
    }

    public Shape shape() {
        return shape;
    }

    /** The number of coordinates, which is 0 for a constant that was made without saying. */
    public int dimension() {
        return dimension;
    }

    public Partition partition() {
        return partition;
    }

    Entry entry(int piece, int component) {
        return entries[piece][component];
    }

    /** One component on one piece, with matrices flattened row by row. */
    public Quotient component(int piece, int component) {
        return entries[piece][component].value();
    }

    /** The components on one piece, with matrices flattened row by row. */
    public List<Quotient> components(int piece) {
        Quotient[] components = new Quotient[entries[piece].length];
        for (int i = 0; i < components.length; i++) {
            components[i] = entries[piece][i].value();
        }
        return List.of(components);
    }

    /** For a scalar that is linear in the unknown: what multiplies each of its derivatives, on one piece. */
    @Internal
    public Map<Jet, Quotient> weights(int piece) {
        requireShape(Shape.SCALAR);
        if (!entries[piece][0].known().isZero()) {
            throw new InputException("a functional must be linear in v, but this has a term without v");
        }
        return Collections.unmodifiableMap(entries[piece][0].weights());
    }

    /** The formula on one piece, continued over all of space. */
    public Field piece(int piece) {
        return new Field(shape, dimension, Partition.WHOLE, (whole, i) -> entries[piece][i]);
    }

    /** The same function, with a formula for each piece of a finer partition. */
    public Field on(Partition finer) {
        if (finer.equals(partition)) {
            return this;
        }
        List<Integer> parents = partition.parentsOf(finer);
        return new Field(shape, dimension, finer, (piece, i) -> onPiece(finer, piece, entries[parents.get(piece)][i]));
    }

    /** On a facet many formulas are one function, so each is put in one form. */
    private static Entry onPiece(Partition partition, int piece, Entry entry) {
        return partition.isSkeleton()
                ? entry.map(part ->
                        part.substitute(partition.pieces().get(piece).frame().restriction()))
                : entry;
    }

    /** The same formulas, seen as functions of this many coordinates. */
    public Field inDimension(int coordinates) {
        return coordinates == dimension ? this : new Field(shape, coordinates, partition, this::entry);
    }

    /** A component of a vector, or a row of a matrix. */
    public Field get(int index) {
        if (shape.rank() == 0 || index < 0 || index >= shape.extent(0)) {
            throw new InputException("a " + shape + " has no part number " + index);
        }
        Shape inner = new Shape(shape.extents().subList(1, shape.rank()));
        return slice(index * inner.size(), inner);
    }

    /** A run of the flattened components, given a shape of its own. */
    @Internal
    public Field slice(int first, Shape inner) {
        return new Field(inner, dimension, partition, (piece, i) -> entries[piece][first + i]);
    }

    /** The scalar components, with matrices flattened row by row. */
    public List<Field> scalars() {
        return IntStream.range(0, shape.size())
                .mapToObj(i -> slice(i, Shape.SCALAR))
                .toList();
    }

    /** The number that this is, if it is a constant scalar. */
    public Optional<Real> constant() {
        return shape.rank() == 0
                        && partition.isWhole()
                        && entries[0][0].weights().isEmpty()
                ? entries[0][0].known().constant()
                : Optional.empty();
    }

    /** Every number in its formulas, those that multiply the unknown included. */
    @Internal
    public Stream<Real> coefficients() {
        return Arrays.stream(entries)
                .flatMap(Arrays::stream)
                .flatMap(entry -> Stream.concat(Stream.of(entry.known()), entry.weights().values().stream()))
                .flatMap(part -> Stream.of(part.numerator(), part.denominator()))
                .flatMap(p -> IntStream.range(0, p.termCount()).mapToObj(p::coefficient));
    }

    public boolean isZero() {
        return all(Entry::isZero);
    }

    /** Whether no component has a denominator. */
    public boolean isPolynomial() {
        return all(entry -> entry.known().isPolynomial());
    }

    /** Whether the unknown does not appear. */
    boolean isKnown() {
        return all(entry -> entry.weights().isEmpty());
    }

    private boolean all(Predicate<Entry> test) {
        for (Entry[] piece : entries) {
            for (Entry entry : piece) {
                if (!test.test(entry)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The result of a rule for each component. */
    public Field map(UnaryOperator<Quotient> rule) {
        return new Field(shape, dimension, partition, (piece, i) -> Entry.of(rule.apply(component(piece, i))));
    }

    public Field plus(Field other) {
        if (!shape.equals(other.shape)) {
            throw new InputException("cannot add a " + shape + " and a " + other.shape);
        }
        return Tensors.combine(this, other, shape, (a, b, i) -> a.apply(i).plus(b.apply(i)));
    }

    public Field minus(Field other) {
        return plus(other.negate());
    }

    public Field negate() {
        return times(Real.of(-1));
    }

    public Field times(Real factor) {
        return new Field(shape, dimension, partition, (piece, i) -> entries[piece][i].map(part -> part.times(factor)));
    }

    /** The product with a scalar, or the product of matrices and vectors. */
    public Field times(Field other) {
        return Tensors.product(this, other);
    }

    /** The quotient by a scalar. */
    public Field over(Field scalar) {
        return times(scalar.pow(-1));
    }

    /** A whole power of a scalar. */
    public Field pow(int exponent) {
        requireShape(Shape.SCALAR);
        return exponent == 1 ? this : map(part -> part.pow(exponent));
    }

    /** The sum of the products of matching components. */
    public Field dot(Field other) {
        return Tensors.dot(this, other);
    }

    /** The cross product, which in two dimensions is a scalar. */
    public Field cross(Field other) {
        return Tensors.cross(this, other);
    }

    /** The matrix whose entry (i, j) is component i of this times component j of the other. */
    public Field outer(Field other) {
        return Tensors.outer(this, other);
    }

    public Field transpose() {
        return Tensors.transpose(this);
    }

    /** The sum of the diagonal. */
    public Field trace() {
        return Tensors.trace(this);
    }

    /** The symmetric part of a matrix. */
    public Field sym() {
        return plus(transpose()).times(Real.of(1, 2));
    }

    /** The partial derivative in one coordinate, counted from 0. */
    public Field diff(int coordinate) {
        Calculus.requireInterior(this);
        return new Field(shape, dimension, partition, (piece, i) -> entries[piece][i].diff(coordinate));
    }

    /** The derivative whose order in each coordinate is the exponent of that coordinate. */
    public Field diff(Monomial orders) {
        return Calculus.derivative(this, orders);
    }

    /** The derivative along a vector. */
    public Field diff(Field direction) {
        return Calculus.directional(this, direction);
    }

    /** The gradient. That of a vector has a row for each component. */
    public Field grad() {
        return Calculus.grad(this);
    }

    /** The divergence, of each row if this is a matrix. */
    public Field div() {
        return Calculus.div(this);
    }

    /** The curl. In two dimensions, that of a vector is a scalar, and that of a scalar f is (df/dy, -df/dx). */
    public Field curl() {
        return Calculus.curl(this);
    }

    /** The function with polynomials put in for the coordinates. Its pieces stay where they are. */
    public Field substitute(Substitution substitution) {
        return map(part -> part.substitute(substitution));
    }

    /** The function with these scalar polynomials put in for the coordinates, in order. */
    public Field substitute(Field... coordinates) {
        return Calculus.compose(this, List.of(coordinates));
    }

    /** The same form with a substitution made in what multiplies the unknown. */
    @Internal
    public Field substituteInWeights(Substitution substitution) {
        return mapWeights(part -> part.substitute(substitution));
    }

    /** The same form with a rule applied to what multiplies the unknown, and to its known part. */
    @Internal
    public Field mapWeights(UnaryOperator<Quotient> rule) {
        return new Field(shape, dimension, partition, (piece, i) -> entries[piece][i].map(rule));
    }

    /** The same formulas on other pieces. */
    @Internal
    public Field movedTo(Partition moved) {
        return new Field(shape, dimension, moved, (piece, i) -> onPiece(moved, piece, entries[piece][i]));
    }

    /** The known function that results when the unknown is given. */
    public Field given(Field unknown) {
        return Calculus.given(this, unknown);
    }

    /** The value at a point, as a constant field. Where pieces meet, the first gives the value. */
    public Field at(Point point) {
        return Calculus.at(this, point);
    }

    /** The values of the components at a point. */
    public List<Real> valuesAt(Point point) {
        return Calculus.numbers(at(point));
    }

    /** The trace on a face: a function of the first coordinates that describe the face. */
    public Field restrict(Polytope face) {
        Partition.Within within = partition.on(face);
        Substitution restriction = face.frame().restriction();
        return new Field(
                shape,
                dimension,
                within.partition(),
                (piece, i) -> Entry.of(component(within.parents().get(piece), i).substitute(restriction)));
    }

    /** The trace on a face, as a function of the parameters of a map onto it. */
    @Internal
    public Field pulledBack(Polytope face, AffineMap map) {
        return Calculus.pulledBack(this, face, map);
    }

    /** The integral of a scalar over a cell or one of its faces, in the true measure. */
    public Real integral(Polytope region) {
        return Calculus.integral(this, region);
    }

    void requireShape(Shape wanted) {
        if (!shape.equals(wanted)) {
            throw new InputException("a " + wanted + " is needed here, not a " + shape);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Field that) || !shape.equals(that.shape)) {
            return false;
        }
        Partition common = partition.refinedBy(that.partition);
        return Arrays.deepEquals(on(common).entries, that.on(common).entries);
    }

    @Override
    public int hashCode() {
        return shape.hashCode();
    }

    /** A hash of how the function is written. Equal functions in different pieces may differ in it. */
    @Internal
    public int fingerprint() {
        int hash = Arrays.deepHashCode(entries);
        for (Entry entry : entries[0]) {
            hash = 1_000_003 * hash + entry.known().numerator().fingerprint();
        }
        return hash;
    }

    /** The function as mathematics, with a line for each piece. */
    @Override
    public String toString() {
        return toString(p -> p.text(dimension));
    }

    /** The same with each polynomial written by a given rule. */
    public String toString(Function<Polynomial, String> write) {
        if (!partition.isWhole()) {
            return IntStream.range(0, partition.size())
                    .mapToObj(i -> piece(i).toString(write) + "   on "
                            + partition.pieces().get(i))
                    .collect(Collectors.joining("\n"));
        }
        if (shape.rank() == 0) {
            return entries[0][0].text(dimension, write);
        }
        return IntStream.range(0, shape.extent(0))
                .mapToObj(i -> get(i).toString(write))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
