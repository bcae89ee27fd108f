package org.unisolve.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Bases;
import org.unisolve.cell.Entity;
import org.unisolve.cell.Splits;
import org.unisolve.element.Functional;
import org.unisolve.element.Triple;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Limits;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/** The built-in functions. docs/language.md says what each does. */
final class Vocabulary {
    /** The names, each with its least and greatest number of arguments. */
    private static final Map<String, int[]> ARITY = new HashMap<>();

    static {
        for (String name :
                ("P Q homogeneous natural orthonormal symmetric independent exponents box grid point roots reverse along grad div curl transpose trace sym "
                                + "sqrt floor factorial sum product size integrate jump powell_sabin")
                        .split(" ")) {
            ARITY.put(name, new int[] {1, 1});
        }
        for (String name : "legendre dot cross outer partial evaluate glue biorthogonal mod min max".split(" ")) {
            ARITY.put(name, new int[] {2, 2});
        }
        ARITY.putAll(Map.of(
                "lattice",
                new int[] {1, 2},
                "diff",
                new int[] {2, Limits.NESTING},
                "derivatives",
                new int[] {2, 3},
                "piecewise",
                new int[] {2, 3}));
    }

    private Vocabulary() {}

    static Set<String> names() {
        return ARITY.keySet();
    }

    static Optional<Value> call(String name, List<Value> arguments, Scope scope) {
        int[] arity = ARITY.get(name);
        if (arity == null) {
            return Optional.empty();
        }
        checkCount(name, arguments.size(), arity[0], arity[1]);
        return Optional.of(spaces(name, arguments, scope));
    }

    static void checkCount(String name, int given, int least, int most) {
        if (given < least || given > most) {
            throw new InputException(name + " takes " + (least == most ? "" : given < least ? "at least " : "at most ")
                    + (given < least ? least : most) + " argument(s), not " + given);
        }
    }

    private static Value spaces(String name, List<Value> arguments, Scope scope) {
        Value first = arguments.get(0);
        Value last = arguments.get(arguments.size() - 1);
        Entity entity = scope.entity();
        int dim = entity.dimension();
        return switch (name) {
            case "P" -> polynomials(Monomial.upTo(dim, degree(first)), scope);
            case "homogeneous" ->
                polynomials(
                        Monomial.upTo(dim, degree(first)).stream()
                                .filter(m -> m.degree() == first.integer())
                                .toList(),
                        scope);
            case "Q" -> lifted(Space.monomials(dim, box(dim, degree(first))).spanningSet(), scope);
            case "natural" -> lifted(Bases.natural(entity.type(), degree(first)), scope);
            case "orthonormal" -> lifted(Bases.orthonormal(entity.type(), degree(first)), scope);
            case "symmetric" ->
                Value.ofFields(scope.space(first).symmetric(scope.dimension()).spanningSet());
            case "independent" -> Value.ofFields(scope.space(first).independentSubset());
            case "piecewise" ->
                Value.ofFields(scope.space(first)
                        .piecewise(arguments.get(1).split(), arguments.size() == 3 ? last.integer() : -1)
                        .basis());
            case "glue" -> Value.of(Field.piecewise(last.split(), scope.fields(first)));
            case "powell_sabin" -> new Value.Split(Splits.powellSabin(scope.cell(), first.integer()));
            case "biorthogonal" -> biorthogonal(scope.fields(first), scope.fields(last), scope);
            case "exponents" -> indices(Monomial.upTo(dim, degree(first)), dim);
            case "box" -> indices(box(dim, degree(first)), dim);
            case "grid" -> Value.ofPoints(entity.type().interiorGrid(degree(first)));
            case "lattice" ->
                Value.ofPoints(
                        arguments.size() == 1
                                ? entity.lattice(degree(first))
                                : warpedLattice(degree(first), last, entity));
            case "point" -> first.each(parameters -> Value.of(entity.pointAt(sized(parameters.point(), dim))));
            default -> calculus(name, arguments, scope);
        };
    }

