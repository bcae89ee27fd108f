package org.unisolve.analysis;

import java.util.HashMap;
import java.util.Map;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.polynomial.Monomial;

/** The partial derivatives of an element's functions. Every vertex and edge asks for the same ones, so they are kept. */
final class Partials {
    private record Key(int function, Monomial orders) {}

    private final Element element;
    private final Map<Key, Field> known = new HashMap<>();

    Partials(Element element) {
        this.element = element;
    }

    Field of(int function, Monomial orders) {
        return known.computeIfAbsent(
                new Key(function, orders), key -> element.basis().get(function).diff(orders));
    }
}
