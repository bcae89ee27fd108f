package org.unisolve.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.linear.Matrix;

class CellTest {
    @Test
    void entitiesFollowTheSortingRules() {
        assertEquals(
                "[[0, 1], [0, 2], [1, 2]]", Cell.of("tri").numbering().get(1).toString());
        assertEquals(
                "[[0, 1, 2], [0, 1, 3, 4], [0, 2, 3, 5], [1, 2, 4, 5], [3, 4, 5]]",
                Cell.of("wedge").numbering().get(2).toString());
        assertEquals(
                "[[0, 1, 2, 3], [0, 1, 4], [0, 2, 4], [1, 3, 4], [2, 3, 4]]",
                Cell.of("pyramid").numbering().get(2).toString());
        assertEquals(
                "[[0, 1, 2, 3], [0, 1, 4, 5], [0, 2, 4, 6], [1, 3, 5, 7], [2, 3, 6, 7], [4, 5, 6, 7]]",
                Cell.of("hex").numbering().get(2).toString());
        assertEquals(
                List.of(16, 32, 24, 8, 1),
                Cell.of("cube(4)").numbering().stream().map(List::size).toList());
        assertEquals(
                List.of(6, 15, 20, 15, 6, 1),
                Cell.of("simplex(5)").numbering().stream().map(List::size).toList());
    }

    @Test
    void entitiesAreNamedByDimensionOrCodimension() {
        Cell cell = Cell.of("simplex(4)");
        assertEquals(cell.entities("volumes"), cell.entities("facets"));
        assertEquals(cell.entities("faces"), cell.entities("ridges"));
        assertEquals(cell.entity("edge:3"), cell.entity("peak:3"));
        cell.entities().forEach(entity -> assertEquals(entity, cell.entity(entity.toString())));
    }

    @Test
    void normalsFollowTheAxesAndAreNotAlwaysOutward() {
        assertEquals(
                "[(0, 1), (-1, 0), (-sqrt(2)/2, -sqrt(2)/2)]",
                Cell.of("triangle").entities(1).stream()
                        .map(Entity::normal)
                        .toList()
                        .toString());
        assertEquals("(0, -1, 0)", Cell.of("tet").entity("face:1").normal().toString());
    }

    @ParameterizedTest
    @CsvSource({"triangle, 6", "quad, 8", "tet, 24", "hex, 48", "prism, 12", "pyramid, 8", "dual-polygon(5), 10"})
    void theSymmetriesGenerateTheWholeGroup(String name, int order) {
        List<List<Integer>> generators = Cell.of(name).symmetries();
        Set<List<Integer>> group = new HashSet<>(generators);
        for (int size = 0; size < group.size(); ) {
            size = group.size();
            List.copyOf(group)
                    .forEach(known -> generators.forEach(generator ->
                            group.add(known.stream().map(generator::get).toList())));
        }
        assertEquals(order, group.size());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7, 8, 9})
    void aDualPolygonIsRegular(int sides) {
        Cell cell = CellType.dualPolygon(sides).reference();
        assertEquals(
                sides * Math.sin(2 * Math.PI / sides) / 2,
                cell.interior().measure().toDouble(),
                1e-14);
        cell.entities(1).forEach(edge -> assertEquals(cell.entity(1, 0).measure(), edge.measure()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"interval", "triangle", "quad", "tet", "prism", "pyramid", "simplex(4)"})
    void orthonormalBasesAreOrthonormal(String name) {
        Cell cell = Cell.of(name);
        List<Field> basis = Bases.orthonormal(cell.type(), cell.dimension() < 3 ? 4 : 2);
        assertEquals(
                Matrix.identity(basis.size()),
                Matrix.of(
                        basis.size(),
                        basis.size(),
                        (i, j) -> basis.get(i)
                                .times(basis.get(j))
                                .integral(cell.interior().polytope())));
        assertEquals(Space.of(Bases.natural(cell.type(), cell.dimension() < 3 ? 4 : 2)), Space.of(basis));
    }
}