    private static Value calculus(String name, List<Value> arguments, Scope scope) {
        Value first = arguments.get(0);
        Value last = arguments.get(arguments.size() - 1);
        Function<UnaryOperator<Field>, Value> unary =
                operator -> first.each(f -> Value.of(operator.apply(scope.field(f))));
        Function<BinaryOperator<Field>, Value> binary =
                operator -> first.eachPair(last, (f, g) -> Value.of(operator.apply(scope.field(f), scope.field(g))));
        return switch (name) {
            case "grad" -> unary.apply(Field::grad);
            case "div" -> unary.apply(Field::div);
            case "curl" -> unary.apply(Field::curl);
            case "transpose" -> unary.apply(Field::transpose);
            case "trace" -> unary.apply(Field::trace);
            case "sym" -> unary.apply(Field::sym);
            case "along" -> unary.apply(scope.entity()::along);
            case "jump" -> unary.apply(f -> jump(f, scope));
            case "integrate" ->
                unary.apply(f -> Field.of(f.integral(scope.entity().polytope())));
            case "dot" -> binary.apply(Field::dot);
            case "cross" -> binary.apply(Field::cross);
            case "outer" -> binary.apply(Field::outer);
            case "diff" ->
                arguments.stream()
                        .reduce((f, direction) -> f.eachPair(
                                direction, (g, w) -> Value.of(scope.field(g).diff(direction(w, scope)))))
                        .orElseThrow();
            case "partial" ->
                first.eachPair(last, (f, orders) -> Value.of(scope.field(f).diff(orders.exponents())));
            case "evaluate" ->
                first.eachPair(last, (f, point) -> Value.of(scope.field(f).at(point.point())));
            case "derivatives" ->
                first.each(f -> derivatives(
                        scope.field(f),
                        degree(arguments.get(1)),
                        arguments.size() == 3
                                ? scope.fields(last)
                                : IntStream.range(0, scope.dimension())
                                        .mapToObj(Field.of(Matrix.identity(scope.dimension()))::get)
                                        .toList()));
            case "legendre" -> Value.of(Field.of(Bases.legendre(first.integer(), polynomial(last)), scope.dimension()));
            default -> arithmetic(name, first, last);
        };
    }

    private static Value arithmetic(String name, Value first, Value last) {
        return switch (name) {
            case "sqrt" -> new Value.Scalar(first.number().sqrt());
            case "floor" -> new Value.Scalar(Real.of(first.number().floor()));
            case "factorial" ->
                new Value.Scalar(IntStream.rangeClosed(1, degree(first))
                        .<Real>mapToObj(Real::of)
                        .reduce(Rational.ONE, Real::times));
            case "mod" ->
                new Value.Scalar(first.number()
                        .minus(last.number()
                                .times(Real.of(
                                        first.number().over(last.number()).floor()))));
            case "min" -> first.number().compareTo(last.number()) <= 0 ? first : last;
            case "max" -> first.number().compareTo(last.number()) >= 0 ? first : last;
            case "size" -> Value.of(members(first).size());
            case "sum" ->
                members(first).stream()
                        .reduce((a, b) -> Operators.apply("+", a, b))
                        .orElse(Value.of(0));
            case "product" ->
                members(first).stream()
                        .reduce((a, b) -> Operators.apply("*", a, b))
                        .orElse(Value.of(1));
            case "reverse" -> reverse(first);
            default -> Value.list(polynomial(first).roots().stream().map(Value.Scalar::new));
        };
    }

    /** A coordinate stands for the direction of its axis, as in diff(f, x, x). */
    private static Field direction(Value value, Scope scope) {
        int axis = Field.position(scope.dimension()).scalars().indexOf(value.field());
        return axis < 0
                ? value.field()
                : Field.of(Matrix.identity(scope.dimension())).get(axis);
    }

    private static int degree(Value value) {
        Limits.check("the degree", value.integer(), Limits.EXPONENT);
        return value.integer();
    }

    private static List<Monomial> box(int dimension, int degree) {
        return Monomial.bounded(dimension, degree, dimension * degree);
    }

    /** On the cell itself, the coordinates span the same polynomials as the parameters, with fewer terms. */
    private static Value polynomials(List<Monomial> monomials, Scope scope) {
        List<Field> functions =
                Space.monomials(scope.entity().dimension(), monomials).spanningSet();
        return scope.entity().isCell() ? Value.ofFields(functions) : lifted(functions, scope);
    }

