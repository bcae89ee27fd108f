package org.unisolve.form;

import java.util.Optional;
import java.util.OptionalInt;
import org.unisolve.linear.Matrix;

/**
 * What a quadrature rule does to a form.
 *
 * @param degree the highest degree of polynomials that the rule integrates exactly, or -1 if it misses the constants
 * @param roundedDegree the same if errors below 1e-9 are put down to the rounding of the rule's numbers, which is not exact
 * @param enough whether the rule gives exactly the true matrix
 * @param enoughRounded the same up to such errors, which is not exact
 * @param fewestPoints the fewest points each way with which Gauss's rule is enough, if the integrand is a polynomial
 * @param modes for a symmetric matrix, rows that span the zero-energy modes that the true matrix lacks, each orthogonal to those it has
 */
public record RuleReport(
        int degree,
        int roundedDegree,
        boolean enough,
        boolean enoughRounded,
        OptionalInt fewestPoints,
        Optional<Matrix> modes) {
    @Override
    public String toString() {
        String exactness = (degree < 0 ? "not exact even for constants" : "exact to degree " + degree)
                + (roundedDegree > degree ? ", and to degree " + roundedDegree + " up to rounding" : "");
        String verdict = enough
                ? "enough for this form"
                : enoughRounded
                        ? "enough for this form up to rounding"
                        : "not enough for this form"
                                + (fewestPoints.isPresent()
                                        ? ", which needs " + fewestPoints.getAsInt() + " Gauss point"
                                                + (fewestPoints.getAsInt() == 1 ? "" : "s") + " each way"
                                        : ", whose integrand is not a polynomial");
        return "the rule is " + exactness + "\nit is " + verdict
                + modes.map(RuleReport::describe).orElse("");
    }

    private static String describe(Matrix modes) {
        return "\nit adds " + (modes.rows() == 0 ? "no" : modes.rows()) + " zero-energy mode"
                + (modes.rows() == 1 ? "" : "s") + (modes.rows() == 0 ? "" : ":\n" + modes);
    }
}
