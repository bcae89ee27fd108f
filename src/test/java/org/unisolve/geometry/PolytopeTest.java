package org.unisolve.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unisolve.Unisolve.vertices;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.number.Rational;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

class PolytopeTest {
    /** A box is integrated along its axes, and any other parallelogram on simplices. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2;3,2;1,5;3,5",
                "1,2;4,3;2,7;5,8",
                "0,1,0;2,1,1;1,3,0;3,3,1",
                "0,0,1;2,1,1;0,3,1;2,4,1;1,0,3;3,1,3;1,3,3;3,4,3"
            })
    void integralsOverAParallelogramAreThoseOverItsParameters(String corners) {
        Polytope polytope = new Polytope(vertices(corners));
        for (Monomial monomial : Monomial.upTo(polytope.vertices().get(0).dimension(), 4)) {
            Polynomial p = Polynomial.of(Rational.ONE, monomial);
            assertEquals(
                    polytope.frame()
                            .pullBack()
                            .apply(p)
                            .apply(Polytope.Collapse::moment)
                            .times(polytope.frame().scale()),
                    polytope.integral(Quotient.of(p)));
        }
    }
}
