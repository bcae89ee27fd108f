package org.unisolve.catalogue.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.cell.Entity;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.function.Field;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/** The built-in words in a {@link GeneralReading}. A word that is not named here ends the proof. */
final class GeneralWords {
    private final GeneralFrame frame;
    private final StandIns standIns;
    private final GeneralReading reading;

    /** The ordinary run on the model cell. */
    private final Build plain;

    GeneralWords(GeneralFrame frame, StandIns standIns, GeneralReading reading, Build plain) {
        this.frame = frame;
        this.standIns = standIns;
        this.reading = reading;
        this.plain = plain;
    }

    Value apply(Builtin word, Call call) {
        Entity entity = call.entity();
        return switch (word.name()) {
            // These commute with every affine map.
            case "d",
                    "I",
                    "cell",
                    "entity",
                    "dim",
                    "index",
                    "lambda",
                    "entities",
                    "vertices",
                    "edges",
                    "faces",
                    "volumes",
                    "facets",
                    "ridges",
                    "peaks",
                    "barycentric",
                    "uniform",
                    "worsey_farin",
                    "diagonals",
                    "powell_sabin",
                    "split",
                    "exponents",
                    "box",
                    "grid",
                    "min",
                    "max",
                    "mod",
                    "floor",
                    "factorial" -> ofNumbers(word, call);
            case "s", "Q", "natural", "orthonormal" -> lifted(ofNumbers(word, call), call);
            case "vertex", "centre", "lattice", "point" ->
                ofNumbers(word, call).each(point -> Value.of(frame.physical(point.point())));
            case "x", "y", "z", "X" ->
                Value.of(ofNumbers(word, call)
                        .field()
                        .substitute(frame.position().scalars().toArray(Field[]::new)));
            case "axis" -> ofNumbers(word, call).each(axis -> Value.of(frame.physicalVector(axis.point())));
            case "measure" -> new Value.Scalar(perUnitSize(entity.measure(), entity));
            case "t" -> {
                ofNumbers(word, call);
                List<Point> axes = entity.map().axes();
                yield Value.of(
                        frame.physicalVector(axes.get(0)).times(frame.size(axes).inverse()));
            }
            case "n" -> {
                ofNumbers(word, call);
                Partition.Seam seam = call.scope.seam();
                yield seam == null
                        ? Value.of(unitNormal(entity))
                        : standIns.basis(Value.of(normal(seam.facet().frame().axes())));
            }
            case "normals" ->
                Value.ofPoints(entity.cell().entities("facets").stream()
                        .filter(facet -> facet.contains(entity))
                        .map(this::unitNormal)
                        .toList());
            case "hull" ->
                new Value.Piece(new Polytope(Value.list(call.all().stream()).items().stream()
                        .map(reading::point)
                        .toList()));
            case "within" -> {
                call.scope.locals().values().forEach(standIns::requireEverywhere);
                Value value = word.apply(call);
                standIns.requireEverywhere(value);
                yield value;
            }
            case "local" -> local(word, call);
            case "P", "homogeneous" -> polynomials(word, call);
            case "piecewise" -> piecewise(word, call);
            case "independent" -> {
                reading.requireNoLooseMember(call.scope);
                standIns.requireEverywhere(call.get(0));
                yield standIns.basis(Value.ofFields(reading.independent(call.fields(0))));
            }
            case "dot", "cross", "outer", "transpose", "trace", "sym", "symmetric", "jump" ->
                standIns.product(word.apply(call), call.all());
            case "sum", "glue" -> standIns.sum(word.apply(call), call.get(0).items());
            case "product", "legendre", "reverse" -> {
                call.all().forEach(standIns::requireFixed);
                yield standIns.product(word.apply(call), call.all());
            }
            case "size" -> {
                standIns.requireFixed(call.get(0));
                yield word.apply(call);
            }
            case "sqrt" -> {
                standIns.requireExact(call.get(0));
                Real square = call.get(0).number();
                yield new Value.Scalar(square.isSymbolic() ? frame.sqrt(square) : square.sqrt());
            }
            case "integrate" ->
                standIns.integral(
                        call.each(f -> Field.of(perUnitSize(f.integral(entity.polytope()), entity))), call.get(0));
            case "evaluate" -> {
                standIns.requireEverywhere(call.get(0));
                yield standIns.product(
                        call.get(0)
                                .eachPair(
                                        call.get(1),
                                        (f, p) -> Value.of(call.scope.field(f).at(reading.point(p)))),
                        call.all());
            }
            case "grad" -> derivative(call, f -> operator(f, Field::grad, call));
            case "div" -> derivative(call, f -> operator(f, Field::div, call));
            case "curl" -> derivative(call, f -> operator(f, Field::curl, call));
            case "partial" -> {
                reading.requireNumbers(call.get(1));
                standIns.requireEverywhere(call.get(0));
                yield standIns.product(
                        call.get(0)
                                .eachPair(call.get(1), (f, a) -> Value.of(partial(call.scope.field(f), a.exponents()))),
                        call.all());
            }
            case "diff" -> diff(call);
            case "derivatives" -> derivatives(word, call);
            default -> throw new OutOfReach("the word '" + word.name() + "' cannot be read on a cell in symbols");
        };
    }

