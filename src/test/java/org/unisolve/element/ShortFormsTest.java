package org.unisolve.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unisolve.Unisolve.element;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Compatibility;
import org.unisolve.analysis.Continuity;
import org.unisolve.analysis.SamplePoints;
import org.unisolve.analysis.Transformation;
import org.unisolve.analysis.Verifier;
import org.unisolve.form.Form;
import org.unisolve.format.PlainText;
import org.unisolve.format.Points;
import org.unisolve.format.Style;
import org.unisolve.format.TableWriter;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/** Each short form against the plain method. */
class ShortFormsTest {
    @ParameterizedTest
    @ValueSource(strings = {"lagrange:tri:1", "lagrange:tri:9", "lagrange:tet:5", "dg:tet:3", "lagrange:simplex(5):3"})
    void productsOfBinomialsAreTheDualBasis(String name) {
        Triple triple = element(name).triple().orElseThrow();
        assertEquals(triple.solve(), SimplexNodes.of(triple).orElseThrow().basis());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"cr:tri:1", "cr:tri:3", "p2-bubble:tri:2", "hermite:tri:3", "lagrange:prism:2", "lagrange:quad:2"
            })
    void otherNodesAreSolvedFor(String name) {
        assertEquals(Optional.empty(), SimplexNodes.of(element(name).triple().orElseThrow()));
    }

    @ParameterizedTest
    @CsvSource({
        "lagrange:interval:9:gll, 17",
        "lagrange:interval:12:gll, 3",
        "dg:interval:6:gl, 40",
        "dg:quad:4:radau, 1"
    })
    void boundsRoundAsTheExactFactorsDo(String name, int digits) {
        Element element = element(name);
        IntFunction<List<Field>> rounded = TensorNodes.of(element).orElseThrow().roundedFactors(digits);
        Style style = Style.PLAIN.withDigits(digits);
        for (int i = 0; i < element.size(); i++) {
            assertEquals(
                    element.factors(i).stream()
                            .map(factor -> PlainText.of(factor, style))
                            .toList(),
                    rounded.apply(i).stream()
                            .map(factor -> PlainText.of(factor, style))
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"7, 1", "7, 17", "4, 1", "3, 17"})
    void tablesOfProductsRoundAsTheirExactValuesDo(int degree, int digits) {
        Element element = element("lagrange:quad:" + degree + ":gll");
        Style style = Style.PLAIN.withDigits(digits);
        List<Point> points = new ArrayList<>();
        SamplePoints.lattice(element.cell(), 2).forEach(points::add);
        StringWriter text = new StringWriter();
        new TableWriter(element, 1, style).csv(points::forEach, new PrintWriter(text, true));
        List<String> rows = text.toString().lines().skip(1).toList();
        List<Monomial> orders = Tabulator.derivatives(2, 1);
        for (int k = 0; k < orders.size(); k++) {
            Matrix exact = new Tabulator(
                            degree < 7 ? Element.ofBasis(element.cell(), element.basis(), element.entities()) : element,
                            orders.get(k))
                    .at(points);
            for (int i = 0; i < points.size(); i++) {
                assertEquals(
                        exact.row(i).stream().map(style::number).toList(),
                        Stream.of(rows.get(3 * i + k).split(",")).skip(4).toList());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lagrange:quad:4:gll, lagrange:quad:4",
        "lagrange:quad:3:radau, lagrange:quad:3:gll",
        "lagrange:quad:3:gll, lagrange:quad:4",
        "lagrange:quad:3:gll, dg:quad:3:gll",
        "lagrange:interval:5:gll, lagrange:interval:5"
    })
    void nodesGiveTheVerdictThatTheFunctionsWould(String name, String other) {
        Element nodal = element(name);
        Element listed = Element.ofBasis(nodal.cell(), nodal.basis(), nodal.entities());
        assertEquals(
                Verifier.STANDARD.verify(listed, element(other)).kind(),
                Verifier.STANDARD.verify(nodal, element(other)).kind());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagrange:quad:4:gll", "lagrange:hex:3", "lagrange:quad:3:radau", "dg:quad:2:gll"})
    void nodesTellWhatTheFunctionsWould(String name) {
        Element nodal = element(name);
        Element listed = Element.ofBasis(nodal.cell(), nodal.basis(), nodal.entities());
        assertEquals(Continuity.of(listed), Continuity.of(nodal));
        assertEquals(
                Compatibility.underSymmetries(listed).holds(),
                Compatibility.underSymmetries(nodal).holds());
        if (!name.endsWith("radau")) {
            assertEquals(Transformation.of(listed), Transformation.of(nodal));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    mass | 0,0;2,0;0,1;1,1
    lumped-mass | 0,0;2,0;0,1;1,1
    stiffness | 0,0;2,1;1,3;3,4
    x*y*v + diff(v, x) | 0,0;2,1;1,3;3,4
    x*diff(u, x, y)*v | 0,0;2,0;0,1;2,1
    plane-stress | 0,0;2,0;1,1;3,1
    """)
    void integralsAlongTheAxesGiveTheMatrixOfTheExpandedBasis(String text, String vertices) {
        Element grid = element("lagrange:quad:2:radau");
        Element listed = Element.ofBasis(grid.cell(), grid.basis(), grid.entities());
        Form named = Form.of(text).on(Points.vertices(vertices));
        Form form = text.startsWith("plane") ? named.with("E", Real.of(1)).with("nu", Real.of(1, 3)) : named;
        Matrix plain = form.matrix(listed);
        assertEquals(plain, form.matrix(grid));
        assertEquals(
                Matrix.of(
                        plain.rows(),
                        plain.columns(),
                        (i, j) -> Real.of(plain.get(i, j).toDecimal(9))),
                form.withDigits(9).matrix(grid));
    }

    @Test
    void levelsOfAPyramidGiveTheValuesOfItsQuotients() {
        Element element = Unisolve.element("nedelec1:pyramid:1");
        List<Point> points = IntStream.range(0, 20)
                .mapToObj(i -> Point.of(Real.of(i, 70), Real.of(1, 3 + i), Real.of(i % 3, 4)))
                .toList();
        Matrix table = new Tabulator(element, Monomial.variable(2)).at(points);
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            assertEquals(
                    element.basis().stream()
                            .flatMap(f -> f.diff(2).valuesAt(point).stream())
                            .toList(),
                    table.row(i));
        }
    }
}
