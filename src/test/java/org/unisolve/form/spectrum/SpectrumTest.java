package org.unisolve.form.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;
import static org.unisolve.Unisolve.vertices;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.form.Form;
import org.unisolve.linear.CharacteristicPolynomial;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;

class SpectrumTest {
    private static Matrix matrix(String rows) {
        var points = vertices(rows);
        return Matrix.of(
                points.size(),
                points.size(),
                (i, j) -> points.get(i).coordinates().get(j));
    }

    private static Matrix form(String kind, String element) {
        return Form.of(kind).matrix(element(element));
    }

    private static Real value(String text) {
        return vertices(text).get(0).coordinates().get(0);
    }

    private static int count(Spectrum spectrum) {
        return spectrum.eigenvalues().stream()
                        .mapToInt(Eigenvalue::multiplicity)
                        .sum()
                + spectrum.unsolved().stream()
                        .mapToInt(f -> f.roots() * f.multiplicity())
                        .sum()
                + spectrum.infinite()
                + spectrum.sharedKernel();
    }

    private static void assertVectors(Spectrum spectrum, Matrix a, Matrix b) {
        assertEquals(a.rows(), count(spectrum));
        for (Eigenvalue each : spectrum.eigenvalues()) {
            Matrix vectors = spectrum.vectors(each);
            assertEquals(each.multiplicity(), vectors.rows());
            assertTrue(a.minus(b.times(each.value())).times(vectors.transpose()).isZero());
            assertFalse(b.times(vectors.transpose()).isZero());
        }
    }

    private static Matrix path(int n) {
        return Matrix.of(n, n, (i, j) -> Real.of(i == j ? 2 : Math.abs(i - j) == 1 ? -1 : 0));
    }

    @Test
    void cubicsOnAnInterval() {
        Matrix a = form("stiffness", "lagrange:interval:3");
        Matrix b = form("mass", "lagrange:interval:3");
        Spectrum spectrum = Spectrum.of(a, b);
        assertEquals("0\n90 - 2*sqrt(1605)\n60\n90 + 2*sqrt(1605)", spectrum.toString());
        assertVectors(spectrum, a, b);
    }

    @Test
    void planeStressInSymbols() {
        Matrix a = form("plane-stress", "lagrange:quad:1");
        Spectrum spectrum = Spectrum.of(a);
        assertEquals(
                List.of(3, 1, 2, 2),
                List.of("0", "E/(1-nu)", "E/(1+nu)", "E*(3-nu)/(6*(1-nu^2))").stream()
                        .map(text -> spectrum.multiplicity(value(text)))
                        .toList());
        assertVectors(spectrum, a, Matrix.identity(8));
    }

    @Test
    void aSymbolThatOnlyScalesTheValuesIsTakenOut() {
        Real a = value("a");
        Spectrum scaled = Spectrum.of(path(6).times(a));
        assertEquals(List.of(), scaled.unsolved());
        assertEquals(
                Spectrum.of(path(6)).eigenvalues().stream()
                        .map(each -> each.value().times(a))
                        .toList(),
                scaled.eigenvalues().stream().map(Eigenvalue::value).toList());
    }

    @Test
    void aTraceConstant() {
        var p2 = element("lagrange:triangle:2");
        assertEquals(
                "0 (3 times)\n6\n10\n12",
                Spectrum.of(
                                Form.of("mass").over("edge:0").matrix(p2),
                                Form.of("mass").matrix(p2))
                        .toString());
    }

    @Test
    void aSharedKernelIsTakenOutAndInfiniteValuesAreCounted() {
        Matrix a = form("stiffness", "lagrange:triangle:2");
        Matrix b = form("hessian", "lagrange:triangle:2");
        Spectrum spectrum = Spectrum.of(a, b);
        assertEquals(List.of(1, 2), List.of(spectrum.sharedKernel(), spectrum.infinite()));
        assertVectors(spectrum, a, b);
        Spectrum turned = Spectrum.of(b, a);
        assertEquals(2, turned.multiplicity(Real.of(0)));
        assertEquals(
                spectrum.eigenvalues().get(2).value().inverse(),
                turned.leastNonZero().orElseThrow());
    }

    @Test
    void surdsInTheMatrixDoNotBringInConjugateRoots() {
        Matrix a = matrix("sqrt(2),1,0; 1,2,sqrt(3); 0,sqrt(3),5");
        Spectrum spectrum = Spectrum.of(a);
        assertEquals(3, spectrum.eigenvalues().size());
        assertEquals(
                7 + Math.sqrt(2),
                spectrum.eigenvalues().stream()
                        .mapToDouble(e -> e.value().toDouble())
                        .sum(),
                1e-12);
    }

