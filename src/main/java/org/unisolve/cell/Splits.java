package org.unisolve.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Subsets;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** The ways to cut a cell into pieces for a macroelement. */
public final class Splits {
    private Splits() {}

    /** Each facet joined to the centre. This is also called the Alfeld or Clough-Tocher split. */
    public static Partition barycentric(Cell cell) {
        Point centre = cell.interior().centre();
        List<Point> corners = cell.points();
        if (cell.type().kind() == CellType.Kind.DUAL_POLYGON) {
            return around(corners, (a, b) -> List.of(centre, a, b));
        }
        if (cell.type().equals(CellType.TRIANGLE)) {
            return around(corners, (a, b) -> List.of(a, b, centre));
        }
        return of(cell.entities("facets").stream()
                .map(facet -> Stream.concat(facet.points().stream(), Stream.of(centre))
                        .toList())
                .toList());
    }

    /** Every edge halved: a triangle in four, and a cube in 2^d. A tetrahedron's inner octahedron is cut in four, round the
     * line between the midpoints of its edges 02 and 13. */
    public static Partition uniform(Cell cell) {
        return uniform(cell, 2);
    }

    /** The same with the octahedron's axis through the midpoint of the edge from vertex 0 to another. */
    @Internal
    public static Partition uniform(Cell cell, int vertex) {
        if (vertex < 1 || vertex > 3) {
            throw new InputException("the edge leads to vertex 1, 2 or 3, not " + vertex);
        }
        if (!cell.type().isCube() && !cell.type().equals(CellType.TETRAHEDRON)) {
            requireTriangle(cell);
        }
        if (!cell.isAffine()) {
            throw new InputException("the uniform split needs a parallelogram");
        }
        List<List<Point>> pieces = new ArrayList<>();
        for (Point corner : cell.points()) {
            pieces.add(
                    cell.points().stream().map(other -> middle(corner, other)).toList());
        }
        if (cell.type().equals(CellType.TRIANGLE)) {
            pieces.add(cell.entities(1).stream().map(Entity::centre).toList());
        } else if (cell.type().equals(CellType.TETRAHEDRON)) {
            List<Point> p = new ArrayList<>(cell.points());
            Collections.swap(p, 2, vertex);
            IntFunction<Point> ring = i -> middle(p.get(i % 4), p.get((i + 1) % 4));
            IntStream.range(0, 4)
                    .forEach(i -> pieces.add(List.of(
                            middle(p.get(0), p.get(2)), middle(p.get(1), p.get(3)), ring.apply(i), ring.apply(i + 1))));
        }
        return of(pieces);
    }

    /** A triangle cut by its medians into 6 pieces, or by the lines between the midpoints as well into 12. */
    public static Partition powellSabin(Cell cell, int count) {
        requireTriangle(cell);
        if (count != 6 && count != 12) {
            throw new InputException("a Powell-Sabin split has 6 or 12 pieces, not " + count);
        }
        List<Point> p = cell.points();
        List<Point> boundary = IntStream.range(0, 6)
                .mapToObj(i -> middle(p.get(i / 2), p.get((i + 1) / 2 % 3)))
                .toList();
        Point centre = cell.interior().centre();
        Partition six = around(boundary, (a, b) -> List.of(a, b, centre));
        return count == 6 ? six : six.refinedBy(uniform(cell));
    }

    /** Each facet of a simplex cut at its centre, and the parts joined to the cell's. On a triangle it is Powell and Sabin's. */
    @Internal
    public static Partition worseyFarin(Cell cell) {
        require(cell.type().isSimplex() && cell.dimension() > 1, cell);
        return of(cell.entities("facets").stream()
                .flatMap(facet -> facet.parts(cell.dimension() - 2).stream()
                        .map(ridge -> Stream.concat(
                                        ridge.points().stream(),
                                        Stream.of(
                                                facet.centre(), cell.interior().centre()))
                                .toList()))
                .toList());
    }

    @Internal
    public static Partition diagonals(Cell cell) {
        require(cell.type().equals(CellType.QUADRILATERAL), cell);
        List<Integer> order =
                cell.isAffine() ? cell.type().reference().match(cell).orElseThrow() : List.of(0, 1, 2, 3);
        List<Point> p = order.stream().map(cell.points()::get).toList();
        Point parameters = AffineMap.through(p).parametersOf(p.get(3)).orElseThrow();
        Point crossing = p.get(0)
                .plus(p.get(3)
                        .minus(p.get(0))
                        .times(parameters.get(0).plus(parameters.get(1)).inverse()));
        return around(List.of(p.get(0), p.get(1), p.get(3), p.get(2)), (a, b) -> List.of(a, b, crossing));
    }

