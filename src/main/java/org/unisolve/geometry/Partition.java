package org.unisolve.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.internal.Lazy;
import org.unisolve.number.Real;

/** A region cut into convex pieces, or {@link #WHOLE}: one piece that is everywhere. */
public final class Partition {
    public static final Partition WHOLE = new Partition(List.of());

    /** Two pieces and the facet that they share. */
    public record Seam(int first, int second, Polytope facet) {}

    /** A partition whose piece i lies in piece {@code parents.get(i)} of another. */
    public record Within(Partition partition, List<Integer> parents) {}

    private final List<Polytope> pieces;
    private final Map<Polytope, Within> restrictions = new ConcurrentHashMap<>();
    private final Map<Partition, List<Integer>> parents = new ConcurrentHashMap<>();
    private final Map<Partition, Partition> refinements = new ConcurrentHashMap<>();
    private final Lazy<Integer> hash;
    private final Lazy<Boolean> skeleton = new Lazy<>(this::findSkeleton);

    public Partition(List<Polytope> pieces) {
        this.pieces = List.copyOf(pieces);
        hash = new Lazy<>(this.pieces::hashCode);
    }

    /** The pieces, of which {@link #WHOLE} lists none. */
    public List<Polytope> pieces() {
        return pieces;
    }

    public boolean isWhole() {
        return pieces.isEmpty();
    }

    /** Whether the pieces are the facets of a region, and not parts of it. */
    @Internal
    public boolean isSkeleton() {
        return skeleton.get();
    }

    private boolean findSkeleton() {
        if (pieces.size() < 2
                || pieces.get(0).dimension() == pieces.get(0).vertices().get(0).dimension()) {
            return false;
        }
        return pieces.stream()
                .flatMap(piece -> piece.vertices().stream())
                .anyMatch(vertex -> pieces.get(0).frame().parametersOf(vertex).isEmpty());
    }

    /** The numbers of the pieces that hold a point, or that rounding of about a given size may have moved it out of. */
    @Internal
    public List<Integer> piecesNear(Point point, Real slack) {
        return IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).isNear(point, slack))
                .boxed()
                .toList();
    }

    /** The number of formulas that a function on this partition has. */
    public int size() {
        return Math.max(1, pieces.size());
    }

    /** The numbers of the pieces that hold a point. There is at least one. */
    public List<Integer> piecesAt(Point point) {
        List<Integer> found = IntStream.range(0, size())
                .filter(i -> isWhole() || pieces.get(i).contains(point))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw new InputException("the point " + point
                    + (isSkeleton()
                            ? " is on no facet, and these functions live only there"
                            : " is in none of the pieces"));
        }
        return found;
    }

    /** The pieces as they meet a face of the region. A part shared by two pieces is listed for each. */
    @Internal
    public Within on(Polytope face) {
        if (isWhole()) {
            return new Within(this, List.of(0));
        }
        return restrictions.computeIfAbsent(face, key -> {
            List<Polytope> parts = new ArrayList<>();
            List<Integer> owners = new ArrayList<>();
            for (int i = 0; i < pieces.size(); i++) {
                Polytope piece = pieces.get(i);
                boolean apart = isSkeleton() && piece.dimension() == face.dimension() && !piece.equals(face);
                Optional<Polytope> part = apart ? Optional.empty() : piece.partOn(face);
                if (part.isPresent()) {
                    parts.add(part.get());
                    owners.add(i);
                }
            }
            if (parts.isEmpty()) {
                throw new InputException(
                        isSkeleton()
                                ? "these functions live only on the facets, not inside the cell"
                                : "no piece meets the entity with vertices " + face);
            }
            return new Within(new Partition(parts), List.copyOf(owners));
        });
    }

    /** The numbers of the pieces, leaving out any that repeats an earlier one. */
    @Internal
    public List<Integer> distinctPieces() {
        return IntStream.range(0, size())
                .filter(i -> isWhole() || pieces.indexOf(pieces.get(i)) == i)
                .boxed()
                .toList();
    }

    /** A partition that is as fine as both. */
    public Partition refinedBy(Partition other) {
        if (other.isWhole() || equals(other)) {
            return this;
        }
        if (isWhole()) {
            return other;
        }
        if (isSkeleton() != other.isSkeleton()) {
            throw new InputException("functions that live only on the facets cannot be combined with others in pieces");
        }
        return refinements.computeIfAbsent(
                other,
                key -> new HashSet<>(pieces).equals(new HashSet<>(other.pieces))
                        ? this
                        : new Partition(pieces.stream()
                                .flatMap(mine -> other.pieces.stream().flatMap(theirs -> mine.overlap(theirs).stream()))
                                .toList()));
    }

    /** For each piece of a finer partition, the piece of this one that holds it. */
    @Internal
    public List<Integer> parentsOf(Partition finer) {
        if (isWhole()) {
            return Collections.nCopies(finer.size(), 0);
        }
        if (equals(finer)) {
            return IntStream.range(0, size()).boxed().toList();
        }
        return parents.computeIfAbsent(
                finer,
                key -> finer.pieces.stream()
                        .map(piece -> pieces.contains(piece)
                                ? pieces.indexOf(piece)
                                : piecesAt(Point.mean(piece.vertices())).get(0))
                        .toList());
    }

    /** Where pieces meet along facets. */
    public List<Seam> seams() {
        List<Seam> seams = new ArrayList<>();
        List<List<Polytope>> facets = pieces.stream().map(Polytope::facets).toList();
        for (int i = 0; i < pieces.size() && !isSkeleton(); i++) {
            for (int j = i + 1; j < pieces.size(); j++) {
                for (Polytope mine : facets.get(i)) {
                    for (Polytope theirs : facets.get(j)) {
                        Optional<Polytope> shared = mine.overlap(theirs);
                        if (shared.isPresent()) {
                            seams.add(new Seam(i, j, shared.get()));
                        }
                    }
                }
            }
        }
        return seams;
    }

    /** The partition with every vertex moved. */
    public Partition map(UnaryOperator<Point> move) {
        return isWhole()
                ? this
                : new Partition(pieces.stream()
                        .map(piece ->
                                new Polytope(piece.vertices().stream().map(move).toList()))
                        .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Partition that && pieces.equals(that.pieces));
    }

    @Override
    public int hashCode() {
        return hash.get();
    }

    @Override
    public String toString() {
        return isWhole()
                ? "one piece"
                : pieces.stream().map(piece -> "[" + piece + "]").collect(Collectors.joining(", "));
    }
}
