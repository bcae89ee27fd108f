package org.unisolve.catalogue.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.cell.general.Elimination;
import org.unisolve.cell.general.FactorProduct;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.expression.Expression;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.polynomial.Monomial;

/**
 * Reads a definition on the image of a model cell under a general affine map. Points and components are physical, and hold
 * symbols. The arguments of functions, and all pieces, stay in the model's coordinates.
 *
 * <p>A run that ends took the same path on every cell, and has told the frame all that it divided by.
 */
final class GeneralReading implements Reading {
    private final GeneralFrame frame;
    private final StandIns standIns = new StandIns();
    private final GeneralWords words;
    private final IdentityHashMap<Value, Point> modelPoints = new IdentityHashMap<>();
    private final Deque<Expression> openSubspaces = new ArrayDeque<>();

    /** For each of those, the product of the minors that have given its basis so far. */
    private final Deque<FactorProduct> minors = new ArrayDeque<>();

    GeneralReading(GeneralFrame frame, Build plain) {
        this.frame = frame;
        words = new GeneralWords(frame, standIns, this, plain);
    }

    @Override
    public Value evaluate(Expression node, Scope scope) {
        Value value = switch (node.kind()) {
            case OPERATOR -> operator(node, scope);
            case TUPLE -> {
                List<Value> parts = operands(node, scope);
                yield standIns.sum(
                        Value.of(Field.stack(parts.stream().map(Value::field).toList())), parts);
            }
            case SUBSPACE -> subspace(node, scope);
            default -> Evaluator.plainly(node, scope);
        };
        if (node.kind() == Expression.Kind.CALL || node.is("*") || node.is("^")) {
            frame.spend(numbers(value)
                            .filter(Real::isSymbolic)
                            .mapToLong(Real::size)
                            .sum()
                    / 16);
        }
        openSubspaces.forEach(subspace -> checkRole(node, value, subspace));
        return value;
    }

    /** The parts of a subspace are evaluated by {@link ConstrainedSpaces}, and are known here by their identity. */
    @SuppressWarnings("ReferenceEquality")
    private void checkRole(Expression node, Value value, Expression subspace) {
        if (node.isName(subspace.text())) {
            standIns.variable(value);
        }
        if (node == subspace.part(0)) {
            standIns.requireEverywhere(value);
        }
        for (Expression condition : subspace.parts().subList(1, subspace.parts().size())) {
            if ((node == condition.part(0) || node == condition.part(1))
                    && !condition.part(2).isPresent()) {
                standIns.requireEverywhere(value);
            }
            if (node == condition.part(0) && condition.text().equals("in") && value instanceof Value.Items) {
                throw new OutOfReach("a condition puts a list into a space");
            }
            // The same member on both sides, or a target that is one member, would make the condition depend on a
            // basis.
            if (node == condition.part(1)
                    && condition.text().equals("in")
                    && !condition.loops().isEmpty()) {
                standIns.requireFixed(value);
            }
        }
    }

    private List<Value> operands(Expression node, Scope scope) {
        return node.parts().stream().map(part -> evaluate(part, scope)).toList();
    }

    private Value operator(Expression node, Scope scope) {
        String sign = node.text();
        if (List.of("if", "or", "and", "not").contains(sign)) {
            return Evaluator.plainly(node, scope);
        }
        List<Value> operands = operands(node, scope);
        Value left = operands.get(0);
        Value right = operands.get(operands.size() - 1);
        return switch (sign) {
            case "neg" -> standIns.product(Operators.apply("*", Value.of(-1), left), operands);
            case "+", "-" -> {
                Value sum = Operators.apply(sign, left, right);
                yield sum instanceof Value.Items ? sum : standIns.sum(sum, operands);
            }
            case "*" -> standIns.product(Operators.apply(sign, left, right), operands);
            case "/" -> {
                divideBy(right);
                yield standIns.product(Operators.apply(sign, left, right), operands);
            }
            case "^" -> power(scope, left, right);
            case "x" -> {
                requireNoLooseMember(scope);
                operands.forEach(standIns::requireEverywhere);
                Value product = Operators.cartesian(scope, operands);
                yield operands.stream().allMatch(standIns::isExact) ? product : standIns.basis(product);
            }
            case "[]" -> {
                requireNumbers(right);
                if (left instanceof Value.Items && left.items().size() > 1) {
                    standIns.requireFixed(left);
                }
                Value part = Operators.index(left, right.integer());
                yield left instanceof Value.Items ? part : standIns.product(part, List.of(left));
            }
            default -> {
                operands.forEach(this::requireNumbers);
                yield sign.equals("..")
                        ? Value.list(IntStream.rangeClosed(left.integer(), right.integer())
                                .mapToObj(Value::of))
                        : new Value.Truth(Operators.compare(sign, left, right));
            }
        };
    }

    private Value power(Scope scope, Value base, Value exponent) {
        requireNumbers(exponent);
        Value power = Operators.power(scope, base, exponent);
        if (base instanceof Value.Items) {
            return standIns.product(power, List.of(base));
        }
        if (exponent instanceof Value.Scalar && exponent.integer() > 0) {
            return standIns.product(power, Collections.nCopies(exponent.integer(), base));
        }
        if (exponent instanceof Value.Scalar && exponent.integer() < 0) {
            divideBy(base);
        }
        if (!(exponent instanceof Value.Scalar) || exponent.integer() < 0) {
            standIns.requireFixed(base);
            return standIns.product(power, List.of(base));
        }
        return power;
    }

