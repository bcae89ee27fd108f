package org.unisolve.number;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** A symbolic number together with the numbers that are assumed to be positive. Whatever is computed from it keeps them. */
final class Assuming extends Symbolic {
    final Symbolic value;
    final List<Real> positives;

    private Assuming(Symbolic value, List<Real> positives) {
        this.value = value;
        this.positives = positives;
    }

    static Real of(Real number, List<Real> positives) {
        if (number instanceof Algebraic algebraic && number.isSymbolic()) {
            return Algebraic.of(
                    algebraic.surd,
                    Arrays.stream(algebraic.coefficients)
                            .map(c -> of(c, positives))
                            .toArray(Real[]::new));
        }
        if (number instanceof Assuming known) {
            return new Assuming(known.value, union(known.positives, positives));
        }
        return number instanceof Symbolic symbolic ? new Assuming(symbolic, positives) : number;
    }

    /** The numbers of one cell share one list, so identity spares comparing formulas. */
    @SuppressWarnings("ReferenceEquality")
    static List<Real> union(List<Real> a, List<Real> b) {
        return a == b
                ? a
                : Stream.concat(
                                a.stream(),
                                b.stream().filter(other -> a.stream().noneMatch(other::equals)))
                        .toList();
    }

    /** The same number with nothing assumed. */
    static Real plain(Real number) {
        if (number instanceof Algebraic algebraic && number.isSymbolic()) {
            return Algebraic.of(
                    algebraic.surd,
                    Arrays.stream(algebraic.coefficients).map(Assuming::plain).toArray(Real[]::new));
        }
        return number instanceof Assuming assuming ? assuming.value : number;
    }

    static List<Real> positivesOf(Real number) {
        if (number instanceof Algebraic algebraic) {
            return Arrays.stream(algebraic.coefficients)
                    .map(Assuming::positivesOf)
                    .reduce(List.of(), Assuming::union);
        }
        return number instanceof Assuming assuming ? assuming.positives : List.of();
    }

    private Real combine(Real other, BinaryOperator<Real> operation) {
        return of(
                operation.apply(value, plain(other)),
                other instanceof Assuming that ? union(positives, that.positives) : positives);
    }

    @Override
    protected Real add(Real other) {
        return combine(other, Real::plus);
    }

    @Override
    protected Real multiply(Real other) {
        return combine(other, Real::times);
    }

    @Override
    public Real negate() {
        return of(value.negate(), positives);
    }

    @Override
    public Real inverse() {
        return of(value.inverse(), positives);
    }

    @Override
    public Factors factors() {
        Factors factors = value.factors();
        return new Factors(
                factors.constant(),
                factors.powers().stream()
                        .map(factor -> new Factor(
                                new Assuming(factor.base(), positives),
                                factor.exponent(),
                                factor.formula(),
                                factor.text()))
                        .toList());
    }

    @Override
    public OptionalInt knownSign() {
        return Signs.of(this);
    }

    @Override
    public int fingerprint() {
        return value.fingerprint();
    }

    @Override
    public long length() {
        return value.length();
    }

    @Override
    public long size() {
        return value.size();
    }
}
