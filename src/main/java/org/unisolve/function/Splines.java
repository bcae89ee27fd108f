package org.unisolve.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Limits;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** Smooth piecewise spaces, as the null spaces of their jumps. */
final class Splines {
    private Splines() {}

    static Space of(Space local, Partition partition, int smoothness) {
        Limits.check(
                "the number of functions in the space", (long) local.dimension() * partition.size(), Limits.FUNCTIONS);
        Limits.check("the order of smoothness", smoothness, Limits.DEGREE);
        if (partition.isSkeleton() && smoothness >= 0) {
            throw new InputException("functions on the facets alone have no smoothness between pieces");
        }
        List<Field> broken = new ArrayList<>();
        for (int piece = 0; piece < partition.size(); piece++) {
            for (Field function : partition.isSkeleton()
                    ? local.restrict(partition.pieces().get(piece)).independentSubset()
                    : local.basis()) {
                List<Field> formulas =
                        new ArrayList<>(Collections.nCopies(partition.size(), function.times(Rational.ZERO)));
                formulas.set(piece, function);
                broken.add(Field.piecewise(partition, formulas));
            }
        }
        return Space.of(broken)
                .whereAll((smoothness < 0 ? List.<Partition.Seam>of() : partition.seams())
                        .stream()
                                .map(seam -> Map.entry(jumps(seam, smoothness), Space.of()))
                                .toList());
    }

    /** Derivatives along a seam follow from the values on it, so one direction across it is enough. */
    private static UnaryOperator<Field> jumps(Partition.Seam seam, int smoothness) {
        int across = direction(seam.facet());
        return function -> Field.concatenate(Stream.iterate(
                                function.piece(seam.first()).minus(function.piece(seam.second())),
                                jump -> jump.diff(across))
                        .limit(smoothness + 1L)
                        .toList())
                .restrict(seam.facet());
    }

    private static int direction(Polytope facet) {
        List<Real> normal = facet.frame().jacobian().transpose().nullSpace().row(0);
        return IntStream.range(0, normal.size())
                .filter(i -> !normal.get(i).isZero())
                .findFirst()
                .orElseThrow();
    }
}
