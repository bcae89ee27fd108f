package org.unisolve.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unisolve.Unisolve.element;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.analysis.Continuity;
import org.unisolve.cell.Entity;
import org.unisolve.cell.GeneralCells;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;

class ObservationTest {
    @ParameterizedTest
    @ValueSource(strings = {"argyris:tri:5", "hermite:tet:3", "bdm:tri:2"})
    void observingTheMonomialsGivesTheRelationsAmongTheFunctions(String name) {
        Element element = element(name);
        List<Field> functions = Stream.concat(
                        element.basis().stream(),
                        element.on(GeneralCells.affine(element.cell().type()).points()).basis().stream())
                .toList();
        for (Entity facet : element.cell().entities("facets")) {
            for (Observation observation : List.of(
                    Observation.moments(1, 1), Observation.trace(Mapping.IDENTITY, Continuity.Trace.VALUE, 1))) {
                List<Field> seen = functions.stream()
                        .map(function -> observation.of(function, facet.polytope()))
                        .toList();
                assertEquals(
                        new Frame(seen).coefficients(seen).transpose().echelon(),
                        observation
                                .coefficients(functions, facet.polytope())
                                .transpose()
                                .echelon());
            }
        }
    }
}
