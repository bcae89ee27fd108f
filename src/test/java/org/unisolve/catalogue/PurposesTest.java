package org.unisolve.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Run;
import org.unisolve.Shared;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Compatibility;
import org.unisolve.analysis.Complex;
import org.unisolve.analysis.Finding;
import org.unisolve.analysis.Matrices;
import org.unisolve.analysis.Operator;
import org.unisolve.analysis.Verdict;
import org.unisolve.analysis.Verifier;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.GeneralCells;
import org.unisolve.check.Checkup;
import org.unisolve.element.Element;
import org.unisolve.format.ElementFile;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

/** What the families beyond DefElement's are known for. */
class PurposesTest {
    @TempDir
    Path folder;

    @Test
    void thereAreAHundredFamiliesAndTheNewOnesAreCited() {
        assertTrue(Catalogue.families().size() >= 100);
        assertEquals(
                List.of(),
                Catalogue.families().stream()
                        .filter(family -> family.references().isEmpty())
                        .filter(family -> family.libraryNames().stream()
                                .noneMatch(name -> name.library().equals("Symfem")))
                        .map(Family::name)
                        .filter(name -> !name.equals("taylor-hood"))
                        .toList());
    }

    @Test
    void zienkiewiczFailsThePlatePatchTestAndSpechtPasses() {
        assertEquals(Map.of(1, 2), Checkup.of(element("zienkiewicz")).patchTest());
        assertEquals(Map.of(1, 2, 2, 2), Checkup.of(element("specht")).patchTest());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void thePyramidComplexIsExactAndJoinsItsNeighbours(int k) {
        List<String> names = List.of("lagrange:CELL:" + (k + 1), "n1curl:CELL:" + k, "rt:CELL:" + k, "dg:CELL:" + k);
        List<Element> pyramids = names.stream()
                .map(name -> element(name.replace("CELL", "pyramid")))
                .toList();
        assertTrue(Complex.of(pyramids).isExact());
        for (int i = 0; i < 3; i++) {
            for (String cell : List.of("tet", "prism", "hex")) {
                Finding finding =
                        Compatibility.of(pyramids.get(i), element(names.get(i).replace("CELL", cell)));
                assertTrue(finding.holds() && finding.witness().isEmpty(), names.get(i) + cell + finding);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    @Tag("slow")
    void soItIsAtHigherDegrees(int k) {
        thePyramidComplexIsExactAndJoinsItsNeighbours(k);
    }

    @ParameterizedTest
    @CsvSource({
        "fuentes:3, lagrange:tet:3",
        "fuentes-curl:1, n1curl:tet:1",
        "fuentes-div:1, rt:hex:1",
        "serendipity:pyramid:2, serendipity:hex:2",
        "serendipity:prism:2, lagrange:tet:2",
        "wieners, lagrange:hex:1"
    })
    void otherPyramidsAndWedgesJoinTheirNeighbours(String name, String neighbour) {
        Finding finding = Compatibility.of(element(name), element(neighbour));
        assertTrue(finding.holds() && finding.witness().isEmpty(), finding.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "hlw:tri:6, argyris:tri:6",
        "hlw:tri:10:r=2, bz:10",
        "hlw:interval:3, hermite:interval:3",
        "bz:6:r=1, argyris:tri:6",
        "cr:tri:3, crouzeix-falk",
        "lagrange:tet:4:hierarchical, lagrange:tet:4",
        "kmv:tri:3:nodal, kmv:tri:3",
        "lagrange-iso:quad:1, p1-iso-p2:quad:1",
        "gnh1div:tri, as:tri",
        "p-minus-forms:tet:2, n1curl:tet:1",
        "p-forms:tet:2, n2curl:tet:2",
        "q-minus-forms:hex:2, n1curl:hex:1",
        "s-forms:hex:2, scurl:hex:2",
        "s-forms:hex:4:j=0, serendipity:hex:4"
    })
    void generalFamiliesHoldTheClassicalOnes(String general, String classical) {
        Verdict verdict = Unisolve.verify(element(general), element(classical));
        assertTrue(verdict.passed(), verdict.toString());
    }

    @Test
    void aHierarchicalBasisKeepsItsFunctionsAtTheNextDegree() {
        assertTrue(element("lagrange:tet:5:hierarchical")
                .basis()
                .containsAll(element("lagrange:tet:4:hierarchical").basis()));
    }

    @ParameterizedTest
    @CsvSource({
        "p-minus-forms:simplex(4), 1 1 1 1 1",
        "p-forms:simplex(4), 5 4 3 2 1",
        "q-minus-forms:cube(4), 1 1 1 1 1",
        "s-forms:hex, 4 3 2 1"
    })
    @Tag("slow")
    void formsMakeExactComplexesInAnyDimension(String family, String degrees) {
        String[] each = degrees.split(" ", -1);
        Complex complex = Complex.of(IntStream.range(0, each.length)
                .mapToObj(j -> element(family + ":" + each[j] + ":j=" + j))
                .toList());
        assertTrue(complex.isExact() && complex.steps().get(0).operator() == Operator.EXTERIOR, complex.toString());
    }

    @Test
    void twoFormsAreCarriedCheckedAndReadBack() {
        Element forms = element("p-minus-forms:tet:2:j=2");
        Checkup checkup = Checkup.of(forms);
        assertTrue(checkup.passed() && checkup.sobolevSpace().equals("H(d)"), checkup.toString());
        List<Point> general = GeneralCells.affine(CellType.TETRAHEDRON).points();
        assertTrue(Unisolve.verify(ElementFile.parse("file", ElementFile.write(forms.on(general))), Verifier.STANDARD)
                .passed());
        assertTrue(Complex.of(List.of(element("p-minus-forms:tet:2").on(general), forms.on(general)))
                .isExact());
        assertFalse(
                Complex.of(List.of(element("p-minus-forms:tet:2:j=0"), forms)).isExact());
    }

    /** FIAT's table is the variant fiat, so this proves that it is not the paper's element. */
    @ParameterizedTest
    @ValueSource(strings = {"tri", "tet"})
    void onlyThePapersChristiansenHuHasConstantDivergence(String cell) {
        Space constants = Space.polynomials(Cell.of(cell).dimension(), 0);
        assertTrue(constants.contains(element("chu:" + cell + ":1").space().map(Field::div)));
        assertFalse(
                constants.contains(element("chu:" + cell + ":1:fiat").space().map(Field::div)));
    }

    @Test
    void aTraceElementLivesOnTheFacetsAlone() {
        Element trace = element("discontinuous-trace:tri:1");
        assertThrows(
                InputException.class,
                () -> trace.basis(0).valuesAt(trace.cell().interior().centre()));
        assertThrows(InputException.class, () -> Matrices.mass(trace));
        assertEquals(List.of(Real.of(0)), trace.basis(0).valuesAt(Unisolve.point("1/2, 1/2")));
        assertEquals(
                Optional.of(Verdict.Check.SHAPE),
                Unisolve.verify(trace, element("lagrange:tri:2")).reason());
        Element placed = trace.on(Unisolve.vertices("1,2; 4,3; 0,4"));
        assertTrue(Unisolve.verify(ElementFile.parse("file", ElementFile.write(placed)), Verifier.STANDARD)
                .passed());
    }

    @Test
    void aParameterMayBeAFractionOrASymbol() throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.element"),
                "element own cells interval degree k = 1 parameter a = 1 space P(1) dofs on cell: v at {0, a}");
        assertEquals("3*x", element(file + ":a=1/3").basis(1).toString());
        Element symbolic = element(file + ":a=h");
        assertEquals("own:interval:1:a=h x/h", symbolic.name() + " " + symbolic.basis(1));
        assertEquals(
                symbolic.toString(),
                ElementFile.parse("file", ElementFile.write(symbolic))
                        .element()
                        .orElseThrow()
                        .toString());
        Run.of("show " + file + ":a=1/").assertRefused("each value of a must be a number");
        Run.of("show p-forms:tri:1:j=3").assertRefused("j takes one of [0, 1, 2], not 3");
        Run.of("show cr:tri:2").assertRefused("its degrees there are 1, 3, 5, ...");
    }

    @Test
    @Tag("slow")
    void identifyNamesEveryWantedTable() throws IOException {
        for (Path path : Shared.files("wanted", ".json")) {
            List<String> matches = Unisolve.identify(path.toString()).matches();
            assertFalse(matches.isEmpty() || matches.get(0).startsWith("discontinuous-lagrange"), path + " " + matches);
        }
    }
}
