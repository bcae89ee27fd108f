package org.unisolve.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;
import static org.unisolve.Unisolve.vertices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Run;
import org.unisolve.Unisolve;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.cell.CellType;
import org.unisolve.cell.map.CellMap;
import org.unisolve.element.Element;
import org.unisolve.form.Form;
import org.unisolve.format.Points;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.placement.PlacedElement;

class BasisMapTest {
    private static final int MOST_DOFS = 42;
    private static final boolean ALL = Boolean.getBoolean("unisolve.allMaps");

    /**
     * Each direct family on each of its cells, at its lowest degree. The largest take minutes to build on a general
     * cell, and run only with -Dunisolve.allMaps=true. Degree 9 in 3D is out of reach in symbols.
     */
    static Stream<String> direct() {
        return Unisolve.families().stream()
                .flatMap(family -> family.cells().stream()
                        .filter(cell -> CellType.NAMED.contains(cell)
                                && family.toString().matches("(?s).*\\n\\s*(direct|mixed)\\b.*"))
                        .filter(cell -> cell.dimension() < 3 || family.lowestDegree(cell) < (ALL ? 9 : 5))
                        .map(cell -> family.name() + ":" + cell + ":" + family.lowestDegree(cell)))
                .filter(name -> Stream.of(element(name))
                        .anyMatch(each -> each.isDirect() && (ALL || each.size() <= MOST_DOFS)));
    }

    private static void assertMapsOnRandomCells(Element element) {
        int d = element.cell().dimension();
        Random random = new Random(element.name().hashCode());
        BasisMap general = BasisMap.of(element);
        for (int sign : new int[] {1, -1}) {
            Matrix jacobian;
            do {
                jacobian = Matrix.of(d, d, (i, j) -> Real.of(random.nextInt(-9, 10), random.nextInt(1, 4)));
            } while (jacobian.determinant().signum() != sign);
            Point origin = Point.of(d, i -> Real.of(random.nextInt(-9, 10), 2));
            List<Point> cell =
                    SampledSpaces.image(element.cell(), jacobian, origin).vertices();
            Map<String, Real> values = new HashMap<>();
            for (int i = 0; i < d * d; i++) {
                values.put(Derivation.entry(i / d, i % d), jacobian.get(i / d, i % d));
                values.put(Derivation.origin(i / d), origin.get(i / d));
            }
            general.names().forEach((name, meaning) -> values.put(name, SymbolicNumbers.substitute(meaning, values)));
            Matrix matrix = sign < 0
                    ? BasisMap.on(element, cell).matrix()
                    : Matrix.of(
                            element.size(),
                            general.matrix().columns(),
                            (i, j) ->
                                    SymbolicNumbers.substitute(general.matrix().get(i, j), values));
            assertMaps(element, cell, matrix, general.reference());
        }
    }