    private void divideBy(Value divisor) {
        standIns.requireFixed(divisor);
        for (Value each : divisor.items()) {
            if (!(each instanceof Value.Scalar scalar)) {
                throw new OutOfReach("its functions are quotients");
            }
            frame.relyOn(FactorProduct.of(scalar.real()));
        }
    }

    private static Stream<Real> numbers(Value value) {
        return value.items().stream()
                .filter(item -> item instanceof Value.Scalar || item instanceof Value.Formula)
                .flatMap(item -> item.field().coefficients());
    }

    /** For a value that decides the path of the run. */
    void requireNumbers(Value value) {
        standIns.requireExact(value);
        if (numbers(value).anyMatch(Real::isSymbolic)) {
            throw new OutOfReach("the definition branches on the cell, or on a parameter");
        }
    }

    /** For an operation on whole spaces, which is not linear in a single member that a loop has picked. */
    void requireNoLooseMember(Scope scope) {
        scope.locals().values().stream()
                .filter(value -> !(value instanceof Value.Items))
                .forEach(standIns::requireFixed);
        if (!openSubspaces.isEmpty()) {
            scope.locals().values().forEach(standIns::requireFixed);
        }
    }

    private Value subspace(Expression node, Scope scope) {
        scope.locals().values().forEach(standIns::requireExact);
        openSubspaces.push(node);
        minors.push(FactorProduct.ONE);
        Value basis = Evaluator.plainly(node, scope);
        frame.noteSubspace(new GeneralFrame.Span(scope.fields(basis), minors.pop()));
        openSubspaces.pop();
        return standIns.basis(basis);
    }

    /** The smooth ones among some functions in pieces, on a model whose own vertices hold symbols. */
    List<Field> splines(Space pieces, Partition split, int smoothness) {
        List<Map.Entry<UnaryOperator<Field>, Space>> conditions = new ArrayList<>();
        for (Partition.Seam seam : split.seams()) {
            for (Monomial orders : Monomial.upTo(seam.facet().dimension() + 1, smoothness)) {
                conditions.add(Map.entry(
                        f -> f.on(split)
                                .piece(seam.first())
                                .minus(f.on(split).piece(seam.second()))
                                .diff(orders)
                                .restrict(seam.facet()),
                        Space.of()));
            }
        }
        minors.push(FactorProduct.ONE);
        List<Field> smooth = subspace(pieces, conditions).spanningSet();
        frame.noteSubspace(new GeneralFrame.Span(smooth, minors.pop()));
        return smooth;
    }

    @Override
    public Value word(Builtin word, Call call) {
        return words.apply(word, call);
    }

    @Override
    public Value family(Value basis, Call call) {
        call.all().forEach(this::requireNumbers);
        if (basis.items().stream().anyMatch(item -> item.field().shape().rank() > 0)) {
            throw new OutOfReach("the definition calls a family of vector fields");
        }
        return words.lifted(basis, call);
    }

    @Override
    public boolean mayRemember(List<Value> arguments) {
        return arguments.stream().allMatch(standIns::isExact);
    }

    @Override
    public Point point(Value value) {
        standIns.requireExact(value);
        return modelPoints.computeIfAbsent(value, this::modelPoint);
    }

    private Point modelPoint(Value value) {
        Point model = frame.model(value.point());
        if (model.coordinates().stream().anyMatch(SymbolicNumbers::holdsFreeSymbol)) {
            throw new OutOfReach("the place of a point in the cell depends on the cell's shape");
        }
        return model;
    }

    @Override
    public List<Field> basis(Space space) {
        return space.spanningSet();
    }

    /** A basis of the span of some functions, which is one on every cell unless the frame says otherwise. */
    List<Field> independent(List<Field> functions) {
        GeneralFrame.Span span = frame.span(functions);
        frame.relyOn(span.minor());
        return frame.toPhysical(span.functions());
    }

    @Override
    public Space subspace(Space space, List<Map.Entry<UnaryOperator<Field>, Space>> conditions) {
        GeneralFrame.Span span = frame.spanningSet(space.spanningSet());
        minors.push(minors.pop().times(span.minor()));
        List<Field> basis = frame.toPhysical(span.functions());
        if (conditions.isEmpty() || basis.isEmpty()) {
            return Space.of(basis);
        }
        List<Matrix> equations = new ArrayList<>();
        for (Map.Entry<UnaryOperator<Field>, Space> condition : conditions) {
            List<Field> images =
                    basis.stream().map(condition.getKey()).map(frame::toModel).toList();
            GeneralFrame.Span target = frame.span(condition.getValue().spanningSet());
            frame.relyOn(target.minor());
            Frame joint = GeneralFrame.columnsFor(
                    Stream.concat(target.functions().stream(), images.stream()).toList());
            Matrix columns = joint.coefficients(images).transpose();
            equations.add(
                    target.functions().isEmpty()
                            ? columns
                            : nullSpace(joint.coefficients(target.functions())).times(columns));
        }
        Elimination solved = Elimination.plainColumnsFirst(Matrix.above(equations), frame);
        minors.push(minors.pop().times(solved.minor()));
        Frame columns = GeneralFrame.columnsFor(span.functions());
        return Space.of(
                frame.toPhysical(columns.functions(solved.nullSpace().times(columns.coefficients(span.functions())))));
    }

    private Matrix nullSpace(Matrix matrix) {
        Elimination reduced = Elimination.of(matrix, frame);
        frame.relyOn(reduced.minor());
        return reduced.nullSpace();
    }
}
