package org.unisolve.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Continuity;
import org.unisolve.analysis.Degrees;
import org.unisolve.analysis.Verdict;
import org.unisolve.analysis.Verifier;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.format.ElementFile;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

public class CatalogueTest {
    static List<String> families() {
        return Catalogue.families().stream().map(Family::name).toList();
    }

    /** The lowest degrees, but fewer where even the lowest is high or the functions are quotients. */
    public static List<Integer> affordable(Family family, CellType cell, int count) {
        return family.lowestDegrees(
                cell,
                family.lowestDegree(cell) > 3
                        ? (cell.dimension() > 2 ? 1 : Math.min(count, 2))
                        : cell.equals(CellType.PYRAMID) ? 2 : count);
    }

    @Test
    void everyDefinitionIsListedAndHasExpectedValues() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/unisolve/catalogue"))) {
            assertEquals(
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".element"))
                            .map(name -> name.replace(".element", ""))
                            .sorted()
                            .toList(),
                    families());
        }
        assertEquals(
                new TreeSet<>(families()),
                Files.readAllLines(Path.of("src/test/resources/families.txt")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split(":", -1)[0])
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/families.txt", delimiter = '|')
    void membersHaveTheirKnownProperties(String name, int dofs, String sobolev, String degrees) {
        Element element = element(name);
        Degrees found = Degrees.of(element);
        assertEquals(dofs, element.size());
        assertEquals(sobolev, Continuity.of(element).sobolevSpace());
        assertEquals(
                degrees,
                Stream.of(
                                found.polynomialSubdegree(),
                                found.polynomialSuperdegree(),
                                found.lagrangeSubdegree(),
                                found.lagrangeSuperdegree())
                        .map(Degrees::text)
                        .collect(Collectors.joining(" ")));
    }

    /** Functionals are applied one at a time, so this does not rely on the assembly that built the basis. */
    @ParameterizedTest
    @MethodSource("families")
    void basesAreDualToTheirFunctionals(String name) {
        Family family = Catalogue.family(name);
        Random random = new Random(1);
        for (CellType cell : family.cells()) {
            for (String variant : family.variants(cell).isEmpty() ? List.of("") : family.variants(cell)) {
                for (int degree : affordable(family, cell, cell.dimension() < 3 ? 6 : cell.isSimplex() ? 4 : 3)) {
                    Element element = family.element(cell, degree, variant, Map.of());
                    if (element.triple().isEmpty()) {
                        assertTrue(
                                Unisolve.verify(element, element).passed()
                                        && element.size() - element.space().dimension() <= 1,
                                element.name());
                        continue;
                    }
                    Field sum = Field.of(0).times(element.basis(0));
                    Map<Integer, Real> weights = new HashMap<>();
                    for (int k = 0; k < 4; k++) {
                        int j = random.nextInt(element.size());
                        weights.merge(j, Real.of(k + 1), Real::plus);
                        sum = sum.plus(element.basis(j).times(Real.of(k + 1)));
                    }
                    for (int i = 0; i < element.size(); i++) {
                        if (weights.containsKey(i) || random.nextInt(element.size()) < 20) {
                            assertEquals(
                                    weights.getOrDefault(i, Rational.ZERO),
                                    element.functionals().get(i).apply(sum),
                                    element.name());
                        }
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lagrange:tet:8, 165",
        "lagrange:pyramid:4, 55",
        "lagrange:simplex(5):3, 56",
        "lagrange:cube(4):2, 81",
        "n1curl:tet:4, 140",
        "n1curl:prism:2, 90",
        "rt:hex:2, 108",
        "rt:prism:2, 69",
        "bdm:tri:7, 72",
        "n2curl:tet:4, 105",
        "serendipity:hex:7, 144",
        "regge:tet:3, 120",
        "regge:hex:1, 90",
        "hhj:tet:3, 120",
        "argyris:tri:9, 55",
        "hct:tri:7, 46",
        "kmv:tet:2, 23",
        "tscurl:hex:4, 173",
        "scurl:hex:5, 204"
    })
    void theWholeIdentityHoldsBeyondTheExamples(String name, int dofs) {
        Element element = element(name);
        assertEquals(Matrix.identity(dofs), Functional.apply(element.functionals(), element.basis()));
    }

    @ParameterizedTest
    @MethodSource("families")
    void namesAndCategoriesAreRight(String name) {
        Family family = Catalogue.family(name);
        Stream.concat(Stream.of(family.title()), family.aliases().stream())
                .forEach(alias -> assertSame(family, Catalogue.family(alias), alias));
        family.references().forEach(reference -> assertTrue(reference.fields().containsKey("title"), reference.key()));
        CellType cell = family.cells().stream()
                .filter(type -> type.dimension() > 1)
                .findFirst()
                .orElseThrow();
        Element element =
                family.element(cell, affordable(family, cell, 2).stream().reduce(0, Math::max));
        Set<String> categories = new HashSet<>(Set.of(
                element.mapping().orElseThrow().parts().isEmpty()
                        ? List.of("scalar", "vector", "matrix")
                                .get(element.shape().rank())
                        : "mixed"));
        String sobolev = Continuity.of(element).sobolevSpace();
        if (categories.contains("vector") && sobolev.startsWith("H(")) {
            categories.add(sobolev.replaceAll("[()]", ""));
        }
        if (!element.basis(0).partition().isWhole() && !element.livesOnFacets()) {
            categories.add("macro");
        }
        assertEquals(categories, new HashSet<>(family.categories()));
    }

    @ParameterizedTest
    @CsvSource({
        "RT:tri:0, raviart-thomas:triangle:0:lagrange",
        "Nédélec1:tet:0, nedelec1:tetrahedron:0:lagrange",
        "Raviart—Thomas:Quad:1:LEGENDRE, raviart-thomas:quadrilateral:1:legendre",
        "GLL:interval:3, lagrange:interval:3:gll",
        "bell, bell:triangle:4",
        "serendipity:quad:2:lagrange, serendipity:quadrilateral:2",
        "'transition:triangle:1:edge_orders=2,1,1', 'transition:triangle:1:edge_orders=2,1,1'"
    })
    void namesAreReadAsPeopleWriteThem(String written, String name) {
        assertEquals(name, element(written).name());
    }

    @Test
    void valuesThatOtherLibrariesOnceGotWrong() {
        assertEquals(
                Collections.nCopies(18, 0),
                element("bell").entities().stream().map(Entity::dimension).toList());
        assertEquals(
                List.of(9, 18, 9, 16, 34, 11),
                Stream.of("bdfm:tri:1", "bdfm:tet:1", "gn:tri:1", "gn:tet:1", "gn:tet:2", "mini")
                        .map(name -> element(name).size())
                        .toList());
        for (String name : List.of("hct:tri:3", "rhct", "hct:tri:5")) {
            for (Field function : element(name).basis()) {
                for (Partition.Seam seam : function.partition().seams()) {
                    Field jump = function.piece(seam.first()).minus(function.piece(seam.second()));
                    assertTrue(
                            jump.restrict(seam.facet()).isZero()
                                    && jump.grad().restrict(seam.facet()).isZero(),
                            name);
                }
            }
        }
    }

    /** The patch test: a function that is zero at an edge's nodes is orthogonal there to polynomials of lower degree. */
    @ParameterizedTest
    @CsvSource({
        "crouzeix-falk:tri:3, true",
        "crouzeix-falk:tri:3:equispaced, false",
        "fortin-soulie:tri:2, true",
        "fortin-soulie:tri:2:equispaced, false"
    })
    void onlyGaussPointsPassThePatchTest(String name, boolean passes) {
        Element element = element(name);
        Entity edge = element.cell().entity("edge:1");
        assertEquals(
                passes,
                element.basis(element.otherDofs(edge)).stream()
                        .allMatch(function ->
                                Space.polynomials(2, element.label().degree().orElseThrow() - 1).basis().stream()
                                        .allMatch(weight -> function.times(weight)
                                                .integral(edge.polytope())
                                                .isZero())));
    }

    /** A basis function is its nodal function over its weight, so it integrates to 1 if the weights are the quadrature rule's. */
    @ParameterizedTest
    @CsvSource({"kmv:tri:2, 3", "kmv:tri:3, 5", "kmv:tet:2, 4"})
    void massLumpingRulesHaveTheirOrder(String name, int order) {
        Element element = element(name);
        for (Field monomial :
                Space.polynomials(element.cell().dimension(), order).basis()) {
            assertEquals(
                    monomial.integral(element.cell().interior().polytope()),
                    element.functionals().stream()
                            .map(functional -> functional.apply(monomial))
                            .reduce(Rational.ZERO, Real::plus));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lagrange:quad:4",
                "lagrange:hex:2",
                "lagrange:interval:5:gll",
                "dg:interval:4:gl",
                "radau:interval:4",
                "lagrange:quad:3:gll"
            })
    void theTensorShortcutAgreesWithTheDualMatrix(String name) {
        assertEquals(element(name).triple().orElseThrow().solve(), element(name).basis());
    }

    @Test
    @Tag("slow")
    void theTensorShortcutAgreesWhereNodesAreNotRadicals() {
        theTensorShortcutAgreesWithTheDualMatrix("lagrange:interval:7:gll");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lagrange:interval:20:gll",
                "lagrange:interval:9:gl",
                "radau:interval:8",
                "lagrange:interval:12:lobatto",
                "lagrange:quad:7:gll",
                "radau:quad:4",
                "lagrange:hex:4:gll"
            })
    void irrationalVariantsVerifyAndReadBack(String name) {
        Element element = element(name);
        Element equispaced = Catalogue.family("lagrange")
                .element(element.cell().type(), element.label().degree().orElseThrow());
        assertEquals(Verdict.Kind.VARIANT, Unisolve.verify(element, equispaced).kind());
        assertEquals(
                Verdict.Kind.VARIANT,
                ElementFile.parse(name, ElementFile.write(element))
                        .verify(equispaced, Verifier.STANDARD)
                        .kind());
    }

    @Test
    void nodesWithoutRadicalsAreExactAndHaveDecimals() {
        Element element = element("lagrange:interval:9:gll");
        Point node = element.functionals().get(2).point().orElseThrow();
        assertEquals("0.0402330459167706", node.get(0).toDecimal(15).toString());
        for (int j = 0; j < element.size(); j++) {
            assertEquals(
                    Real.of(j == 2 ? 1 : 0), element.basis(j).valuesAt(node).get(0));
        }
    }

    @Test
    void transitionElementsMatchLagrangeOnEachFace() {
        Element element = element("transition:tet:4:edge_orders=3,3,1,3,2,1:face_orders=3,1,2,3");
        assertEquals(
                -1,
                Continuity.of(element("transition:tet:4:published:edge_orders=3,3,1,3,2,1:face_orders=3,1,2,3"))
                        .smoothness());
        Polytope face = element.cell().entity("face:0").polytope();
        assertEquals(0, Continuity.of(element).smoothness());
        assertEquals(
                element("lagrange:tet:3").space().restrict(face),
                element.space().restrict(face));
    }
}