    @Test
    void whatHasNoRealValueOrFormulaIsLeftAsAFactor() {
        assertEquals(
                "2\nthe 2 non-real roots of t^2 + 1",
                Spectrum.of(matrix("0,1,0; -1,0,0; 0,0,2")).toString());
        Spectrum cubic = Spectrum.of(matrix("a,1,0; 1,0,1; 0,1,t"));
        assertEquals(3, cubic.unsolved().get(0).roots());
        assertThrows(InputException.class, cubic::leastNonZero);
        Spectrum defective = Spectrum.of(matrix("1,1; 0,1"));
        assertEquals(1, defective.vectors(defective.eigenvalues().get(0)).rows());
    }

    @Test
    void aPairSaysWhereItsRightMatrixIsSingular() {
        assertEquals(
                Evidence.generic("except where 1 - a = 0"),
                Spectrum.of(Matrix.identity(2), matrix("a,1; 1,1")).evidence());
        assertThrows(InputException.class, () -> Spectrum.of(matrix("1,0; 0,0"), matrix("0,1; 0,0")));
        assertThrows(InputException.class, () -> Spectrum.of(Matrix.identity(2), Matrix.identity(3)));
    }

    @Test
    void theModularPolynomialIsThePlainOne() {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            int n = random.nextInt(6, 12);
            int sparse = random.nextInt(1, 9);
            Matrix a = Matrix.of(
                    n,
                    n,
                    (i, j) -> Real.of(random.nextInt(sparse) > 0 ? 0 : random.nextInt(-99, 99), random.nextInt(1, 9)));
            assertEquals(CharacteristicPolynomial.plain(a), CharacteristicPolynomial.of(a));
        }
    }

    @Test
    void aLongPolynomialKeepsItsShortFactorsAndItsMultiplicities() {
        int n = 59;
        Matrix path = path(n);
        Spectrum spectrum = Spectrum.of(
                Matrix.of(n + 3, n + 3, (i, j) -> i < n && j < n ? path.get(i, j) : Real.of(i == j ? 2 : 0)));
        assertEquals(n, spectrum.eigenvalues().size());
        for (int k = 1; k <= n; k++) {
            assertEquals(
                    2 - 2 * Math.cos(k * Math.PI / (n + 1)),
                    spectrum.eigenvalues().get(k - 1).value().toDouble(),
                    1e-13);
        }
        assertEquals("2 - sqrt(3)", spectrum.eigenvalues().get(9).toString());
        assertEquals("2 (4 times)", spectrum.eigenvalues().get(29).toString());
    }

    @Test
    void rootsThatOnlyScaleTheDofsLeaveThePolynomialAsItIs() {
        Matrix scaled = Matrix.of(
                6,
                6,
                (i, j) -> Real.of((i * j + i + 2 * j) % 4 - 1)
                        .times(Real.of((1L + i) * (1 + j)).sqrt()));
        assertEquals(
                CharacteristicPolynomial.plain(scaled),
                CharacteristicPolynomial.of(Balancing.rationalised(scaled).orElseThrow()));
        assertEquals(
                Optional.empty(),
                Balancing.rationalised(
                        scaled.plus(Matrix.identity(6).times(Real.of(2).sqrt()))));
    }

    @Test
    void aSchurComplementHasTheValuesOfItsProduct() {
        Random random = new Random(5);
        Matrix b = Matrix.of(8, 14, (i, j) -> Real.of(random.nextInt(-5, 5), 3));
        assertEquals(
                Spectrum.of(b.times(path(14).inverse()).times(b.transpose()), path(8))
                        .eigenvalues(),
                Spectrum.ofSchurComplement(path(14), b, path(8)).eigenvalues());
    }

    @Test
    @Tag("slow")
    void blocksInSymbolsAgreeWithTheWholeMatrixAtNumbers() {
        Map<String, Real> values = Map.of("E", Real.of(7), "nu", Real.of(2, 7), "a", Real.of(3), "b", Real.of(5));
        for (Matrix a : List.of(
                form("elasticity", "lagrange:hex:1"),
                form("plane-stress", "lagrange:quad:2"),
                Form.of("plane-stress").on(vertices("0,0; a,0; 0,b; a,b")).matrix(element("lagrange:quad:1")))) {
            Spectrum symbolic = Spectrum.of(a);
            Spectrum numeric = Spectrum.of(
                    Matrix.of(a.rows(), a.rows(), (i, j) -> SymbolicNumbers.substitute(a.get(i, j), values)));
            assertEquals(a.rows(), count(symbolic));
            for (Eigenvalue each : symbolic.eigenvalues()) {
                assertEquals(
                        each.multiplicity(), numeric.multiplicity(SymbolicNumbers.substitute(each.value(), values)));
            }
        }
    }
}