    /** The facets alone. */
    @Internal
    public static Partition skeleton(Cell cell) {
        return new Partition(
                cell.entities("facets").stream().map(Entity::polytope).toList());
    }

    /** The split into these pieces, which must fill the cell and not overlap. */
    @Internal
    public static Partition of(Cell cell, List<Polytope> pieces) {
        Limits.check("the number of pieces", pieces.size(), 4L * Limits.POLYGON_SIDES);
        Polytope whole = cell.interior().polytope();
        for (Polytope piece : pieces) {
            Limits.check(
                    "the number of vertices of a piece",
                    piece.vertices().size(),
                    2L * cell.points().size());
            if (piece.vertices().isEmpty()
                    || !piece.vertices().stream()
                            .allMatch(vertex ->
                                    vertex.dimension() == cell.geometricDimension() && whole.contains(vertex))) {
                throw new InputException("the piece [" + piece + "] is not inside the cell");
            }
            if (piece.dimension() != cell.dimension()) {
                throw new InputException("the piece [" + piece + "] is degenerate");
            }
        }
        for (List<Polytope> pair : Subsets.of(pieces, 2)) {
            if (pair.get(0).overlap(pair.get(1)).isPresent()) {
                throw new InputException("two pieces overlap: [" + pair.get(0) + "] and [" + pair.get(1) + "]");
            }
        }
        if (!pieces.stream()
                .map(Polytope::measure)
                .reduce(Rational.ZERO, Real::plus)
                .equals(whole.measure())) {
            throw new InputException("the pieces do not fill the cell");
        }
        return new Partition(pieces);
    }

    /** The points inside an entity of the lattices of spacing 1/n on the pieces, in the order of the entity's parameters. */
    @Internal
    public static List<Point> lattice(Partition split, Entity entity, int n) {
        List<Polytope> boundary = entity.parts(entity.dimension() - 1).stream()
                .map(Entity::polytope)
                .toList();
        AffineMap frame = entity.polytope().frame();
        Comparator<Point> order = (a, b) -> IntStream.range(0, a.dimension())
                .map(i -> a.get(a.dimension() - 1 - i).compareTo(b.get(a.dimension() - 1 - i)))
                .filter(sign -> sign != 0)
                .findFirst()
                .orElse(0);
        return split.pieces().stream()
                .flatMap(piece -> lattice(piece, n))
                .distinct()
                .filter(point ->
                        entity.polytope().contains(point) && boundary.stream().noneMatch(side -> side.contains(point)))
                .map(point -> frame.parametersOf(point).orElseThrow())
                .sorted(order)
                .map(frame::apply)
                .toList();
    }

    private static Stream<Point> lattice(Polytope piece, int n) {
        AffineMap frame = piece.frame();
        CellType type = piece.vertices().size() == frame.dimension() + 1
                ? CellType.simplex(frame.dimension())
                : CellType.cube(frame.dimension());
        if (n < 1
                || !piece.equals(
                        new Polytope(type.grid(1).stream().map(frame::apply).toList()))) {
            throw new InputException(
                    "the lattice of a split needs a step, and pieces that are simplices or parallelepipeds listed as the reference cube is");
        }
        return type.grid(n).stream().map(point -> frame.apply(point.times(Real.of(1, n))));
    }

    private static Partition around(List<Point> ring, BiFunction<Point, Point, List<Point>> piece) {
        return of(IntStream.range(0, ring.size())
                .mapToObj(i -> piece.apply(ring.get(i), ring.get((i + 1) % ring.size())))
                .toList());
    }

    private static Partition of(List<List<Point>> pieces) {
        return new Partition(pieces.stream().map(Polytope::new).toList());
    }

    private static Point middle(Point a, Point b) {
        return Point.mean(List.of(a, b));
    }

    private static void requireTriangle(Cell cell) {
        require(cell.type().equals(CellType.TRIANGLE), cell);
    }

    private static void require(boolean defined, Cell cell) {
        if (!defined) {
            throw new InputException(
                    "this split is not defined on " + cell.type().withArticle());
        }
    }
}
