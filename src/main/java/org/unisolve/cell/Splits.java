package org.unisolve.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;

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

    /** Every edge halved: a triangle in four, and a cube in 2^d. */
    public static Partition uniform(Cell cell) {
        if (!cell.type().isCube()) {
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
        if (!cell.type().isCube()) {
            pieces.add(cell.entities(1).stream().map(Entity::centre).toList());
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
        if (!cell.type().equals(CellType.TRIANGLE)) {
            throw new InputException(
                    "this split is not defined on " + cell.type().withArticle());
        }
    }
}
