package org.unisolve.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.Splits;
import org.unisolve.format.Expressions;
import org.unisolve.format.PlainText;
import org.unisolve.format.Points;
import org.unisolve.format.Style;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.symja.Symja;

class FieldTest {
    private static Field f(String text) {
        return Expressions.function(text, 3);
    }

    private static Field random(Random random, int dimension) {
        return Field.of(
                Polynomial.sum(Monomial.upTo(dimension, 3).stream()
                        .filter(monomial -> random.nextInt(3) == 0)
                        .map(monomial -> Polynomial.of(Real.of(random.nextInt(9) - 4, 1 + random.nextInt(3)), monomial))
                        .toList()),
                dimension);
    }

    @Property(seed = "1", tries = 40)
    void theIdentitiesOfVectorCalculusHold(@ForAll long seed) {
        Random random = new Random(seed);
        Field u = random(random, 3).over(f("(1 - z)^2"));
        Field w = Field.stack(
                random(random, 3), u, random(random, 3).times(Real.of(2).sqrt()));
        assertTrue(u.grad().curl().isZero() && w.curl().div().isZero());
        assertEquals(u.grad().dot(w).plus(u.times(w.div())), w.times(u).div());
        assertEquals(w.div(), w.grad().trace());
        assertEquals(w.grad().times(w), w.diff(w));
    }

    @Property(seed = "2", tries = 60)
    void quotientsCancelAndPrintAsTheyRead(@ForAll long seed) {
        Random random = new Random(seed);
        Field a = random(random, 2);
        Field b = random(random, 2).plus(Expressions.function("x^4", 2));
        Field c = Expressions.function("x*y + " + random.nextInt(5) + "*y + 1", 2);
        assertEquals(a.over(b).toString(), a.times(c).over(b.times(c)).toString());
        assertEquals(
                a.over(b.times(c.pow(2))),
                Expressions.function(a.over(b.times(c.pow(2))).toString(), 2));
    }

    /** The divergence theorem ties integrals over a cell to those over its facets, with their normals and measures. */
    @Property(seed = "3", tries = 40)
    void theDivergenceTheoremHolds(@ForAll long seed) {
        Random random = new Random(seed);
        Cell cell =
                Cell.of(List.of("triangle", "quad", "tet", "hex", "prism", "pyramid", "simplex(4)", "dual-polygon(6)")
                        .get(random.nextInt(8)));
        Field w = Field.stack(IntStream.range(0, cell.dimension())
                .mapToObj(i -> random(random, cell.dimension()))
                .toList());
        Real flux = Rational.ZERO;
        for (Entity facet : cell.entities("facets")) {
            int outward = facet.normal()
                    .dot(facet.centre().minus(cell.interior().centre()))
                    .signum();
            flux = flux.plus(
                    w.dot(Field.of(facet.normal())).integral(facet.polytope()).times(Real.of(outward)));
        }
        assertEquals(w.div().integral(cell.interior().polytope()), flux);
    }

    @Test
    void anIntegralThatWasOnceGotWrong() {
        Field integrand = Expressions.function("(42*x^2 - 24*x*y - 6*x)*(18*x^2 + 6*x*y - 10*x - y + 1)", 2);
        assertEquals(Real.of(1, 108), integrand.integral(new Polytope(Points.vertices("0,0; 0,1; 1/3,1/3"))));
    }

    @Test
    void pyramidFunctionsHaveIntegralsAndLimits() {
        Polytope pyramid = Cell.of("pyramid").interior().polytope();
        assertEquals(Real.of(1, 16), f("x*y/(1 - z)").integral(pyramid));
        assertEquals(Real.of(1, 9), f("x^2/(1 - z)^2").integral(pyramid));
        assertEquals(List.of(Real.of(2)), f("x*y/(1 - z) + 2*z").valuesAt(Point.of(0, 0, 1)));
        assertTrue(assertThrows(InputException.class, () -> f("x/(1 - z)").at(Point.of(0, 0, 1)))
                .getMessage()
                .contains("no limit"));
        assertTrue(assertThrows(InputException.class, () -> f("1/(1 + x)").integral(pyramid))
                .getMessage()
                .contains("logarithms"));
    }

    @Test
    void splinesHaveTheirKnownDimensions() {
        Cell triangle = Cell.of("triangle");
        assertEquals(
                12,
                Space.polynomials(2, 3)
                        .piecewise(Splits.barycentric(triangle), 1)
                        .dimension());
        assertEquals(
                21,
                Space.polynomials(2, 4)
                        .piecewise(Splits.barycentric(triangle), 1)
                        .dimension());
        assertEquals(
                9,
                Space.polynomials(2, 2)
                        .piecewise(Splits.powellSabin(triangle, 6), 1)
                        .dimension());
        assertEquals(
                12,
                Space.polynomials(2, 2)
                        .piecewise(Splits.powellSabin(triangle, 12), 1)
                        .dimension());
    }

    @Test
    void spacesOnDifferentSplitsAreComparedOnACommonRefinement() {
        Cell triangle = Cell.of("triangle");
        Space coarse = Space.polynomials(2, 1).piecewise(Splits.barycentric(triangle), 0);
        assertTrue(Space.polynomials(2, 1)
                .piecewise(Splits.powellSabin(triangle, 12), 0)
                .contains(coarse));
        assertFalse(
                Space.polynomials(2, 1).piecewise(Splits.uniform(triangle), 0).contains(coarse));
    }

    @Test
    void symjaConvertsBothWays() {
        Field function =
                Field.stack(f("sqrt(2)*x^2*y/3 - sqrt(5 + sqrt(5))"), f("x*y/(1 - z)"), f("root(t^3 - 3*t + 1, 1)*z"));
        assertEquals(function, Symja.toField(Symja.toExpr(function), 3));
        assertEquals(
                function.get(1).diff(2),
                Symja.toField(F.eval(F.D(Symja.toExpr(function.get(1)), Symja.symbol("z"))), 3));
        Real symbolic = Points.vertices("(a^2 - e)/(2*c)").get(0).get(0);
        assertEquals(symbolic, Symja.toReal(Symja.toExpr(symbolic)));
        assertThrows(InputException.class, () -> Symja.toField(F.Sin(Symja.symbol("x")), 1));
        assertThrows(InputException.class, () -> Symja.toReal(F.num(0.5)));
    }

    @Property(seed = "4", tries = 20)
    void factorsMultiplyBack(@ForAll long seed) {
        Random random = new Random(seed);
        Field product = random(random, 2).times(Expressions.function("sqrt(3)*x*(1 - x - y)^2", 2));
        String factored = PlainText.of(product, Style.PLAIN.factored());
        assertEquals(product, Expressions.function(factored, 2));
        assertTrue(product.isZero() || factored.contains("(1 - x - y)^"), factored);
    }
}
