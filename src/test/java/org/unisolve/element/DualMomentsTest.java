package org.unisolve.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;
import org.unisolve.internal.Notes;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    covariant | (1 - y, x) | (y, 1 - x) | (-y, x)
    contravariant | (-x, 1 - y) | (x - 1, y) | (-x, -y)
    """)
    void vectorsHaveMomentsOfThePartThatNeighboursShare(String mapping, String first, String second, String third) {
        Element listed = Family.parse(
                        "mine",
                        "element mine cells triangle degree k = 0 mapping %s functions on edges[0]: %s on edges[1]: %s on edges[2]: %s dofs dual"
                                .formatted(mapping, first, second, third))
                .element(CellType.TRIANGLE, 0);
        assertEquals(listed.basis(), listed.triple().orElseThrow().solve());
    }

    @Test
    void dofsThatListedFunctionsReplaceAreNoted() {
        List<String> notes = new ArrayList<>();
        Notes.listening(
                notes::add,
                () -> Family.parse(
                                "mine",
                                "element mine cells triangle degree k = 1 space P(1) dofs on vertices: value v functions on cell: 1")
                        .element(CellType.TRIANGLE, 1));
        assertEquals(1, notes.size());
        assertTrue(notes.get(0).contains("'space' and 'dofs' are not used"), notes.get(0));
    }
}
