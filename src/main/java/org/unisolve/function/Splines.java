package org.unisolve.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        List<Field> broken = new ArrayList<>();
        for (int piece = 0; piece < partition.size(); piece++) {
            for (Field function : local.basis()) {
                List<Field> formulas =
                        new ArrayList<>(Collections.nCopies(partition.size(), function.times(Rational.ZERO)));
                formulas.set(piece, function);
                broken.add(Field.piecewise(partition, formulas));
            }
        }
        Space space = Space.of(broken);
        for (Partition.Seam seam : smoothness < 0 ? List.<Partition.Seam>of() : partition.seams()) {
            // Derivatives along a seam follow from the values on it, so one direction across it is enough.
            int across = direction(seam.facet());
            space = space.whereZero(function -> {
                List<Field> jumps = Stream.iterate(
                                function.piece(seam.first()).minus(function.piece(seam.second())),
                                jump -> jump.diff(across))
                        .limit(smoothness + 1L)
                        .toList();
                return Field.concatenate(jumps).restrict(seam.facet());
            });
        }
        return space;
    }

    private static int direction(Polytope facet) {
        List<Real> normal = facet.frame().jacobian().transpose().nullSpace().row(0);
        return IntStream.range(0, normal.size())
                .filter(i -> !normal.get(i).isZero())
                .findFirst()
                .orElseThrow();
    }
}