    private Value ofNumbers(Builtin word, Call call) {
        call.all().forEach(reading::requireNumbers);
        return Reading.PLAIN.word(word, call);
    }

    /** Functions of an entity's parameters. Those of an edge or face are extended to the cell by the coordinates in use. */
    Value lifted(Value value, Call call) {
        return call.entity().isCell() || call.dim() == 0 ? value : standIns.onEntity(value);
    }

    /** An integral over an entity of the model, as one over its image. */
    private Real perUnitSize(Real integral, Entity entity) {
        AffineMap axes = entity.polytope().frame();
        return integral.over(axes.scale()).times(frame.size(axes.axes()));
    }

    private Point unitNormal(Entity facet) {
        List<Point> axes = facet.map().axes();
        return normal(axes).times(frame.size(axes).inverse());
    }

    private Point normal(List<Point> axes) {
        List<Point> images = axes.stream().map(frame::physicalVector).toList();
        int d = axes.size() + 1;
        return Point.of(
                d,
                k -> Matrix.of(d, d, (i, j) -> j < d - 1 ? images.get(j).get(i) : Real.of(i == k ? 1 : 0))
                        .determinant());
    }

    /** What is written on the reference cell does not depend on the cell, unless it is handed something that does. */
    private Value local(Builtin word, Call call) {
        Scope scope = call.scope;
        scope.locals().values().forEach(reading::requireNumbers);
        if (scope.locals().values().stream().anyMatch(value -> !(value instanceof Value.Scalar))) {
            throw new OutOfReach("'local' is handed a function of the cell");
        }
        return word.apply(new Call(
                new Scope(plain, scope.source(), scope.entity(), scope.seam(), scope.split(), scope.locals()),
                List.of(call.node(0))));
    }

    /** On the cell, the plain reading takes monomials in the physical coordinates. */
    private Value polynomials(Builtin word, Call call) {
        reading.requireNumbers(call.get(0));
        if (call.count() > 1) {
            standIns.requireFixed(call.get(1));
            return standIns.product(word.apply(call), List.of(call.get(1)));
        }
        Value monomials = word.apply(call);
        if (!call.entity().isCell() || call.get(0).integer() <= 0) {
            return call.get(0).integer() <= 0 ? monomials : lifted(monomials, call);
        }
        Field[] position = frame.position().scalars().toArray(Field[]::new);
        return word.name().equals("P")
                ? standIns.basis(monomials)
                : monomials.each(monomial -> Value.of(monomial.field().substitute(position)));
    }

    /** Smoothness across a seam means the same in any coordinates. */
    private Value piecewise(Builtin word, Call call) {
        reading.requireNoLooseMember(call.scope);
        standIns.requireEverywhere(call.get(0));
        call.all().subList(1, call.count()).forEach(reading::requireNumbers);
        Partition split = call.get(1).split();
        if (call.fields(0).stream().flatMap(Field::coefficients).anyMatch(Real::isSymbolic)) {
            throw new OutOfReach("the space on each piece depends on the cell's shape");
        }
        boolean symbolic = split.pieces().stream()
                .flatMap(piece -> piece.vertices().stream())
                .anyMatch(Point::isSymbolic);
        return standIns.basis(
                symbolic && call.count() == 3
                        ? Value.ofFields(reading.splines(
                                call.space(0).piecewise(split, -1),
                                split,
                                call.get(2).integer()))
                        : word.apply(call));
    }

    private Value derivative(Call call, UnaryOperator<Field> operator) {
        standIns.requireEverywhere(call.get(0));
        return standIns.product(call.each(operator), List.of(call.get(0)));
    }

    /** A first-order operator with constant coefficients is the sum over i of its action on x_i times a derivative along x_i. */
    private Field operator(Field function, UnaryOperator<Field> plainOperator, Call call) {
        int d = call.scope.dimension();
        Field unknown = Field.unknown(function.shape(), d);
        Field x = Field.position(d);
        return IntStream.range(0, d)
                .mapToObj(i -> plainOperator
                        .apply(unknown.times(x.get(i)))
                        .minus(plainOperator.apply(unknown).times(x.get(i)))
                        .given(frame.diff(unknown, i)))
                .reduce(Field::plus)
                .orElseThrow()
                .given(function);
    }

