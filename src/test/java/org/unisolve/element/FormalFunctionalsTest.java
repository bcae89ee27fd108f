package org.unisolve.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unisolve.Unisolve.element;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unisolve.cell.Entity;
import org.unisolve.cell.GeneralCells;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;

class FormalFunctionalsTest {
    private static Element onGeneralCell(String name, List<Integer> order) {
        Element element = element(name);
        List<Point> points = GeneralCells.affine(element.cell().type()).points();
        return element.on(
                order.isEmpty() ? points : order.stream().map(points::get).toList());
    }

    /** Those of the first edge or face, which has the same vertices in both orders of the cell. */
    private static List<Functional> onFirstFacet(Element element) {
        Entity facet = element.cell().entities("facets").get(0);
        return element.dofs(facet).stream().map(element.functionals()::get).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "argyris:tri:7, 102",
        "hu-lin-wu:tri:7, 102",
        "arnold-winther:tri:2, 102",
        "wu-xu:tet:4, 2013",
        "mardal-tai-winther:tet:1, 1203"
    })
    void combinationsHoldOnFunctionsBeyondTheSpace(String name, String order) {
        Element element = onGeneralCell(name, List.of());
        List<Functional> given = onFirstFacet(element);
        List<Functional> wanted = onFirstFacet(
                onGeneralCell(name, order.chars().mapToObj(digit -> digit - '0').toList()));
        List<Field> functions = Space.polynomials(element.cell().dimension(), 8)
                .power(element.shape())
                .basis();
        Matrix values = Functional.apply(wanted, functions);
        assertEquals(wanted.size(), values.rank());
        assertEquals(
                values,
                FormalFunctionals.combinations(wanted, given).orElseThrow().times(Functional.apply(given, functions)));
    }

    @Test
    void aMomentIsNoCombinationOfValuesNorOfLowerMoments() {
        List<Functional> moments = onFirstFacet(element("rt:tri:2"));
        assertEquals(Optional.empty(), FormalFunctionals.combinations(moments, onFirstFacet(element("rt:tri:1"))));
        assertEquals(
                Optional.empty(),
                FormalFunctionals.combinations(moments, onFirstFacet(element("vector-lagrange:tri:4"))));
    }
}
