package org.unisolve.format;

import java.math.BigDecimal;
import java.util.OptionalInt;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** How to write an element. Start from {@link #PLAIN}, as in {@code Style.PLAIN.factored().withSpace()}. */
public final class Style {
    /** The basis alone, expanded and exact. */
    public static final Style PLAIN = new Style(false, OptionalInt.empty(), false, false, false);

    private final boolean factored;
    private final OptionalInt digits;
    private final boolean space;
    private final boolean functionals;
    private final boolean standalone;

    private Style(boolean factored, OptionalInt digits, boolean space, boolean functionals, boolean standalone) {
        this.factored = factored;
        this.digits = digits;
        this.space = space;
        this.functionals = functionals;
        this.standalone = standalone;
    }

    /** Polynomials as products. */
    public Style factored() {
        return new Style(true, digits, space, functionals, standalone);
    }

    /** Numbers as decimals, correctly rounded to this many significant digits. */
    public Style withDigits(int count) {
        Rational.ONE.toDecimal(count);
        return new Style(factored, OptionalInt.of(count), space, functionals, standalone);
    }

    public Style withSpace() {
        return new Style(factored, digits, true, functionals, standalone);
    }

    public Style withFunctionals() {
        return new Style(factored, digits, space, true, standalone);
    }

    /** LaTeX as a whole document, not a fragment. */
    public Style standalone() {
        return new Style(factored, digits, space, functionals, true);
    }

    boolean isFactored() {
        return factored && digits.isEmpty();
    }

    OptionalInt digits() {
        return digits;
    }

    boolean showsSpace() {
        return space;
    }

    boolean showsFunctionals() {
        return functionals;
    }

    boolean isStandalone() {
        return standalone;
    }

    /** A number in this style: exact, or a decimal without trailing zeros. */
    public String number(Real value) {
        if (digits.isEmpty()) {
            return value.toString();
        }
        BigDecimal decimal = value.toDecimal(digits.getAsInt()).stripTrailingZeros();
        return decimal.scale() < 0 && decimal.precision() - decimal.scale() <= Math.max(digits.getAsInt(), 6)
                ? decimal.toPlainString()
                : decimal.toString().replace('E', 'e');
    }
}
