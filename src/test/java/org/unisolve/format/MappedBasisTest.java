package org.unisolve.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Run;
import org.unisolve.Unisolve;
import org.unisolve.element.Element;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;

class MappedBasisTest {
    private static final Map<String, Real> VALUES = Map.of(
            "a", Real.of(1), "b", Real.of(2), "c", Real.of(5), "d", Real.of(3), "e", Real.of(2), "f", Real.of(7));

    /** The printed text is read back, with numbers for the symbols, and compared with the element built on that cell. */
    @ParameterizedTest
    @ValueSource(strings = {"hermite:tri:3", "bell", "argyris:tri:5"})
    void theShortFormIsTheBasis(String name) {
        assertIsTheBasis(name, "a,b;c,d;e,f");
    }

    @Test
    @Tag("slow")
    void aLargeScalarElementIsShortInFewSymbolsToo() {
        assertIsTheBasis("zhang:tet:9", "0,0,0;c,0,0;0,1,0;0,0,b");
    }

    private static void assertIsTheBasis(String name, String vertices) {
        List<String> lines = Run.of("show " + name + " --vertices " + vertices)
                .output()
                .lines()
                .toList();
        Element built = Unisolve.element(name)
                .on(Points.vertices(vertices).stream()
                        .map(vertex ->
                                Point.of(vertex.dimension(), i -> SymbolicNumbers.substitute(vertex.get(i), VALUES)))
                        .toList());
        Point reference = new Point(List.of(Real.of(1, 3), Real.of(1, 5), Real.of(1, 7)));
        Map<String, Real> values = new HashMap<>(VALUES);
        values.putAll(Map.of("X", reference.get(0), "Y", reference.get(1), "Z", reference.get(2)));
        List<String[]> equations = lines.stream()
                .filter(line -> line.matches(".*\\w = .*"))
                .map(line -> line.replaceFirst(".*?(\\w+ = )", "$1").split(" = "))
                .toList();
        for (String[] equation : Stream.concat(
                        equations.stream().skip(built.size()),
                        equations.stream().limit(built.size()))
                .toList()) {
            values.put(
                    equation[0],
                    SymbolicNumbers.substitute(
                            Points.vertices(equation[1].replace(" ", "") + ";0")
                                    .get(0)
                                    .get(0),
                            values));
        }
        Point physical = built.cell().interior().map().apply(reference);
        for (int i = 0; i < built.size(); i++) {
            assertEquals(built.basis(i).valuesAt(physical).get(0), values.get("phi_" + i));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--vertices 0,0;0,1;1,0 | positive orientation",
                "--vertices 0,0;X,0;0,1 | the name X",
                "--factored | needs --vertices"
            })
    void whatItCannotWriteIsRefused(String options, String cause) {
        Run run = Run.of("show morley --mapped " + options);
        assertTrue(run.status() == 2 && run.err().contains(cause), run.toString());
    }
}
