package org.unisolve.convention;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Subsets;
import org.unisolve.number.Real;

/**
 * How a library numbers one cell.
 *
 * @param corners its vertices, as points of our reference cell
 * @param entities for each dimension from 1 up to that of the facets, the vertex numbers of each entity
 */
record Layout(CellType type, List<Point> corners, List<List<List<Integer>>> entities) {
    /** From words of digits: the coordinates of the vertices, then the vertices of the edges, then those of the faces. */
    static Layout of(CellType type, String corners, String... entities) {
        return new Layout(
                type,
                digits(corners).stream()
                        .map(corner -> Point.of(corner.size(), i -> Real.of(corner.get(i))))
                        .toList(),
                Stream.of(entities).map(Layout::digits).toList());
    }

    private static List<List<Integer>> digits(String words) {
        return Stream.of(words.split(" "))
                .map(word -> word.chars().mapToObj(c -> c - '0').toList())
                .toList();
    }

    /** Our own numbering, or on a simplex the UFC numbering, in which entity i is opposite entity i of the other end. */
    static Layout ufc(CellType type) {
        Cell ours = type.reference();
        List<List<List<Integer>>> entities = new ArrayList<>();
        for (List<List<Integer>> row : ours.numbering().subList(1, type.dimension())) {
            List<List<Integer>> copy = new ArrayList<>(row);
            if (type.isSimplex()) {
                Collections.reverse(copy);
            }
            entities.add(copy);
        }
        return new Layout(type, ours.points(), entities);
    }

    Cell cell(List<Point> vertices) {
        List<Integer> all = IntStream.range(0, corners.size()).boxed().toList();
        return Cell.of(
                type,
                vertices,
                Stream.of(List.of(Subsets.of(all, 1)), entities, List.of(List.of(all)))
                        .flatMap(List::stream)
                        .toList());
    }
}
