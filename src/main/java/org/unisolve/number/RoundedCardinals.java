package org.unisolve.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unisolve.base.Internal;
import org.unisolve.internal.Lazy;
import org.unisolve.internal.Parallel;

/** The correctly rounded coefficients of {@link CardinalPolynomials}, from bounds on the nodes and with no number field. */
@Internal
public final class RoundedCardinals {
    private final int bits;
    private final List<Enclosure> nodes;

    /** The monic polynomial that vanishes at the nodes, constant first. */
    private final Enclosure[] vanishing;

    private RoundedCardinals(List<Real> exact, int bits) {
        this.bits = bits;
        nodes = Parallel.map(
                exact.size(),
                (long) exact.size() * exact.size() * bits,
                i -> exact.get(i).enclose(bits));
        vanishing = new Enclosure[nodes.size() + 1];
        vanishing[0] = Rational.ONE.enclose(bits);
        for (int count = 0; count < nodes.size(); count++) {
            Enclosure shift = nodes.get(count).negate();
            vanishing[count + 1] = vanishing[count];
            for (int i = count; i > 0; i--) {
                vanishing[i] = vanishing[i - 1].plus(vanishing[i].times(shift));
            }
            vanishing[0] = vanishing[0].times(shift);
        }
    }

    /** Bounds cannot settle a zero or a tie, so a polynomial that has one is computed exactly. */
    public static List<List<Real>> at(List<Real> nodes, int digits) {
        // Nodes in the unit interval lie a quarter apart in the geometric mean, so their products lose two bits a node.
        RoundedCardinals bounds = new RoundedCardinals(nodes, 128 + 4 * digits + 4 * nodes.size());
        Lazy<CardinalPolynomials> exact = new Lazy<>(() -> new CardinalPolynomials(nodes));
        return Parallel.map(
                nodes.size(),
                1000L * nodes.size() * nodes.size(),
                i -> bounds.rounded(i, digits)
                        .orElseGet(() -> exact.get().of(nodes.get(i)).stream()
                                .<Real>map(coefficient -> Real.of(coefficient.toDecimal(digits)))
                                .toList()));
    }

    private Optional<List<Real>> rounded(int own, int digits) {
        Enclosure node = nodes.get(own);
        Enclosure slope = Rational.ONE.enclose(bits);
        Enclosure constant = slope;
        for (int other = 0; other < nodes.size(); other++) {
            if (other != own) {
                slope = slope.times(node.plus(nodes.get(other).negate()));
                constant = constant.times(nodes.get(other).negate());
            }
        }
        if (slope.signum() == 0) {
            return Optional.empty();
        }
        Enclosure[] quotient = new Enclosure[nodes.size()];
        quotient[nodes.size() - 1] = vanishing[nodes.size()];
        for (int i = nodes.size() - 1; i > 1; i--) {
            quotient[i - 1] = vanishing[i].plus(quotient[i].times(node));
        }
        // As a product, the constant is exactly zero if a node is.
        quotient[0] = constant;
        Enclosure scale = slope.inverse();
        List<Real> coefficients = Stream.of(quotient)
                .flatMap(bounds -> Rounding.settled(bounds.times(scale), digits).stream())
                .<Real>map(Real::of)
                .toList();
        return Optional.of(coefficients).filter(settled -> settled.size() == nodes.size());
    }
}
