package org.unisolve.function;

import org.unisolve.base.Internal;
import org.unisolve.polynomial.Monomial;

/** A derivative of one component of an unknown of some shape. The exponents of {@code orders} count the derivatives. */
@Internal
public record Jet(Shape shape, int component, Monomial orders) implements Comparable<Jet> {
    @Override
    public int compareTo(Jet other) {
        return component != other.component
                ? Integer.compare(component, other.component)
                : other.orders.compareTo(orders);
    }
}
