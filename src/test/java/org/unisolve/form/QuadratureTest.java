package org.unisolve.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;
import static org.unisolve.Unisolve.number;
import static org.unisolve.Unisolve.vertices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Run;
import org.unisolve.element.Element;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

class QuadratureTest {
    @TempDir
    Path folder;

    private static RuleReport report(Form form, String name) {
        Element element = element(name);
        return form.evaluate(element, element).rule().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "plane-stress, lagrange:quad:1, 1, 2, 2",
        "plane-stress, lagrange:quad:1, 2, 0, 2",
        "plane-stress, serendipity:quad:2:nodal, 2, 1, 3",
        "plane-strain, lagrange:quad:2, 2, 3, 3",
        "elasticity, lagrange:hex:1, 1, 12, 2",
        "stiffness, lagrange:tri:2, 1, 3, 2",
        "mass, lagrange:tet:1, 3, 0, 2"
    })
    void theKnownHourglassModes(String form, String element, int points, int modes, int fewest) {
        RuleReport report = report(Form.of(form).byGauss(points), element);
        assertEquals(modes, report.modes().orElseThrow().rows());
        assertEquals(OptionalInt.of(fewest), report.fewestPoints());
        assertEquals(points >= fewest, report.enough());
        assertEquals(2 * points - 1, report.degree());
    }

    @Test
    void theModesAreTheHourglassOnAnyQuadrilateral() {
        assertEquals(
                "[1, -1, -1, 1]",
                report(Form.of("stiffness").byGauss(1), "lagrange:quad:1")
                        .modes()
                        .orElseThrow()
                        .toString());
        for (List<Point> cell : List.of(FormTest.TRAPEZOID, vertices("0,0; a,0; 0,b; a,b"))) {
            assertEquals(
                    2,
                    report(Form.of("plane-stress").on(cell).byGauss(1), "lagrange:quad:1")
                            .modes()
                            .orElseThrow()
                            .rows());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"interval", "tri", "quad", "tet", "prism", "pyramid"})
    void gaussRulesHaveExactlyTheirDegree(String cell) {
        Element p1 = element("lagrange:" + cell + ":1");
        for (int points = 1; points <= 4; points++) {
            Form within = Form.of("(1 + sum(X) + x)^" + (2 * points - 1) + "*v");
            Form beyond = Form.of("x^" + 2 * points + "*v");
            assertEquals(
                    FormTest.total(within.matrix(p1)),
                    FormTest.total(within.byGauss(points).matrix(p1)));
            assertNotEquals(
                    FormTest.total(beyond.matrix(p1)),
                    FormTest.total(beyond.byGauss(points).matrix(p1)));
        }
    }

    @Test
    void theRuleWithoutItsNodesIsTheRuleWithThem() {
        List<Real> nodes = List.of(number("1/2 - sqrt(15)/10"), number("1/2"), number("1/2 + sqrt(15)/10"));
        List<Real> weights = List.of(Real.of(5, 18), Real.of(8, 18), Real.of(5, 18));
        Form form = Form.of("dot(grad(u), grad(v)) + u*v/(1 + x)").on(vertices("0,0; 2,0; 0,1; 3,2"));
        assertEquals(
                form.byRule(
                                nodes.stream()
                                        .flatMap(x -> nodes.stream().map(y -> Point.of(x, y)))
                                        .toList(),
                                weights.stream()
                                        .flatMap(w -> weights.stream().map(w::times))
                                        .toList())
                        .matrix(element("lagrange:quad:1")),
                form.byGauss(3).matrix(element("lagrange:quad:1")));
        Form arc = Form.of("v").on(vertices("0,0; 2,0; 1,1"));
        assertEquals(
                arc.byRule(nodes.stream().map(x -> Point.of(x)).toList(), weights)
                        .matrix(element("lagrange:interval:1")),
                arc.byGauss(3).matrix(element("lagrange:interval:1")));
    }

    private Run withRule(String rule, String arguments) throws IOException {
        return Run.of("matrix " + arguments + " --quadrature " + Files.writeString(folder.resolve("rule.csv"), rule));
    }

    @Test
    void aUsersRuleIsJudged() throws IOException {
        String midpoints = withRule("x,y,w\n1/2,0,1/6\n0,1/2,1/6\n1/2,1/2,1/6\n", "mass lagrange tri 1")
                .output();
        assertTrue(
                midpoints.startsWith("[1/12, 1/24, 1/24]") && midpoints.contains("exact to degree 2\n# it is enough"),
                midpoints);
        String rounded = withRule(
                        "-0.5773502691896258,1\n0.5773502691896258,1\n",
                        "mass lagrange interval 1 --convention gmsh --digits 12")
                .output();
        assertTrue(
                rounded.startsWith("[0.666666666667, 0.333333333333]")
                        && rounded.contains("degree 1, and to degree 3 up to rounding"),
                rounded);
        assertTrue(withRule("1/3,1/3,1\n", "mass lagrange tri 1").output().contains("not exact even for constants"));
        assertTrue(withRule("0,1/2\n1,1/2\n", "mass lagrange tri 1 --entity edge:0")
                .output()
                .startsWith("[1/2,   0, 0]"));
        withRule("-0.5,1\n0.5,1\n", "mass lagrange interval 1").assertRefused("outside", "gmsh");
        withRule("1/2,1\n", "stiffness p1-iso-p2 interval 1").assertRefused("pieces meet");
    }
}
