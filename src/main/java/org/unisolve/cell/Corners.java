package org.unisolve.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unisolve.base.Internal;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;

/** Makes a cell from its vertices alone, which may come in any order. */
@Internal
public final class Corners {
    private Corners() {}

    /** The cell numbered as the reference cell is, with its vertices put in the order that this needs. */
    public static Cell inOurOrder(CellType type, List<Point> vertices) {
        Cell reference = type.reference();
        boolean searchable = !type.isSimplex()
                && type.dimension() <= 3
                && type.kind() != CellType.Kind.DUAL_POLYGON
                && vertices.size() == reference.points().size()
                && vertices.stream().map(Point::dimension).distinct().count() == 1;
        AffineMap frame = AffineMap.through(reference.points());
        List<Point> parameters = reference.points().stream()
                .map(point -> frame.parametersOf(point).orElseThrow())
                .toList();
        return reference.withPoints(
                searchable ? search(parameters, vertices, List.of()).orElse(vertices) : vertices);
    }

    /** The cell with its vertices in the order given, and the other entities numbered to suit. */
    public static Cell inGivenOrder(CellType type, List<Point> vertices) {
        Cell ordered = inOurOrder(type, vertices);
        List<List<List<Integer>>> numbering = new ArrayList<>(ordered.numbering().stream()
                .map(row -> row.stream()
                        .map(entity -> entity.stream()
                                .map(i -> vertices.indexOf(ordered.points().get(i)))
                                .toList())
                        .toList())
                .toList());
        numbering.set(0, ordered.numbering().get(0));
        return ordered.points().equals(vertices) ? ordered : Cell.of(type, vertices, numbering);
    }

    /** Tries each choice of an origin and of the ends of the axes, until one gives all the vertices. */
    private static Optional<List<Point>> search(List<Point> parameters, List<Point> vertices, List<Point> chosen) {
        if (chosen.size() <= parameters.get(0).dimension()) {
            return vertices.stream()
                    .filter(vertex -> !chosen.contains(vertex))
                    .map(vertex -> search(
                            parameters,
                            vertices,
                            Stream.concat(chosen.stream(), Stream.of(vertex)).toList()))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        Point origin = chosen.get(0);
        AffineMap map = new AffineMap(
                origin, chosen.stream().skip(1).map(end -> end.minus(origin)).toList());
        return Optional.of(parameters.stream().map(map::apply).toList()).filter(images -> images.containsAll(vertices));
    }
}
