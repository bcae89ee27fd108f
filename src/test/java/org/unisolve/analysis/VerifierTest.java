package org.unisolve.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;
import static org.unisolve.Unisolve.function;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Verdict.Check;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.element.Table;
import org.unisolve.format.ElementFile;
import org.unisolve.format.Points;
import org.unisolve.format.Style;
import org.unisolve.format.TableWriter;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

class VerifierTest {
    /** The element with a multiple of a function added to one of its own. */
    private static Element spoiled(Element element, int index, Field addition) {
        List<Field> basis = new ArrayList<>(element.basis());
        basis.set(index, basis.get(index).plus(addition));
        return Element.ofBasis(element.cell(), basis, element.entities());
    }

    private static Table table(Element element, List<Point> points, Style style) {
        StringWriter json = new StringWriter();
        new TableWriter(element, 0, style).json(points::forEach, Map.of(), new PrintWriter(json));
        return ElementFile.parse("table", json.toString()).table().orElseThrow();
    }

    @Test
    void thePapersWorkedExample() {
        Element rt = element("rt:triangle:1");
        Cell cell = rt.cell();
        Traces traces = Unisolve.trace(rt, "edge:0");
        assertEquals(
                Space.of(function(cell, "1", "0"), function(cell, "x", "0"), function(cell, "x^2", "0")),
                traces.uncontrolled());
        assertEquals(Space.of(function(cell, "0", "1"), function(cell, "0", "x")), traces.controlled());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n1curl:tet:1",
                "lagrange:pyramid:2",
                "n1curl:pyramid:0",
                "morley",
                "jm:tri:1",
                "jm:tet:1",
                "hhj:tri:1",
                "bc:dual-polygon(6):0",
                "direct-serendipity:quad:2"
            })
    void theRestrictedSpaceSplitsOnEveryEntity(String name) {
        Element element = element(name);
        for (Entity entity : element.cell().entities()) {
            // The Piola-mapped functions of a pyramid have no value at its apex.
            if (name.equals("n1curl:pyramid:0") && entity.vertices().equals(List.of(4))) {
                assertThrows(InputException.class, () -> Traces.of(element, entity));
                continue;
            }
            Traces traces = Traces.of(element, entity);
            assertEquals(traces.restricted(), traces.controlled().plus(traces.uncontrolled()), entity.toString());
            assertEquals(
                    traces.restricted().dimension(),
                    traces.controlled().dimension() + traces.uncontrolled().dimension());
        }
    }

    @Test
    void eachCheckNamesItsEntityAndAWitness() {
        Element lagrange = element("lagrange:tri:2");
        assertEquals(
                Optional.of(Check.SHAPE),
                Unisolve.verify(element("rt:tri:0"), lagrange).reason());
        assertEquals(
                Optional.of(Check.DOFS),
                Unisolve.verify(element("dg:tri:2"), lagrange).reason());
        Verdict.Failure space = Unisolve.verify(spoiled(lagrange, 0, function(lagrange.cell(), "x^3/10^30")), lagrange)
                .failure()
                .orElseThrow();
        assertEquals(Check.SPACE, space.check());
        assertFalse(lagrange.space().contains(space.witness().orElseThrow()));
        Verdict.Failure trace = Unisolve.verify(spoiled(lagrange, 0, lagrange.basis(5)), lagrange)
                .failure()
                .orElseThrow();
        assertEquals("traces edge 2", trace.check() + " " + trace.entity().orElseThrow());
        assertFalse(Unisolve.trace(lagrange, "edge:2")
                .uncontrolled()
                .contains(trace.witness().orElseThrow()));
        Element argyris = element("argyris:tri:5");
        assertEquals(
                Optional.of(Check.FUNCTIONALS),
                Unisolve.verify(spoiled(argyris, 18, argyris.basis(19)), argyris)
                        .reason());
        assertTrue(new Verifier(true, 1e-10)
                .verify(spoiled(argyris, 18, argyris.basis(19)), argyris)
                .passed());
    }

    /** One function is added to another. The shortcut, the entity-by-entity checks and both kinds of table must agree. */
    @Property(seed = "1", tries = 40)
    @Tag("slow")
    void allWaysOfVerifyingAgree(@ForAll long seed) {
        Random random = new Random(seed);
        Element reference = element(List.of(
                        "lagrange:tri:3",
                        "n1curl:tet:1",
                        "hermite:tri:3",
                        "rt:quad:1",
                        "hct:tri:3",
                        "morley",
                        "eg:tri:2",
                        "lagrange:pyramid:2")
                .get(random.nextInt(8)));
        Element changed = spoiled(
                reference,
                random.nextInt(reference.size()),
                reference.basis(random.nextInt(reference.size())).times(Real.of(random.nextInt(2) * 2L - 1)));
        Optional<Check> reason = Unisolve.verify(changed, reference).reason();
        assertEquals(
                reason,
                Unisolve.verify(changed, Element.ofBasis(reference.cell(), reference.basis(), reference.entities()))
                        .reason());
        assertEquals(reason, Unisolve.verify(reference, changed).reason());
        List<Point> points = SamplePoints.enoughFor(reference);
        assertEquals(
                reason,
                Verifier.STANDARD
                        .verify(table(changed, points, Style.PLAIN), reference)
                        .reason());
        assertEquals(
                reason,
                Verifier.STANDARD
                        .verify(table(changed, points, Style.PLAIN.withDigits(17)), reference)
                        .reason());
    }

    @Test
    void aFloatingTableIsJudgedAgainstItsTolerance() {
        Element reference = element("n1curl:tri:2");
        List<Point> points = SamplePoints.enoughFor(reference);
        Verdict spoilt = Verifier.STANDARD.verify(
                table(
                        spoiled(reference, 3, function(reference.cell(), "1e-6*x^4", "0")),
                        points,
                        Style.PLAIN.withDigits(17)),
                reference);
        assertEquals(Optional.of(Check.SPACE), spoilt.reason());
        Table single = table(reference, points, Style.PLAIN.withDigits(7));
        assertFalse(Verifier.STANDARD.verify(single, reference).passed());
        Verdict loose = new Verifier(false, 1e-4).verify(single, reference);
        assertTrue(
                loose.passed() && !loose.isExact() && loose.fit().orElseThrow().margin() > 10);
        assertTrue(Verifier.STANDARD
                .verify(table(reference, points, Style.PLAIN), reference)
                .isExact());
    }

    @Test
    void tooFewPointsIsAnErrorAndNeverAPass() {
        Element reference = element("lagrange:tri:2");
        for (Style style : List.of(Style.PLAIN, Style.PLAIN.withDigits(17))) {
            for (String points : List.of(
                    "0,0;1,0;0,1;.5,0;0,.5;.5,.5",
                    "0,0;1,0;0,1;.5,0;0,.5;.5,.5;0,0;0,0",
                    "0,0;.1,.1;.2,.2;.3,.3;.4,.4;.5,.5;.15,.15;.25,.25")) {
                String message = assertThrows(
                                InputException.class,
                                () -> Verifier.STANDARD.verify(
                                        table(reference, Points.vertices(points), style), reference))
                        .getMessage();
                assertTrue(message.contains("too few points") && message.contains("at least 7"), message);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.unisolve.catalogue.CatalogueTest#families")
    void thePrintedPointsAreEnough(String name) {
        Family family = Catalogue.family(name);
        CellType cell = family.cells().stream()
                .filter(type -> type.dimension() > 1)
                .findFirst()
                .orElseThrow();
        Element element = family.element(cell, family.lowestDegree(cell));
        assertTrue(Verifier.STANDARD
                .verify(table(element, SamplePoints.enoughFor(element), Style.PLAIN.withDigits(17)), element)
                .passed());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rt:tri:1 | 1,2;4,3;0,4",
                "n1curl:tri:1 | 0,0,0;1,0,1;0,2,0",
                "argyris:tri:5 | 1,2;0,4;4,3",
                "hct:tri:3 | 0,0,0;1,0,1;0,2,0",
                "regge:tet:1 | 0,0,0;2,0,1;0,1,0;1,1,3",
                "gls:tri:1 | 0,0;a,0;b,c",
                "lagrange:pyramid:2 | -1,-1,0;1,-1,0;-1,1,0;1,1,0;0,0,1",
                "th:tri:2 | 0,0;0,2;3,0",
                "dual:dual-polygon(4):1 | 2,0;1,1;0,2;-1,1;-2,0;-1,-1;0,-2;1,-1",
                "rt:tri:1 | 1,0;0,1;0,0"
            })
    void anElementOnAnotherCellVerifiesFromItsFile(String name, String vertices) {
        Element reference = element(name);
        Verdict verdict = ElementFile.parse(name, ElementFile.write(reference.on(Points.vertices(vertices))))
                .verify(reference, Verifier.STANDARD);
        assertTrue(verdict.passed(), verdict.toString());
    }

    @Test
    void theWrongPushForwardIsCaught() {
        Element rt = element("rt:tri:1");
        Element wrong = rt.withMapping(Mapping.IDENTITY)
                .on(Points.vertices("1,2;4,3;0,4"))
                .withMapping(Mapping.CONTRAVARIANT);
        assertFalse(Unisolve.verify(wrong, rt).passed());
    }
}
