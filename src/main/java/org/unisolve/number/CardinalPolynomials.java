package org.unisolve.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.unisolve.base.Internal;
import org.unisolve.internal.Parallel;

/**
 * The polynomials that are 1 at one node and 0 at the others, without a field that holds all the nodes.
 *
 * <p>If w vanishes at the nodes, the one for node a is w(t) / ((t - a) w'(a)). Nodes that are roots of one rational
 * polynomial contribute that polynomial to w, so the result lies in Q(a). Its unused roots are then divided out.
 */
@Internal
public final class CardinalPolynomials {
    private final Real[] w;
    private final List<Real> unused;

    /** For each of the distinct nodes, the coefficients of its polynomial, constant first. */
    public static List<List<Real>> at(List<Real> nodes) {
        CardinalPolynomials all = new CardinalPolynomials(nodes);
        return Parallel.map(nodes.size(), (long) Math.pow(nodes.size(), 4), i -> all.of(nodes.get(i)));
    }

    CardinalPolynomials(List<Real> nodes) {
        Real[] vanishing = {Rational.ONE};
        List<Real> covered = new ArrayList<>();
        for (Real node : nodes) {
            if (!covered.contains(node)) {
                Real[] factor = Univariate.linear(node);
                List<Real> roots = List.of(node);
                if (node instanceof Algebraic algebraic && algebraic.surd instanceof Surd.Root root) {
                    List<Real> conjugates = Roots.of(root.modulus);
                    if (conjugates.size() == root.modulus.length - 1
                            && conjugates.contains(node)
                            && Collections.disjoint(covered, conjugates)) {
                        factor = root.modulus;
                        roots = conjugates;
                    }
                }
                vanishing = Univariate.product(vanishing, factor);
                covered.addAll(roots);
            }
        }
        covered.removeAll(nodes);
        w = vanishing;
        unused = covered;
    }

    List<Real> of(Real node) {
        Real slope = Univariate.evaluate(Univariate.derivative(w), node);
        Real[] p = Univariate.divide(Univariate.scale(w, slope.inverse()), Univariate.linear(node))
                .quotient();
        for (Real root : unused) {
            p = Univariate.scale(Univariate.divide(p, Univariate.linear(root)).quotient(), node.minus(root));
        }
        return List.of(p);
    }
}
