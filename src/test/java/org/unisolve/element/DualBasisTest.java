package org.unisolve.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unisolve.Unisolve.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Unisolve;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/** The short ways to a dual basis, against the inverse of the dual matrix. */
class DualBasisTest {
    private static Triple triple(String name) {
        return element(name).triple().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rt:quad:0",
                "rt:quad:4",
                "rt:hex:2",
                "n1curl:hex:2",
                "n1curl:quad:3:legendre",
                "rt:hex:1:legendre",
                "bfs:quad:3"
            })
    void productsOverTheAxesAreTheDualBasis(String name) {
        assertEquals(Optional.of(triple(name).solve()), TensorFunctionals.basis(triple(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"serendipity:quad:3", "regge:quad:1", "rt:prism:1", "abf:quad:1", "rt:pyramid:0"})
    void otherSpacesAreNotTakenForProducts(String name) {
        assertEquals(Optional.empty(), TensorFunctionals.basis(triple(name)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n1curl:tet:3",
                "rt:tet:2:legendre",
                "bdm:tet:3",
                "regge:tet:2",
                "argyris:tri:5",
                "rt:prism:1",
                "n1curl:tet:2",
                "n1curl:tet:1",
                "n1curl:tri:6",
                "argyris:tri:8",
                "rt:tet:3",
                "n2curl:tet:3",
                "serendipity:hex:4"
            })
    void solvingOnTheMonomialsGivesTheDualBasis(String name) {
        Triple triple = triple(name);
        List<Field> basis = DualBasis.of(triple);
        assertEquals(triple.solve(), basis);
        List<Functional> some = triple.functionals().subList(basis.size() - 3, basis.size());
        assertEquals(
                Matrix.of(3, basis.size(), (i, j) -> Real.of(j == basis.size() - 3 + i ? 1 : 0)),
                DualMatrixBuilder.oneByOne(some, basis));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hu-lin-wu:tri:7 | 1,2; 5,3; 2,7",
                "wu-xu:tet:4 | 1,0,0; 3,1,0; 0,2,1; 1,1,4",
                "bdm:tri:2:legendre | 0,0; 1+sqrt(2),0; 1,3",
                "morley | 0,0; a,0; b,c",
                "johnson-mercier:tri:1 | 1,2; 5,3; 2,7"
            })
    void sharedIntegralsAreThoseOfEachFunctionalAlone(String name, String vertices) {
        Element element = element(name).on(Unisolve.vertices(vertices));
        List<Field> space = element.space().basis();
        List<Field> some = space.subList(space.size() - 4, space.size());
        assertEquals(
                DualMatrixBuilder.oneByOne(element.functionals(), some), Functional.apply(element.functionals(), some));
    }

    @ParameterizedTest
    @CsvSource({"rt:hex:1, 0, 0", "n1curl:quad:3:legendre, 1, 2", "bfs:quad:3, 2, 0", "rt:quad:1, 3, 0"})
    void valuesFromFactorsAreThoseOfTheTerms(String name, int inX, int inY) {
        Element element = element(name);
        Monomial orders = Monomial.of(inX, inY);
        Point point = Point.of(
                element.cell().dimension(),
                i -> Real.of(2 + i, 7).plus(Real.of(2L * i).sqrt()));
        assertEquals(
                element.basis().stream()
                        .flatMap(function -> function.diff(orders).valuesAt(point).stream())
                        .toList(),
                TensorValues.of(element, orders).orElseThrow().at(point));
    }

    /** Moments against products of random factors on a box of any size, shuffled. Some are not unisolvent, and some do not split. */
    @Test
    void randomProductsOnABoxAreSolvedOrLeftAlone() {
        Random random = new Random(1);
        Cell cell = element("rt:quad:0")
                .on(Unisolve.vertices("1,-2; 4,-2; 1,1/2; 4,1/2"))
                .cell();
        Field v = Field.unknown(Shape.SCALAR, 2);
        Space space = Space.monomials(2, Monomial.bounded(2, 2, 4));
        int solved = 0;
        for (int trial = 0; trial < 60; trial++) {
            List<Functional> functionals = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                Field along = factor(random, trial % 2);
                for (int j = 0; j < 3; j++) {
                    Field across = factor(random, 1 - trial % 2);
                    Field weight = (trial % 5 == 0 && j == 0 ? factor(random, trial % 2) : along).times(across);
                    functionals.add(Functional.integral(cell.interior(), v.times(weight)));
                }
            }
            Collections.shuffle(functionals, random);
            Triple triple = new Triple(cell, space, functionals);
            Optional<List<Field>> basis = TensorFunctionals.basis(triple);
            if (triple.dualMatrix().rank() < 9) {
                assertEquals(Optional.empty(), basis);
                assertThrows(InputException.class, () -> DualBasis.of(triple));
            } else {
                assertEquals(triple.solve(), DualBasis.of(triple));
                assertTrue(basis.isPresent() || trial % 5 == 0);
                solved += basis.isPresent() ? 1 : 0;
            }
        }
        assertTrue(solved > 10);
    }

    private static Field factor(Random random, int axis) {
        Polynomial sum = Polynomial.ZERO;
        for (int power = 0; power < 3; power++) {
            sum = sum.plus(Polynomial.of(Real.of(random.nextInt(-3, 4)), Monomial.ONE.with(axis, power)));
        }
        return Field.of(sum, 2);
    }
}