    private static void assertMaps(Element element, List<Point> cell, Matrix matrix, Element reference) {
        List<Field> mapped = reference.on(cell).basis();
        List<Field> built = element.on(cell).basis();
        for (int i = 0; i < element.size(); i++) {
            List<Real> row = matrix.row(i);
            assertEquals(
                    built.get(i),
                    IntStream.range(0, row.size())
                            .filter(j -> !row.get(j).isZero())
                            .mapToObj(j -> mapped.get(j).times(row.get(j)))
                            .reduce(Field::plus)
                            .orElseThrow(),
                    element.name() + " function " + i);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hermite:interval:3", "morley:tri:2", "bernardi-raugel:tri:1", "rt:tri:0"})
    void mappedFunctionsTimesTheMatrixAreTheElement(String name) {
        assertMapsOnRandomCells(element(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"argyris:tri:7", "hu-zhang:tri:3", "arnold-winther:tri:3", "hct:tri:6", "alfeld-c2:tri:6"})
    @Tag("slow")
    void aBasisInSymbolsFromTheMapIsTheOneThatIsSolvedFor(String name) {
        Element element = element(name);
        for (String text : List.of("0,0;a,0;b,c", "1,0;0,a;2,a")) {
            List<Point> vertices = Points.vertices(text);
            assertEquals(
                    element.on(vertices).toString(),
                    PlacedElement.of(element, CellMap.ofVertices(element.cell(), vertices))
                            .formulas()
                            .toString());
        }
    }

    @ParameterizedTest
    @MethodSource("direct")
    @ValueSource(strings = {"argyris:tri:6", "hct:tri:4", "lfeg:hex:2"})
    @Tag("slow")
    void andSoForEveryDirectFamily(String name) {
        assertMapsOnRandomCells(element(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bell:tri:4",
                "reduced-hsieh-clough-tocher:tri:3",
                "specht:tri:2",
                "arnold-winther:tri:2",
                "bernardi-raugel:tri:1",
                "hermite:tet:3"
            })
    void mapsAreProvedInSymbols(String name) {
        assertEquals(Evidence.PROVED, BasisMap.of(element(name)).evidence());
    }

    @Test
    void aMapThatDividesByMoreThanSizesIsGeneric() {
        Element rotated = Unisolve.define(
                        "element e cells quadrilateral degree k = 1 direct space P(1) + {x^2 - y^2 + x*y} dofs on edges: value v")
                .element(CellType.QUADRILATERAL, 1);
        assertEquals(Evidence.Level.GENERIC, BasisMap.of(rotated).evidence().level());
    }

    /** Each is right on the cells that were once sampled, and wrong on small, obtuse or special ones. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "space if measure < 1/10 then {1, lambda[1], lambda[2] + lambda[0]*lambda[1]} else P(1) dofs on vertices: value v",
                "space if measure == 1/8 then {1, lambda[1], lambda[2] + lambda[0]*lambda[1]} else P(1) dofs on vertices: value v",
                "space {1, lambda[1], lambda[2] + lambda[0]*lambda[1]*(sqrt(2*(measure - 9000000000)^2)/sqrt(2) + measure - 9000000000)} dofs on vertices: value v",
                "space {1, lambda[1], lambda[2] + lambda[0]*lambda[1]*(sqrt(2*(vertex[1][0] + 9000000000)^2)/sqrt(2) - vertex[1][0] - 9000000000)} dofs on vertices: value v",
                "space {1, lambda[1], lambda[2] + lambda[0]*lambda[1]*(2*measure - cross(vertex[1] - vertex[0], vertex[2] - vertex[0]))} dofs on vertices: value v",
                "space P(1) dofs on vertices: value v * (if centre[0] > 1000 then 2 else 1)",
                "space P(1) dofs on vertices: value v * (if dot(centre, centre) > 0 then 2 else 1)",
                "space {1, lambda[1], lambda[2] + lambda[0]*lambda[1]*(sqrt((measure - 9999)^2) + measure - 9999)} dofs on vertices: value v"
            })
    void aDefinitionThatBranchesOnTheCellHasNoGeneralMap(String clauses) {
        Element element = Unisolve.define("element e cells triangle degree k = 1 direct " + clauses)
                .element(CellType.TRIANGLE, 1);
        assertTrue(assertThrows(InputException.class, () -> BasisMap.of(element))
                .getMessage()
                .startsWith("no one formula"));
    }

    @TempDir
    Path folder;

    private String definition(String clauses) throws IOException {
        return Files.writeString(folder.resolve("e.element"), "element e cells triangle degree k = 4 direct " + clauses)
                .toString();
    }

    /** The direction (1, 1) lies along a seam of the reference cell, and not of other cells. */
    @ParameterizedTest
    @ValueSource(strings = {"show %s --vertices 0,0;a,0;0,b", "matrix mass %s --vertices 0,0;a,0;0,b", "matrix map %s"})
    void aFunctionalWithTwoValuesOnACellInSymbolsIsRefused(String command) throws IOException {
        String file = definition("""
                space piecewise(P(4), barycentric, 0)
                dofs
                  on vertices: value v
                  on edges: v at lattice(4)
                  on cell: v at (a * centre + b * vertex[i] + (4 - a - b) * vertex[mod(i + 1, 3)]) / 4 for i in 0..2 for a in 1..3 for b in 1..4 - a
                  on cell: diff(v, x) + diff(v, y) at vertex[0]
                """);
        assertEquals(0, Run.of("show " + file).status());
        Run.of(command.formatted(file)).assertRefused("a different value on each piece");
    }

    @Test
    void weightsInPiecesAreBuiltOnACellInSymbols() throws IOException {
        String file = definition("""
                space piecewise(P(3), barycentric)
                dofs on cell: integral v * glue({1, 0, 0}, barycentric) * q, integral v * glue({0, 1, 0}, barycentric) * q,
                  integral v * glue({0, 0, 1}, barycentric) * q for q in P(3)
                """);
        Element element = element(file);
        List<Point> cell = vertices("0,0;a,0;0,1");
        assertEquals(
                element.on(cell).basis(),
                PlacedElement.of(element, CellMap.ofVertices(element.cell(), cell))
                        .formulas()
                        .basis());
        Matrix mass = Form.of("mass").on(cell).matrix(element);
        assertEquals(
                Form.of("mass").on(vertices("0,0;2,0;0,1")).matrix(element),
                Matrix.of(
                        mass.rows(),
                        mass.columns(),
                        (i, j) -> SymbolicNumbers.substitute(mass.get(i, j), Map.of("a", Real.of(2)))));
    }

    /** In nine symbols, a long formula is split only by factors that were met before it. */
    @Test
    @Tag("slow")
    void aMapDoesNotDependOnEarlierWork() throws Exception {
        String command = "matrix map zhang:tet:9";
        Run first = Run.process("-Xmx1g", command.split(" "));
        Real x = SymbolicNumbers.of("x");
        IntStream.range(1, 1500).forEach(k -> x.pow(2).plus(Real.of(k)).inverse());
        assertEquals(first, Run.of(command));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zhang:tet:9", "hu-lin-wu:tet:9"})
    @Tag("slow")
    void theLargestHaveAMapOntoACellOfNumbers(String name) {
        Element element = element(name);
        List<Point> cell = List.of(Point.of(0, 0, 0), Point.of(2, 0, 1), Point.of(1, 3, 0), Point.of(0, 1, 2));
        BasisMap map = BasisMap.on(element, cell);
        assertMaps(element, cell, map.matrix(), map.reference());
    }

    @Test
    void aUsersElementMayDependOnWhereTheCellIs() {
        assertMapsOnRandomCells(Unisolve.define(
                        "element moments cells triangle degree k = 1 direct space P(1) dofs on cell: integral v * P(1)")
                .element(CellType.TRIANGLE, 1));
    }

    @Test
    void anEnrichedElementMayBeRenumberedOrEnrichADirectOne() {
        Element enriched = element("lfeg:tri:2");
        assertMapsOnRandomCells(enriched.renumbered(
                enriched.cell(),
                IntStream.range(0, enriched.size())
                        .mapToObj(i -> (i + 3) % enriched.size())
                        .toList()));
        assertMapsOnRandomCells(Unisolve.define(
                        "element richer cells triangle degree k = 3 direct enriches hermite(3) functions on cell: bubble_function^2")
                .element(CellType.TRIANGLE, 3));
    }

    @Test
    void hermiteScalesItsSlopes() {
        assertEquals(
                "[1, 0, 0, 0]\n[0, L, 0, 0]\n[0, 0, 1, 0]\n[0, 0, 0, L]",
                BasisMap.on(element("hermite:interval:3"), vertices("0;L")).toString());
    }

    @Test
    void bellStartsFromTheQuintics() {
        BasisMap bell = BasisMap.on(element("bell"), vertices("0,0; 3,1; 1,2"));
        assertEquals("all of P(5)", bell.startingSpace());
        // Bell's functions and Argyris's have the same functionals at the vertices.
        Matrix fromArgyris = bell.from(element("argyris:tri:5")).matrix();
        Matrix argyris =
                BasisMap.on(element("argyris:tri:5"), vertices("0,0; 3,1; 1,2")).matrix();
        assertEquals(Matrix.of(18, 18, argyris::get), Matrix.of(18, 18, fromArgyris::get));
        assertThrows(InputException.class, () -> bell.from(element("morley")));
    }
}