    private Field partial(Field function, Monomial orders) {
        Field derivative = function;
        for (int i = 0; i < orders.variables(); i++) {
            for (int k = 0; k < orders.exponent(i); k++) {
                derivative = frame.diff(derivative, i);
            }
        }
        return derivative;
    }

    private Value diff(Call call) {
        standIns.requireEverywhere(call.get(0));
        List<Field> coordinates = frame.position().scalars();
        List<Value> operands = new ArrayList<>(List.of(call.get(0)));
        for (int i = 1; i < call.count(); i++) {
            Value direction = call.get(i);
            // A later derivative acts on an earlier direction too.
            standIns.requireEverywhere(direction);
            int count = 1;
            if (i + 1 < call.count() && call.get(i + 1) instanceof Value.Scalar) {
                reading.requireNumbers(call.get(++i));
                count = call.degree(i);
            }
            operands.addAll(Collections.nCopies(count, direction));
        }
        Value result = operands.stream()
                .reduce((f, directions) -> f.eachPair(directions, (g, w) -> {
                    int axis = coordinates.indexOf(w.field());
                    Field function = call.scope.field(g);
                    return Value.of(axis < 0 ? frame.diff(function, w.field()) : frame.diff(function, axis));
                }))
                .orElseThrow();
        return standIns.product(result, operands);
    }

    /** Whether some directions are the normals of an entity's facets, and so a basis of the vectors at right angles to it. */
    private boolean areNormals(List<Field> directions, Call call) {
        Entity entity = call.entity();
        List<Field> normals = entity.cell().entities("facets").stream()
                .filter(facet -> facet.contains(entity))
                .map(facet -> Field.of(unitNormal(facet)))
                .toList();
        return call.scope.seam() == null
                && normals.size() == call.scope.dimension() - entity.dimension()
                && directions.size() == normals.size()
                && directions.containsAll(normals);
    }

    /** Another such basis, with shorter formulas: some model axes, less their projections on the entity. */
    private List<Field> shortNormals(Entity entity) {
        int d = entity.cell().dimension();
        List<Point> tangents = entity.map().axes();
        List<Point> all = Stream.concat(
                        tangents.stream(),
                        IntStream.range(0, d)
                                .mapToObj(i -> new Point(Matrix.identity(d).row(i))))
                .toList();
        Matrix along = Matrix.ofRows(
                tangents.stream()
                        .map(t -> frame.physicalVector(t).coordinates())
                        .toList(),
                d);
        Matrix projection = tangents.isEmpty()
                ? Matrix.identity(d).times(Real.of(0))
                : along.transpose()
                        .times(along.times(along.transpose()).inverse())
                        .times(along);
        return Matrix.ofRows(all.stream().map(Point::coordinates).toList(), d).transpose().echelon().pivots().stream()
                .skip(tangents.size())
                .map(i -> Field.of(frame.physicalVector(all.get(i))))
                .map(axis -> axis.minus(Field.of(projection).times(axis)))
                .toList();
    }

    /** All the derivatives of one order have the same span in any coordinates. */
    private Value derivatives(Builtin word, Call call) {
        standIns.requireEverywhere(call.get(0));
        reading.requireNumbers(call.get(1));
        int order = call.degree(1);
        if (call.count() == 2) {
            return order == 0
                    ? standIns.product(word.apply(call), List.of(call.get(0)))
                    : standIns.basis(word.apply(call), call.get(0));
        }
        standIns.requireEverywhere(call.get(2));
        boolean across = order > 0
                && call.scope.cell().points().stream().noneMatch(Point::isSymbolic)
                && areNormals(call.fields(2), call);
        List<Field> directions = across ? shortNormals(call.entity()) : call.fields(2);
        Value result = call.get(0)
                .each(f -> Value.list(Monomial.upTo(directions.size(), order).stream()
                        .filter(orders -> orders.degree() == order)
                        .sorted(Comparator.reverseOrder())
                        .map(orders -> Value.of(IntStream.range(0, directions.size())
                                .boxed()
                                .flatMap(i -> Collections.nCopies(orders.exponent(i), directions.get(i)).stream())
                                .reduce(call.scope.field(f), frame::diff)))));
        return standIns.product(
                across ? standIns.basis(result) : result,
                Stream.concat(Stream.of(call.get(0)), Collections.nCopies(Math.max(0, order), call.get(2)).stream())
                        .toList());
    }
}
