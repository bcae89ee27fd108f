package org.unisolve.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Continuity;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;

/** Every family claims something, and every claim is proved on every cell. */
class ClaimsTest {
    private static final int MOST_DOFS = 60;

    private static void prove(Element element) {
        Checkup checkup = Checkup.of(element);
        assertTrue(checkup.passed() && !checkup.claims().isEmpty(), checkup.toString());
        assertEquals(Continuity.of(element).sobolevSpace(), checkup.sobolevSpace(), element.name());
    }

    @ParameterizedTest
    @MethodSource("org.unisolve.catalogue.CatalogueTest#families")
    @Tag("slow")
    void atTheLowestDegreesOnEveryCell(String name) {
        Family family = Catalogue.family(name);
        for (CellType cell : family.cells()) {
            for (int degree : org.unisolve.catalogue.CatalogueTest.affordable(family, cell, 2)) {
                Element element = family.element(cell, degree);
                if (degree == family.lowestDegree(cell) || element.size() <= MOST_DOFS) {
                    prove(element);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scott-vogelius:tri:4",
                "lagrange:quad:3:lobatto",
                "lagrange:cube(4):1",
                "morley-wang-xu:tet:3",
                "ac:quad:3",
                "direct-serendipity:quad:4",
                "dual:dual-polygon(6):1"
            })
    @Tag("slow")
    void beyondThem(String name) {
        prove(Unisolve.element(name));
    }
}
