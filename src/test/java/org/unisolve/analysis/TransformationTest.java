package org.unisolve.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unisolve.Unisolve.element;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.linear.Matrix;

class TransformationTest {
    @ParameterizedTest
    @ValueSource(strings = {"argyris:tri:7", "n1curl:tet:2", "rt:hex:1:legendre", "regge:tet:1", "n1curl:prism:1"})
    void transformedFunctionsAreDualToTheTurnedFunctionals(String name) {
        Element element = element(name);
        for (Transformation found : Transformation.of(element)) {
            Entity turned = NaturalTrace.turned(
                    NaturalTrace.inAxisOrder(found.entity()),
                    found.move().permutation(found.entity().type()));
            Matrix values = Functional.apply(
                    element.recipe().orElseThrow().onEntity().apply(turned), element.basis(found.dofs()));
            assertEquals(Matrix.identity(found.dofs().size()), found.matrix().times(values.transpose()));
        }
    }
}
