package org.unisolve.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Verdict.Check;
import org.unisolve.cell.GeneralCells;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.element.Table;
import org.unisolve.element.Tabulator;
import org.unisolve.format.ElementFile;
import org.unisolve.format.Style;
import org.unisolve.format.TableWriter;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/** What a verdict on a file must catch, and what it must not hold against a right one. */
class TableVerdictTest {
    private static final Style DOUBLES = Style.PLAIN.withDigits(17);

    private static Table table(Element element, int derivatives, List<Point> points, Style style) {
        StringWriter json = new StringWriter();
        new TableWriter(element, derivatives, style).json(points::forEach, Map.of(), new PrintWriter(json));
        return ElementFile.parse("table", json.toString()).table().orElseThrow();
    }

    private static Table with(Table table, Matrix values, Map<Monomial, Matrix> derivatives) {
        return new Table(
                table.label(),
                table.cell(),
                table.shape(),
                table.entities(),
                table.mapping(),
                table.points(),
                values,
                table.exact(),
                derivatives);
    }

    private static Verdict verify(String file) {
        return Unisolve.verify(ElementFile.parse("file", file), Verifier.STANDARD);
    }

    @Property(seed = "1", tries = 25)
    void oneWrongDerivativeOfAnyOrderIsNamed(@ForAll long seed) {
        Random random = new Random(seed);
        Element reference =
                element(List.of("lagrange:tri:1", "lagrange:quad:2", "n1curl:tet:0", "hct:tri:3", "lagrange:pyramid:1")
                        .get(random.nextInt(5)));
        Table right =
                table(reference, 2, SamplePoints.enoughFor(reference), random.nextBoolean() ? DOUBLES : Style.PLAIN);
        assertTrue(Verifier.STANDARD.verify(right, reference).passed());
        Monomial orders = List.copyOf(right.derivatives().keySet())
                .get(random.nextInt(right.derivatives().size()));
        Matrix old = right.derivatives().get(orders);
        int row = random.nextInt(old.rows());
        int function = random.nextInt(old.columns());
        Map<Monomial, Matrix> spoiled = new HashMap<>(right.derivatives());
        spoiled.put(
                orders,
                old.plus(Matrix.of(
                        old.rows(), old.columns(), (i, j) -> Real.of(i == row && j == function ? 1 : 0, 1_000_000))));
        Verdict.Failure failure = Verifier.STANDARD
                .verify(with(right, right.values(), spoiled), reference)
                .failure()
                .orElseThrow();
        assertEquals(Check.DERIVATIVES, failure.check());
        assertTrue(
                failure.explanation().contains("/d" + orders.text(3).replace("*", "d") + " of function " + function),
                failure.explanation());
    }

