package org.unisolve.number;

import java.util.List;
import java.util.OptionalInt;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.layout.Formula;

/**
 * A non-constant rational function of symbols, such as the coordinates of a cell's vertices.
 *
 * <p>The arithmetic is supplied by {@code org.unisolve.number.symbolic}, so that it is loaded only when a symbol is used. Users do not extend this class.
 */
@Internal
public abstract non-sealed class Symbolic extends Real {
    protected Symbolic() {}

    /** The sum with a rational or another symbolic number. */
    protected abstract Real add(Real other);

    /** The sum of some rationals and numbers of this one's kind. */
    protected Real sumOf(List<Real> summands) {
        return summands.stream().reduce(Rational.ZERO, Real::plus);
    }

    /** The product with a rational or another symbolic number. */
    protected abstract Real multiply(Real other);

    /** The number of terms in the numerator. One whose coefficient does not fit a word counts as several, as it does in time. */
    public abstract long length();

    /** The number as factors with their powers, which are negative in the denominator. */
    public abstract Factors factors();

    /** The sign if all symbols are positive, or nothing where that does not settle it. */
    public abstract OptionalInt knownSign();

    /** A rational constant times powers of polynomials in the symbols. */
    public record Factors(Rational constant, List<Factor> powers) {}

    /** A power of a polynomial, with the polynomial as it is printed, and that in the syntax of element files. */
    public record Factor(Symbolic base, int exponent, Formula formula, String text) {
        public boolean isSum() {
            return formula instanceof Formula.Sum;
        }
    }

    @Override
    public final int signum() {
        return Signs.require(this);
    }

    @Override
    public final boolean isZero() {
        return false;
    }

    @Override
    public final boolean isSymbolic() {
        return true;
    }

    @Override
    final Enclosure enclose(int bits) {
        throw new InputException(this + " has no numerical value, since it holds symbols");
    }
}