    private static Value lifted(List<Field> functions, Scope scope) {
        return Value.ofFields(functions.stream().map(scope.entity()::lift).toList());
    }

    private static Value indices(List<Monomial> monomials, int dimension) {
        return Value.ofPoints(monomials.stream()
                .map(monomial -> Point.of(dimension, i -> Real.of(monomial.exponent(i))))
                .toList());
    }

    private static Point sized(Point parameters, int dimension) {
        if (parameters.dimension() != dimension) {
            throw new InputException("this entity has " + dimension + " parameters, not " + parameters.dimension());
        }
        return parameters;
    }

    /** The lattice with each parameter i / n moved to node i. */
    private static List<Point> warpedLattice(int n, Value nodes, Entity entity) {
        if (!entity.cell().type().isCube() || nodes.items().size() != n + 1) {
            throw new InputException(
                    "a lattice with its own nodes needs an interval or a cube, and " + (n + 1) + " nodes");
        }
        return entity.type().interiorGrid(n).stream()
                .map(steps -> entity.map()
                        .apply(Point.of(
                                steps.dimension(),
                                i -> nodes.items()
                                        .get(steps.get(i).floor().intValue())
                                        .number())))
                .map(point -> atEndNodes(
                        point,
                        nodes.items().get(0).number(),
                        nodes.items().get(n).number(),
                        entity))
                .toList();
    }

    /** Where the first and last nodes are not 0 and 1, the points of the cube's boundary move in to them. */
    private static Point atEndNodes(Point point, Real first, Real last, Entity entity) {
        if (first.isZero() && last.equals(Rational.ONE)) {
            return point;
        }
        AffineMap cube = entity.cell().interior().map();
        Point s = cube.parametersOf(point).orElseThrow();
        return cube.apply(Point.of(
                s.dimension(), i -> s.get(i).isZero() ? first : s.get(i).equals(Rational.ONE) ? last : s.get(i)));
    }

    /** The functions in the span of both lists whose integrals against the first are the identity, and against the second zero. */
    private static Value biorthogonal(List<Field> wanted, List<Field> others, Scope scope) {
        if (wanted.isEmpty()) {
            return Value.ofFields(wanted);
        }
        Space space = Space.of(Stream.concat(wanted.stream(), others.stream()).toList());
        Field v = Field.unknown(space.shape(), scope.dimension());
        List<Functional> moments = space.spanningSet().stream()
                .map(weight -> Functional.integral(scope.entity(), v.dot(weight)))
                .toList();
        return Value.ofFields(new Triple(scope.cell(), space, moments).solve().subList(0, wanted.size()));
    }

    private static Field jump(Field function, Scope scope) {
        Partition.Seam seam = scope.seam();
        if (seam == null) {
            throw new InputException("jump is used in a condition that ends with 'on seams'");
        }
        Field pieces = function.on(scope.split());
        return pieces.piece(seam.first()).minus(pieces.piece(seam.second()));
    }

    /** Every derivative of one order along some directions, the earliest direction first. */
    private static Value derivatives(Field function, int order, List<Field> directions) {
        return Value.list(Monomial.upTo(directions.size(), order).stream()
                .filter(m -> m.degree() == order)
                .sorted(Comparator.reverseOrder())
                .map(orders -> {
                    Field derivative = function;
                    for (int i = 0; i < directions.size(); i++) {
                        for (int k = 0; k < orders.exponent(i); k++) {
                            derivative = derivative.diff(directions.get(i));
                        }
                    }
                    return Value.of(derivative);
                }));
    }

    private static List<Value> members(Value value) {
        return value instanceof Value.Items
                ? value.items()
                : value.field().scalars().stream().map(Value::of).toList();
    }

    private static Value reverse(Value value) {
        List<Value> reversed = new ArrayList<>(members(value));
        Collections.reverse(reversed);
        return value instanceof Value.Items
                ? Value.list(reversed.stream())
                : Value.of(Field.stack(reversed.stream().map(Value::field).toList()));
    }

    private static Polynomial polynomial(Value value) {
        Field field = value.field();
        if (field.shape().rank() > 0
                || !field.isPolynomial()
                || !field.partition().isWhole()) {
            throw new InputException("expected a scalar polynomial");
        }
        return field.component(0, 0).numerator();
    }
}
