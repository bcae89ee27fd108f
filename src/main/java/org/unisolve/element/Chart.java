package org.unisolve.element;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Bases;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.function.Field;
import org.unisolve.function.Forms;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.Signs;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/**
 * The map from an affine cell onto a physical one that need not be affine. Functions on the physical cell are kept as
 * functions of the first cell's coordinates, in which they are rational.
 */
@Internal
public final class Chart {
    private final Field map;
    private final Field jacobian;
    private final Lazy<Field> adjugate = new Lazy<>(this::findAdjugate);
    private final Lazy<Field> determinant = new Lazy<>(this::findDeterminant);
    private final Map<Monomial, Field> powers = new ConcurrentHashMap<>();

    Chart(Field map) {
        this.map = map;
        jacobian = map.grad();
    }

    /** The map that takes each vertex of a cell to the point in the same place: affine if one does, and else in its lowest Lagrange space. */
    public static Chart of(Cell cell, List<Point> vertices) {
        int d = cell.dimension();
        if (cell.points().equals(vertices)) {
            return new Chart(Field.position(d));
        }
        List<Field> space = cell.mapsAffinelyTo(vertices)
                ? Space.polynomials(d, 1).basis()
                : Bases.natural(cell.type(), 1).stream()
                        .map(cell.interior()::lift)
                        .toList();
        Matrix weights = Matrix.of(
                        vertices.size(),
                        space.size(),
                        (i, j) -> space.get(j).valuesAt(cell.points().get(i)).get(0))
                .solve(Matrix.ofRows(vertices.stream().map(Point::coordinates).toList(), d))
                .orElseThrow();
        return new Chart(Field.of(weights.transpose()).times(Field.stack(space)));
    }

    /** The physical coordinates. */
    public Field map() {
        return map;
    }

    public Field jacobian() {
        return jacobian;
    }

    public Field determinant() {
        return determinant.get();
    }

    private Field findDeterminant() {
        return ownMinor(without(-1), without(-1));
    }

    private Field findAdjugate() {
        return Field.stack(without(-1).stream()
                .map(i -> Field.stack(without(-1).stream()
                        .map(j -> ownMinor(without(j), without(i)).times(Real.of((i + j) % 2 == 0 ? 1 : -1)))
                        .toList()))
                .toList());
    }

    private List<Integer> without(int index) {
        return IntStream.range(0, map.dimension())
                .filter(i -> i != index)
                .boxed()
                .toList();
    }

    private Field ownMinor(List<Integer> rows, List<Integer> columns) {
        return Forms.minor(rows.stream().map(jacobian::get).toList(), columns).inDimension(map.dimension());
    }

    /** The signs of the determinant at the vertices of the cell, where they are known. A pyramid's apex has none. */
    public Set<Integer> orientations(Cell cell) {
        return cell.points().stream()
                .limit(cell.type().equals(CellType.PYRAMID) ? 4 : cell.points().size())
                .flatMap(corner ->
                        Signs.of(determinant().valuesAt(corner).get(0)).stream().boxed())
                .collect(Collectors.toSet());
    }

    /** The factor that turns an integral over the cell into one over its image. An orientation that symbols leave open is positive. */
    public Field density(Cell cell) {
        return orientations(cell).contains(-1) ? determinant().negate() : determinant();
    }

    /** A function of the physical coordinates, as a function of the cell's. */
    public Field compose(Field physical) {
        if (!physical.partition().isWhole()) {
            throw new InputException("pieces of the physical cell are curved in reference coordinates");
        }
        return physical.map(part -> compose(part.numerator()).over(compose(part.denominator())))
                .inDimension(map.dimension());
    }

    private Quotient compose(Polynomial polynomial) {
        return Quotient.sum(IntStream.range(0, polynomial.termCount())
                .mapToObj(i -> power(polynomial.monomial(i)).component(0, 0).times(polynomial.coefficient(i)))
                .toList());
    }

    private Field power(Monomial monomial) {
        Field power = monomial.degree() == 0 ? Field.of(1) : powers.get(monomial);
        if (power == null) {
            int last = monomial.variables() - 1;
            power = power(monomial.with(last, monomial.exponent(last) - 1)).times(map.get(last));
            powers.put(monomial, power);
        }
        return power;
    }

    /** The derivative whose order in each physical coordinate is the exponent of that coordinate. */
    public Field diff(Field function, Monomial orders) {
        Field derivative = function;
        for (int axis = 0; axis < orders.variables(); axis++) {
            for (int k = 0; k < orders.exponent(axis); k++) {
                derivative =
                        derivative.diff(adjugate.get().transpose().get(axis)).over(determinant());
            }
        }
        return derivative;
    }

    /** A form in the physical coordinates and derivatives of an unknown, applied to a function of the cell's coordinates. */
    public Field apply(Field form, Field function) {
        if (!form.partition().isWhole()) {
            throw new InputException("a form in pieces needs an affine cell");
        }
        List<Field> components = function.scalars();
        return Field.concatenate(form.scalars().stream()
                        .map(scalar -> scalar.weights(0).entrySet().stream()
                                .map(term -> diff(
                                                components.get(term.getKey().component()),
                                                term.getKey().orders())
                                        .times(compose(Field.of(term.getValue(), 0))))
                                .reduce(Field.of(0), Field::plus))
                        .toList())
                .slice(0, form.shape());
    }

    /** The physical values of a reference function. */
    public Field push(Mapping mapping, Field function) {
        return mapping.transform(
                function,
                index -> (index == Mapping.Index.COVARIANT ? adjugate.get().transpose() : jacobian).over(determinant()),
                scalar -> scalar.over(determinant()));
    }

    /** The reference function that has these physical values. */
    public Field pull(Mapping mapping, Field values) {
        return mapping.transform(
                values,
                index -> index == Mapping.Index.COVARIANT ? jacobian.transpose() : adjugate.get(),
                scalar -> scalar.times(determinant()));
    }
}
