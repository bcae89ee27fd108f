package org.unisolve.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.cell.GeneralCells;
import org.unisolve.element.Element;

/** The ways in which two cells of one type can meet. */
final class Orientations {
    /** The vertices of a facet of each cell, in the order in which they coincide. */
    record Meeting(List<Integer> mine, List<Integer> theirs) {}

    private Orientations() {}

    /**
     * Enough meetings to stand for all: joining is transitive, so one facet stands for all that have its DOFs, and if the order
     * of vertices does not matter, meetings that a symmetry of the neighbour turns into each other are one.
     */
    static List<Meeting> of(Element element, boolean orderIndependent) {
        Cell cell = element.cell();
        boolean regular = cell.type().isSimplex() || cell.type().isCube();
        if (orderIndependent && regular) {
            List<Integer> facet = cell.entities("facets").get(0).vertices();
            return List.of(new Meeting(facet, facet));
        }
        Map<List<Integer>, List<Integer>> firsts = new HashMap<>();
        Set<List<Integer>> covered = new HashSet<>();
        List<Meeting> meetings = new ArrayList<>();
        for (Entity facet : cell.entities("facets")) {
            for (List<Integer> order : orders(facet)) {
                if (covered.addAll(
                        orderIndependent
                                ? orbit(
                                        order,
                                        cell.symmetries(),
                                        (vertices, symmetry) -> vertices.stream()
                                                .map(symmetry::get)
                                                .toList())
                                : Set.of(order))) {
                    meetings.add(new Meeting(
                            firsts.computeIfAbsent(layout(element, facet.type(), order), key -> order), order));
                }
            }
        }
        return meetings;
    }

    /** Every order in which a cell's vertices can be listed. */
    static List<List<Integer>> ofVertices(Cell cell) {
        return List.copyOf(orbit(
                cell.interior().vertices(),
                GeneralCells.orders(cell),
                (vertices, symmetry) -> symmetry.stream().map(vertices::get).toList()));
    }

    /** Half of a dual polygon's side has a corner at one end alone, so it cannot be reversed. */
    private static Set<List<Integer>> orders(Entity facet) {
        if (facet.cell().type().kind() == CellType.Kind.DUAL_POLYGON) {
            return Set.of(facet.vertices().stream()
                    .sorted(Comparator.comparing(vertex -> vertex % 2))
                    .toList());
        }
        return orbit(
                facet.vertices(),
                facet.dimension() == 0 ? List.of() : facet.type().reference().symmetries(),
                (vertices, symmetry) -> symmetry.stream().map(vertices::get).toList());
    }

    private static Set<List<Integer>> orbit(
            List<Integer> start, List<List<Integer>> generators, BinaryOperator<List<Integer>> action) {
        Set<List<Integer>> orbit = new LinkedHashSet<>(List.of(start));
        for (Deque<List<Integer>> open = new ArrayDeque<>(orbit); !open.isEmpty(); ) {
            List<Integer> next = open.pop();
            generators.stream()
                    .map(generator -> action.apply(next, generator))
                    .filter(orbit::add)
                    .forEach(open::add);
        }
        return orbit;
    }

    private static List<Integer> layout(Element element, CellType facet, List<Integer> order) {
        return facet.reference().entities().stream()
                .map(part -> element.dofs(element.cell()
                                .entityWith(
                                        part.vertices().stream().map(order::get).toList())
                                .orElseThrow())
                        .size())
                .toList();
    }

    /** Whether some two facets of one type cannot meet in some orientation, because they have different numbers of DOFs. */
    static boolean areRestricted(Element element) {
        return element.cell().type().kind() != CellType.Kind.DUAL_POLYGON
                && element.cell().entities().stream()
                        .collect(Collectors.groupingBy(
                                Entity::type,
                                Collectors.mapping(
                                        entity -> element.dofs(entity).size(), Collectors.toSet())))
                        .values()
                        .stream()
                        .anyMatch(counts -> counts.size() > 1);
    }
}