    @ParameterizedTest
    @CsvSource({
        "rt:tri:0, covariant, false",
        "n1curl:tet:0, identity, false",
        "regge:tri:0, double contravariant, false",
        "dg:tri:1, identity, true",
        "lagrange:quad:2, L2, true",
        "vector-lagrange:tri:2, contravariant, true",
        "gn:tri:1, contravariant, true"
    })
    void aStatedMappingFailsIfItGivesAnotherElement(String name, String mapping, boolean passes) {
        Element stated = element(name).withMapping(Mapping.of(mapping));
        for (Element placed : List.of(
                stated, stated.pushForward(GeneralCells.affine(stated.cell().type())))) {
            assertEquals(
                    passes ? Optional.empty() : Optional.of(Check.MAPPING),
                    verify(ElementFile.write(placed)).reason());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bdfm:tet:1", "sdiv:quad:1", "wu-xu:tri:3", "mtw:tet:1", "bc:dual-polygon(4):0"})
    void thePublishedFunctionsFailWithANote(String name) {
        Element published = element(name + ":published");
        Verdict verdict =
                verify(ElementFile.write(published.withLabel(published.label().withVariant(""))));
        assertFalse(verdict.passed());
        assertTrue(
                verdict.notes().get(0).matches("it matches the published functions, .*:published\\. \\w.*"),
                verdict.toString());
        assertTrue(verify(ElementFile.write(published)).passed());
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 12})
    void aPointOnASeamMayHaveTheValueOfAnyPiece(int steps) {
        Element reference = element("jm:tri:1");
        List<Point> points = reference.cell().interior().lattice(steps);
        Partition pieces = reference.basis(0).partition();
        Random random = new Random(1);
        Tabulator tabulator = new Tabulator(reference);
        List<List<Real>> rows = points.stream()
                .map(point -> {
                    List<Integer> meeting = pieces.piecesAt(point);
                    return tabulator.onPiece(meeting.get(random.nextInt(meeting.size())), point);
                })
                .toList();
        Matrix values = Matrix.of(
                points.size() * 4, reference.size(), (i, j) -> rows.get(i / 4).get(4 * j + i % 4));
        for (Style style : List.of(Style.PLAIN, DOUBLES)) {
            Table table = table(reference, 0, points, style);
            assertTrue(Verifier.STANDARD
                    .verify(with(table, values, Map.of()), reference)
                    .passed());
            Matrix spoiled = values.plus(Matrix.of(
                    values.rows(), values.columns(), (i, j) -> Real.of(i == 0 && j == 0 ? 1 : 0, 1000)));
            assertFalse(Verifier.STANDARD
                    .verify(with(table, spoiled, Map.of()), reference)
                    .passed());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagrange:interval:30", "lagrange:tri:10"})
    void conditioningIsAllowedForButASpoiledFunctionFails(String name) {
        Element reference = element(name);
        Table table = table(reference, 0, SamplePoints.enoughFor(reference), DOUBLES);
        assertTrue(Verifier.STANDARD.verify(table, reference).passed());
        Matrix values = table.values();
        int last = reference.size() - 1;
        List<IntFunction<Real>> errors =
                List.of(i -> values.get(i, 0), i -> Real.of(1), i -> Real.of(i == values.rows() / 2 ? 1 : 0));
        for (IntFunction<Real> error : errors) {
            Matrix spoiled = values.plus(Matrix.of(
                    values.rows(),
                    values.columns(),
                    (i, j) -> error.apply(i).times(Real.of(j == last ? 1 : 0, 1_000_000))));
            Table wrong = with(table, spoiled, Map.of());
            assertFalse(Verifier.STANDARD.verify(wrong, reference).passed(), "error " + errors.indexOf(error));
        }
    }

    @Test
    @Tag("slow")
    void soItIsAtDegreeTwenty() {
        conditioningIsAllowedForButASpoiledFunctionFails("lagrange:tri:20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lagrange:tri:4", "lagrange:interval:8", "argyris:tri:5", "hct:tri:3", "n1curl:tet:1:legendre"})
    void formulasInDoublesGetAVerdictThatIsNotExact(String name) {
        Element element = element(name);
        String exact = ElementFile.write(element);
        int body = Math.max(exact.indexOf("\"pieces\""), 0)
                + exact.substring(Math.max(exact.indexOf("\"pieces\""), 0)).indexOf("\"basis\"");
        String rounded = exact.substring(0, body)
                + Pattern.compile("(?m)^\\[\".*")
                        .matcher(exact.substring(body))
                        .replaceAll(line -> line.group()
                                .replaceAll("/(\\d+)", "*(1/$1)")
                                .transform(text -> Pattern.compile("\\(1/\\d+\\)|sqrt\\(\\d+\\)")
                                        .matcher(text)
                                        .replaceAll(number -> String.valueOf(
                                                Unisolve.number(number.group()).toDouble()))));
        Verdict verdict = verify(rounded);
        assertTrue(verdict.passed(), verdict.toString());
        assertTrue(!verdict.isExact() || !name.startsWith("lagrange"));
        assertFalse(verify(rounded.replaceFirst("\n\\[\"", "\n[\"0.000001 + ")).passed());
    }

    @Test
    void aPassOnFewPointsSaysWhatItCannotRuleOut() {
        Element bernardiRaugel = element("br:tri:1");
        Table boundary = table(
                element("gn:tri:1").withMapping(Mapping.IDENTITY),
                0,
                Unisolve.vertices("0,0; 1,0; 0,1; .5,0; 0,.5; .5,.5"),
                Style.PLAIN);
        assertTrue(Verifier.STANDARD
                .verify(boundary, bernardiRaugel)
                .toString()
                .contains("cannot rule out a difference of degree 3 or more"));
        assertEquals(
                List.of(),
                Verifier.STANDARD
                        .verify(
                                table(bernardiRaugel, 0, SamplePoints.enoughFor(bernardiRaugel), DOUBLES),
                                bernardiRaugel)
                        .notes());
    }

    @Test
    void aWrongSpaceIsReportedWithBothDimensions() {
        Element linear = element("lagrange:tri:1");
        Element quadratic = element("lagrange:tri:2");
        List<Point> points = SamplePoints.enoughFor(quadratic);
        for (Verdict verdict : List.of(
                Unisolve.verify(linear, quadratic),
                Verifier.STANDARD.verify(table(linear, 0, points, DOUBLES), quadratic),
                Verifier.STANDARD.verify(table(linear, 0, points, Style.PLAIN), quadratic))) {
            assertTrue(verdict.toString().contains("it spans dimension 3, and the reference 6"), verdict.toString());
        }
    }
}
