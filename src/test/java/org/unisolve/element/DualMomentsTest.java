package org.unisolve.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;

class DualMomentsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bernstein:tri:0",
                "bernstein:interval:9",
                "bernstein:tet:5",
                "lagrange:quad:5:lobatto",
                "lagrange:hex:3:lobatto"
            })
    void solvingForTheMomentsGivesTheListedFunctions(String name) {
        Element listed = element(name);
        assertEquals(listed.triple().orElseThrow().solve(), listed.basis());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        space P(1) dofs dual | needs listed functions
        functions on vertices: lambda dofs duel | expected 'on' or 'dual'
        functions on vertices: 1 + lambda[0] dofs dual | function 1 does not vanish on vertex 0
        space P(2) functions on vertices: lambda dofs dual | not a basis of the stated space
        functions on edges: product(lambda), 2 * product(lambda) dofs dual | the moments on edge 0
        """)
    void whatHasNoDualMomentsIsRefused(String clauses, String cause) {
        String message = assertThrows(
                        InputException.class,
                        () -> Family.parse("mine", "element mine cells triangle degree k = 1 " + clauses)
                                .element(CellType.TRIANGLE, 1)
                                .functionals())
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
