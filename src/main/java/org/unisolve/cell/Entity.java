package org.unisolve.cell;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.function.Field;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** A vertex, edge, face or higher part of a cell, or the cell itself. */
public final class Entity {
    private final Cell cell;
    private final int dimension;
    private final int index;
    private final List<Integer> vertices;
    private final Lazy<Polytope> polytope = new Lazy<>(() -> new Polytope(points()));
    private final Lazy<AffineMap> map = new Lazy<>(this::parametrise);
    private final Lazy<Field> tangents =
            new Lazy<>(() -> Field.of(map().jacobian().times(map().scale().inverse())));
    private final Lazy<Point> normal = new Lazy<>(this::findNormal);

    Entity(Cell cell, int dimension, int index, List<Integer> vertices) {
        this.cell = cell;
        this.dimension = dimension;
        this.index = index;
        this.vertices = List.copyOf(vertices);
    }

    public Cell cell() {
        return cell;
    }

    public int dimension() {
        return dimension;
    }

    /** The number among the entities of this dimension. */
    public int index() {
        return index;
    }

    /** The numbers of the vertices in the cell. */
    public List<Integer> vertices() {
        return vertices;
    }

    public List<Point> points() {
        return vertices.stream().map(cell.points()::get).toList();
    }

    public CellType type() {
        if (isCell()) {
            return cell.type();
        }
        return vertices.size() == dimension + 1 ? CellType.simplex(dimension) : CellType.cube(dimension);
    }

    public boolean isCell() {
        return dimension == cell.dimension();
    }

    public Polytope polytope() {
        return polytope.get();
    }

    /** The map from the reference cell of this type, which starts at the entity's first vertex. */
    public AffineMap map() {
        return map.get();
    }

    private AffineMap parametrise() {
        if (isCell() && !cell.isAffine()) {
            throw new InputException("this needs the cell's own axes, which only a parallelogram has");
        }
        List<Point> corners = points();
        if (type().isSimplex()
                || (cell.equals(cell.type().reference()) && type().kind() != CellType.Kind.DUAL_POLYGON)) {
            return polytope().frame();
        }
        // The vertices may be listed round the entity, so the axes are taken along its edges.
        List<Point> images = isCell()
                ? type().reference().match(cell).orElseThrow().stream()
                        .map(cell.points()::get)
                        .toList()
                : IntStream.range(0, corners.size())
                        .filter(i -> i == 0
                                || cell.entityWith(List.of(vertices.get(0), vertices.get(i)))
                                        .isPresent())
                        .mapToObj(corners::get)
                        .toList();
        AffineMap onto = AffineMap.through(images);
        AffineMap from = AffineMap.through(type().reference().points());
        UnaryOperator<Point> image =
                point -> onto.apply(from.parametersOf(point).orElseThrow());
        Point origin = image.apply(Point.of(dimension, i -> Rational.ZERO));
        return new AffineMap(
                origin,
                IntStream.range(0, dimension)
                        .mapToObj(j -> image.apply(Point.of(dimension, i -> Real.of(i == j ? 1 : 0)))
                                .minus(origin))
                        .toList());
    }

    /** The point with these parameters, by the bilinear map on a quadrilateral that is not affine. */
    @Internal
    public Point pointAt(Point parameters) {
        if (!isCell() || cell.isAffine()) {
            return map().apply(parameters);
        }
        BinaryOperator<Point> along = (from, to) -> from.plus(to.minus(from).times(parameters.get(0)));
        Point bottom = along.apply(cell.points().get(0), cell.points().get(1));
        return bottom.plus(along.apply(cell.points().get(2), cell.points().get(3))
                .minus(bottom)
                .times(parameters.get(1)));
    }

    /** The mean of the vertices. */
    public Point centre() {
        return Point.mean(points());
    }

    /** Length, area or volume. A vertex has measure 1. */
    public Real measure() {
        return polytope().measure();
    }

    /** The unit tangent of an edge, from its first vertex to its second. */
    public Point tangent() {
        if (dimension != 1) {
            throw new InputException("only an edge has a tangent, and this is " + this);
        }
        return map().axes().get(0).unit();
    }

    /** The unit normal of a facet: (-t_y, t_x) in 2D and t0 x t1 in 3D, which is not always outward. */
    public Point normal() {
        return normal.get();
    }

    private Point findNormal() {
        int size = cell.geometricDimension();
        if (dimension != size - 1 || isCell()) {
            throw new InputException("only a facet has a normal, and this is " + this);
        }
        return Point.of(
                        size,
                        k -> Matrix.of(
                                        size,
                                        size,
                                        (i, j) -> j < dimension
                                                ? map().axes().get(j).get(i)
                                                : Real.of(i == k ? 1 : 0))
                                .determinant())
                .unit();
    }

    /** Whether another entity is this one or lies on its boundary. */
    public boolean contains(Entity other) {
        return vertices.containsAll(other.vertices);
    }

    /** The entities of one dimension that this one contains. */
    public List<Entity> parts(int partDimension) {
        return cell.entities(partDimension).stream().filter(this::contains).toList();
    }

    /** The points of the lattice of spacing 1/n that lie inside the entity. For n = 0, the centre of the cell. */
    public List<Point> lattice(int n) {
        if (n == 0) {
            return isCell() ? List.of(centre()) : List.of();
        }
        return type().interiorGrid(n).stream()
                .map(point -> pointAt(point.times(Real.of(1, n))))
                .toList();
    }

    /** A function on the reference cell of this type as a function on the entity, with its values unchanged. */
    public Field lift(Field function) {
        Field lifted = function.substitute(map().lift()).inDimension(cell.geometricDimension());
        return function.partition().isWhole()
                ? lifted
                : lifted.movedTo(function.partition().map(map()::apply));
    }

    /** A vector given in the entity's axes, as the tangential vector J w / |J|. */
    public Field along(Field components) {
        return tangents.get().times(components);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Entity that
                        && dimension == that.dimension
                        && index == that.index
                        && cell.equals(that.cell));
    }

    @Override
    public int hashCode() {
        return 31 * index + dimension;
    }

    /** A name such as {@code edge 2}, which {@link Cell#entity(String)} reads. */
    @Override
    public String toString() {
        return isCell() ? "cell" : EntityNames.singular(dimension) + " " + index;
    }
}
