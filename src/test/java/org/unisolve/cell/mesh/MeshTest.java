package org.unisolve.cell.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;
import static org.unisolve.Unisolve.vertices;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.base.InputException;
import org.unisolve.cell.CellType;
import org.unisolve.cell.GeneralCells;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.linear.Matrix;

class MeshTest {
    private static Mesh mesh(String type, String points, String cells) {
        return Mesh.of(
                CellType.parse(type),
                vertices(points),
                Stream.of(cells.split(" "))
                        .map(cell -> cell.chars().mapToObj(digit -> digit - '0').toList())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grid:3 | interval | [4, 3] | 2",
                "grid:2,3 | quad | [12, 17, 6] | 10",
                "diagonal:2 | tri | [9, 16, 8] | 8",
                "criss-cross:2 | tri | [13, 28, 16] | 8",
                "diagonal:1 | tet | [8, 19, 18, 6] | 12",
                "grid:2 | hex | [27, 54, 36, 8] | 24"
            })
    void namedMeshesAreValidAndHaveTheirEntities(String name, String type, String counts, int boundaryFacets) {
        Mesh mesh = Mesh.named(name, CellType.parse(type)).moved(point -> point);
        assertEquals(
                counts,
                IntStream.rangeClosed(0, mesh.type().dimension())
                        .mapToObj(dimension -> mesh.entities(dimension).size())
                        .toList()
                        .toString());
        assertEquals(
                boundaryFacets,
                mesh.facets().stream().filter(MeshEntity::onBoundary).count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tri | 0,0;1,0;0,1 | 013 | from 0 to 2",
                "tri | 0,0;1,0;0,1;1,1 | 0123 | has 4 vertices",
                "quad | 0,0;1,0;1,1;0,1 | 0123 | tangled",
                "tri | 0,0;1,0;0,1;1/4,1/4 | 012 123 | overlap",
                "tri | 0,0;1,0;0,1;1,1;1,0 | 012 423 | both at",
                "tri | 0,0;2,0;0,2;2,2;1,1 | 012 134 234 | hanging",
                "tet | 0,0,0;1,0,0;0,1,0;1,1,0;0,0,1;0,0,-1 | 0124 1234 0135 0235 | whole entities",
                "interval | 0;1;2;3 | 01 12 13 | two at most"
            })
    void cellsThatDoNotFitAreRefused(String type, String points, String cells, String words) {
        String message = String.valueOf(assertThrows(InputException.class, () -> mesh(type, points, cells))
                .getMessage());
        assertTrue(message.contains(words), message);
    }

    @Test
    void aMeshPastTheLimitIsRefusedAtOnce() {
        assertThrows(InputException.class, () -> Mesh.named("diagonal:999999999", CellType.TETRAHEDRON));
    }

    /** The second cell lists its vertices in another order, so no entity has one orientation in both. */
    @ParameterizedTest
    @CsvSource({"lagrange:tri:4, 25", "argyris:tri:5, 29", "bernstein:tri:3, 16", "hct:tri:3, 17", "argyris:tri:10, 109"
    })
    void joinedFunctionsAreContinuous(String name, int size) {
        Mesh mesh = mesh("tri", "0,0;3,1;1,2;5,4", "012 321");
        MeshSpace space = new MeshSpace(mesh, new Tiling(element(name)));
        assertEquals(Optional.empty(), space.obstacle());
        assertEquals(size, space.dofs().size());
        assertEquals(size, space.joined().rank());
        Polytope edge = new Polytope(mesh.vertices().subList(1, 3));
        List<Element> placed =
                List.of(element(name).on(mesh.points(0)), element(name).on(mesh.points(1)));
        for (int dof = 0; dof < size; dof++) {
            Field[] traces = {Field.of(0), Field.of(0)};
            for (int cell = 0; cell < 2; cell++) {
                for (int i = 0; i < placed.get(cell).size(); i++) {
                    if (space.weights(cell).get(i).containsKey(dof)) {
                        traces[cell] = traces[cell].plus(placed.get(cell)
                                .basis(i)
                                .restrict(edge)
                                .times(space.weights(cell).get(i).get(dof)));
                    }
                }
            }
            assertEquals(traces[0], traces[1]);
        }
    }

    /** The first is small enough to have each functional applied, and the second is not. */
    @ParameterizedTest
    @ValueSource(strings = {"hu-lin-wu:tri:6", "hu-lin-wu:tri:10"})
    void valuesThatAreRecalledOrCombinedAreThoseOfTheFunctionals(String name) {
        Tiling tiling = new Tiling(element(name));
        Tile tile = tiling.tile(vertices("0,0;3,1;1,2"));
        Tile reordered = tiling.tile(vertices("1,2;3,1;0,0"));
        List<Functional> carried = reordered.functionals().stream()
                .map(functional -> reordered.carried(functional, tile))
                .toList();
        for (List<Functional> functionals : List.of(tile.functionals(), carried)) {
            assertEquals(Functional.apply(functionals, tile.functions()), tile.dofs(functionals));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"enriched-galerkin:quad:2", "lfeg:tri:2", "lfeg:quad:1"})
    void anEnrichedTileHoldsTheFunctionsOfTheElementOnItsCell(String name) {
        Element element = element(name);
        List<Point> cell = GeneralCells.affine(element.cell().type()).points();
        Element built = element.on(cell);
        Tile tile = new Tiling(element).tile(cell);
        assertEquals(built.size(), tile.size());
        assertEquals(built.space().dimension(), Space.of(tile.functions()).dimension());
        assertEquals(OptionalInt.empty(), tile.firstMissing(built.basis()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"argyris:tri:6", "morley:tri:2", "n1curl:tri:1"})
    void innerFunctionsAreTheJoinedOnesWithNoDofsOnTheBoundary(String name) {
        MeshSpace space = new MeshSpace(Mesh.named("criss-cross:1", CellType.TRIANGLE), new Tiling(element(name)));
        Matrix joined = space.joined();
        List<MeshSpace.Dof> shared = space.dofs().stream()
                .filter(dof -> !dof.entity().owner().entity().isCell())
                .toList();
        assertEquals(
                joined.selectRows(IntStream.range(0, joined.rows())
                        .filter(i ->
                                i >= shared.size() || !shared.get(i).entity().onBoundary())
                        .boxed()
                        .toList()),
                space.inner());
    }

    @Test
    void clampingLeavesTheInnerDofs() {
        Matrix inner =
                new MeshSpace(Mesh.named("diagonal:2", CellType.TRIANGLE), new Tiling(element("rt:tri:1"))).inner();
        assertEquals(2 * 8 + 2 * 8, inner.rank());
    }
}
