package org.unisolve.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Unisolve;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;
import org.unisolve.convention.Convention;
import org.unisolve.element.Element;
import org.unisolve.format.ElementFile;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;

class PropertiesTest {
    private static Complex complex(String cell, String names) {
        return Complex.of(Stream.of(names.split(" "))
                .map(name -> element(name.replaceFirst(":", ":" + cell + ":")))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theFiveComplexesAreExact(int j) {
        List<String[]> rows = Stream.of(
                        "tri tet lagrange:1 n1curl:0 rt:0 dg:0",
                        "tri tet lagrange:3 n2curl:2 bdm:1 dg:0",
                        "quad hex lagrange:1 n1curl:0 rt:0 dg:0",
                        "quad hex serendipity:3 scurl:2 sdiv:1 dpc:0",
                        "quad hex serendipity:1 tscurl:0 tsdiv:0 dpc:0")
                .map(row -> row.split("[ :]", -1))
                .toList();
        for (String[] row : rows) {
            int[] k = IntStream.range(0, 4)
                    .map(i -> Integer.parseInt(row[3 + 2 * i]) + j)
                    .toArray();
            // In two dimensions the degrees fall once less.
            int first = Math.min(k[0], k[2] + 1);
            for (Complex complex : List.of(
                    complex(
                            row[1],
                            row[2] + ":" + k[0] + " " + row[4] + ":" + k[1] + " " + row[6] + ":" + k[2] + " " + row[8]
                                    + ":" + k[3]),
                    complex(row[0], row[2] + ":" + first + " " + row[4] + ":" + k[2] + " " + row[8] + ":" + k[3]),
                    complex(row[0], row[2] + ":" + first + " " + row[6] + ":" + k[2] + " " + row[8] + ":" + k[3]))) {
                assertTrue(complex.isExact(), complex.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "prism, lagrange:2 n1curl:1 rt:1 dg:1",
        "pyramid, lagrange:1 n1curl:0 rt:0 dg:0",
        "tri, hct:3 as:2 p1-macro:1",
        "quad, tnt:3 tnt-curl:2 dg:2",
        "hex, tnt:3 tnt-curl:2 tnt-div:2 dg:2",
        "interval, lagrange:3 dg:2",
        "dual-polygon(4), dual:1 bc:0 dual:0",
        "dual-polygon(5), dual:1 rbc:0 dual:0",
        "tet, n1curl:1 rt:1"
    })
    void otherComplexesAreExact(String cell, String names) {
        assertTrue(complex(cell, names).isExact(), complex(cell, names).toString());
    }

    @ParameterizedTest
    @CsvSource({
        "tet, lagrange:3 n1curl:1 rt:1 dg:1, to a function outside",
        "tet, lagrange:1 n1curl:1 rt:1 dg:1, not exact at nedelec1",
        "tet, lagrange:2 n1curl:1 rt:1 dg:2, does not reach all",
        "tet, lagrange:2 n1curl:1 dg:1, div is not zero",
        "quad, serendipity:3 scurl:2:published dpc:1, to a function outside",
        "quad, serendipity:3 sdiv:2:published dpc:1, to a function outside"
    })
    void aWrongSequenceIsRefusedWithAReason(String cell, String names, String reason) {
        Finding finding = complex(cell, names).exactness();
        assertTrue(
                !finding.holds()
                        && finding.explanation().contains(reason)
                        && finding.witness().isPresent(),
                finding.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "morley, -1",
        "hermite:tri:3, 0",
        "hermite:interval:3, 1",
        "bell, 1",
        "argyris:tri:7, 1",
        "hct:tri:4, 1",
        "bfs, 1",
        "ps12, 1",
        "rt:tri:0, -1",
        "lagrange:pyramid:3, 0",
        "bubble:tri:3, 0",
        "direct-serendipity:quad:3, 0",
        "direct-serendipity:quad:3:published, -1"
    })
    void smoothnessIsProvedWithAWitness(String name, int smoothness) {
        Continuity continuity = Continuity.of(element(name));
        assertEquals(smoothness, continuity.smoothness());
        assertFalse(continuity.roughness().orElseThrow().size().isZero());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"bc:dual-polygon(5):0:published", "rbc:dual-polygon(4):0:published", "bdfm:tet:1:published"})
    void somePublishedBasesDoNotConform(String name) {
        assertEquals("L2", Continuity.of(element(name)).sobolevSpace());
        assertNotEquals(
                "L2", Continuity.of(element(name.replace(":published", ""))).sobolevSpace());
    }

    @ParameterizedTest
    @MethodSource("org.unisolve.catalogue.CatalogueTest#families")
    void theAssumptionsHoldExceptWhereThePaperSays(String name) {
        Family family = Catalogue.family(name);
        for (CellType cell : family.cells()) {
            for (int degree : org.unisolve.catalogue.CatalogueTest.affordable(family, cell, 2)) {
                Element element = family.element(cell, degree);
                Finding alike = Compatibility.ofLikeEntities(element);
                assertEquals(!name.equals("fortin-soulie"), alike.holds(), element.name() + " " + alike);
                Finding symmetric = Compatibility.underSymmetries(element);

                assertEquals(!name.equals("fortin-soulie"), symmetric.holds(), element.name() + " " + symmetric);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hermite:interval:3 | cells interval degree k = 3 space P(3) dofs on vertices: value v, value grad(grad(v))[0][0]",
                "argyris:tri:5 | cells triangle degree k = 5 space P(5) dofs on vertices: value v, value grad(v), value {diff(v, (1, 0), (1, 0)), diff(v, (1, 0), (0, 1)), diff(v, (0, 1), (0, 1))} on edges: diff(v, n) + v at within(cell, centre)",
                "morley | cells triangle degree k = 2 space P(2) dofs on vertices: value v on edges: value diff(v, n) + 5 * v"
            })
    void compatibilitySeesDerivatives(String name, String clauses) {
        Element known = element(name);
        Element other = Unisolve.define("element other " + clauses)
                .element(known.cell().type(), known.label().degree().orElseThrow());
        assertFalse(Compatibility.of(other, known).holds());
        assertTrue(Compatibility.of(known, known).holds());
    }

    @Test
    void facetsWithDifferentTracesAreNotContinuous() {
        Element uneven = Unisolve.define(
                        "element uneven cells triangle degree k = 1 let b = lambda[0] * lambda[1] space {lambda[0] + b, lambda[1] - b, lambda[2]} dofs on vertices: value v")
                .element(CellType.TRIANGLE, 1);
        assertEquals("L2", Continuity.of(uneven).sobolevSpace());
        assertTrue(Continuity.of(uneven).toString().contains("has no such trace"));
        assertEquals(
                "H1",
                Continuity.of(element("transition:tri:1:edge_orders=2,1,1")).sobolevSpace());
    }

    @Test
    void functionalsThatTurnIntoOthersAreNotInvariant() {
        Element published = element("mtw:tet:1:published");
        assertFalse(Compatibility.underSymmetries(published).holds());
        assertThrows(InputException.class, () -> Transformation.of(published));
        assertEquals(8, Transformation.of(element("mtw:tet:1")).size());
        assertTrue(Compatibility.underSymmetries(element("radau:quad:3"))
                .explanation()
                .contains("no DOF transformation"));
    }

    @ParameterizedTest
    @CsvSource({
        "lagrange:tri:2, p1-iso-p2:tri:1, true",
        "hermite:tri:3, ps6, true",
        "lagrange:tri:2, serendipity:quad:2, false",
        "rt:tri:1, bdm:tri:1, false",
        "rt:tet:1, rt:prism:1, false"
    })
    void compatibleElementsMayStillJump(String a, String b, boolean jumps) {
        Finding finding = Compatibility.of(element(a), element(b));
        assertTrue(finding.holds());
        assertEquals(jumps, finding.witness().isPresent(), finding.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "lagrange:tri:2 n1curl:tri:1 dg:tri:1, true",
        "lagrange:tri:2 rt:tri:1 dg:tri:1, true",
        "hct:tri:3 as p1-macro, true",
        "lagrange:tri:1 rt:tri:1 dg:tri:1, false"
    })
    void anEmbeddedCellHasTheComplexesOfItsOwnDimension(String names, boolean exact) {
        List<Point> vertices = Unisolve.vertices("0,0,0; 1,2,2; 2,1,0");
        assertEquals(
                exact,
                Complex.of(Stream.of(names.split(" "))
                                .map(name -> element(name).on(vertices))
                                .toList())
                        .isExact());
    }

    @Test
    void theAssumptionsCanFail() {
        assertFalse(Compatibility.ofLikeEntities(element("transition:tri:1:edge_orders=2,1,1"))
                .holds());
        Element lopsided = Unisolve.define(
                        "element lopsided cells triangle degree k = 3 space P(1) + within(edges, product(lambda) * lambda[0]) dofs on vertices + edges: value v")
                .element(CellType.TRIANGLE, 3);
        assertTrue(Compatibility.ofLikeEntities(lopsided).holds());
        assertTrue(Compatibility.underSymmetries(lopsided).witness().isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "lagrange:tri:3, lagrange:quad:3, true",
        "lagrange:tet:3, lagrange:pyramid:3, true",
        "lagrange:prism:2, lagrange:hex:2, true",
        "rt:tet:1, rt:prism:1, true",
        "n1curl:pyramid:0, n1curl:hex:0, true",
        "rt:tri:1, bdm:tri:1, true",
        "cr:tri:1, cr:quad:1, true",
        "lagrange:tri:2, serendipity:quad:2, true",
        "lagrange:tri:2, lagrange:quad:3, false",
        "lagrange:tri:2, morley, false",
        "p1-iso-p2:tri:1, lagrange:tri:2, true",
        "lagrange:tri:3, lagrange:quad:3:gll, true",
        "hermite:tri:3, ps6, true",
        "morley, morley-wang-xu:tri:2, true",
        "hct:tri:3, argyris:tri:5, false",
        "rt:tri:0, n1curl:tri:0, false",
        "lagrange:tri:1, lagrange:tet:1, false",
        "lagrange:prism:2, serendipity:hex:2, false",
        "rt:prism:1, sdiv:hex:1, false"
    })
    void compatibilityAcrossCellTypes(String a, String b, boolean expected) {
        assertEquals(expected, Compatibility.of(element(a), element(b)).holds());
        assertEquals(expected, Compatibility.of(element(b), element(a)).holds());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lagrange:tet:5",
                "lagrange:hex:4:gll",
                "lagrange:hex:3:lobatto",
                "n1curl:tet:2",
                "n1curl:hex:1:legendre",
                "n2curl:tet:2",
                "rt:prism:1",
                "bdm:tet:2:legendre",
                "regge:tet:1",
                "hhj:tet:1",
                "argyris:tri:7",
                "serendipity:hex:5",
                "eg:tet:4",
                "th:tet:4",
                "br:tet:2",
                "gls:tet:1"
            })
    void transformationsObeyTheGroupRelations(String name) {
        Element element = element(name);
        List<Transformation> all = Transformation.of(element);
        assertFalse(all.isEmpty());
        for (int i = 0; i < all.size(); i++) {
            Transformation each = all.get(i);
            Matrix identity = Matrix.identity(each.dofs().size());
            boolean rotation = each.move() == Transformation.Move.ROTATE;
            assertEquals(
                    identity,
                    Collections.nCopies(rotation ? each.entity().vertices().size() : 2, each.matrix()).stream()
                            .reduce(identity, Matrix::times),
                    each.toString());
            Matrix both = rotation ? each.matrix().times(all.get(i + 1).matrix()) : identity;
            assertEquals(identity, both.times(both), each.toString());
        }
    }

    @Test
    void transformationsHaveTheirKnownValues() {
        assertEquals(
                "[ 0, -1]\n[-1,  0]",
                Transformation.of(element("n1curl:tri:1")).get(0).matrix().toString());
        assertEquals(
                "[-1]",
                Transformation.of(Convention.FIAT.apply(element("argyris:tri:5")))
                        .get(0)
                        .matrix()
                        .toString());
        assertThrows(InputException.class, () -> Transformation.of(element("radau:quad:3")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagrange:tet:4", "n1curl:tet:2", "rt:hex:1"})
    void aFileHasTheTransformationsOfItsDefinition(String name) {
        Element element = element(name);
        Element read =
                ElementFile.parse(name, ElementFile.write(element)).element().orElseThrow();
        assertEquals(
                Transformation.of(element).toString(), Transformation.of(read).toString());
    }
}
