package org.unisolve.code;

import java.util.Locale;
import org.unisolve.base.InputException;
import org.unisolve.element.Element;

/** A programming language that a basis can be written in. */
public enum Language {
    C,
    FORTRAN,
    PYTHON,
    JULIA,
    JAVA;

    /** A function that gives the values and derivatives up to an order, named after the element. */
    public String generate(Element element, int derivatives) {
        String stem = element.label().fileName(element.cell().type()).replace('-', '_');
        return generate(element, derivatives, "tabulate_" + stem.substring(0, Math.min(stem.length(), 54)));
    }

    /** The same with a chosen name, which in Java is that of a class with a method {@code tabulate}. */
    public String generate(Element element, int derivatives, String name) {
        if (!name.matches("[A-Za-z]\\w{0,62}")) {
            throw new InputException(InputException.quote(name)
                    + " is not a name in every language: use a letter, then up to 62 letters, digits and underscores");
        }
        return new Listing(this, Program.of(element, derivatives, name)).text();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
