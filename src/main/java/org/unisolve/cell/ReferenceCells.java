package org.unisolve.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Subsets;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Polynomial;

/**
 * Builds reference cells by DefElement's two rules: vertices are sorted by their coordinates read backwards, and
 * entities by their lists of vertices. A dual polygon is numbered anticlockwise instead.
 */
final class ReferenceCells {
    private static final Map<CellType, Cell> BUILT = new ConcurrentHashMap<>();

    private ReferenceCells() {}

    static Cell of(CellType type) {
        return BUILT.computeIfAbsent(type, ReferenceCells::build);
    }

    private static Cell build(CellType type) {
        if (type.kind() == CellType.Kind.DUAL_POLYGON) {
            return dualPolygon(type);
        }
        // The first coordinate varies fastest in a grid, which is the rule for vertices.
        List<Point> vertices = type.grid(1);
        List<List<List<Integer>>> entities = new ArrayList<>();
        Set<List<Integer>> current =
                Set.of(IntStream.range(0, vertices.size()).boxed().toList());
        for (int dimension = type.dimension(); dimension >= 0; dimension--) {
            entities.add(0, current.stream().sorted(ReferenceCells::compare).toList());
            Set<List<Integer>> lower = new HashSet<>();
            for (List<Integer> entity : dimension > 0 ? current : Set.<List<Integer>>of()) {
                lower.addAll(facets(type, entity, dimension, vertices));
            }
            current = lower;
        }
        return new Cell(type, vertices, entities);
    }

    private static List<List<Integer>> facets(
            CellType type, List<Integer> entity, int dimension, List<Point> vertices) {
        if (entity.size() == dimension + 1) {
            return Subsets.of(entity, dimension);
        }
        if (type.isCube()) {
            List<List<Integer>> halves = new ArrayList<>();
            for (int bit = 1; bit < entity.size(); bit *= 2) {
                int mask = bit;
                halves.addAll(IntStream.range(0, entity.size())
                        .boxed()
                        .collect(Collectors.partitioningBy(
                                i -> (i & mask) == 0, Collectors.mapping(entity::get, Collectors.toList())))
                        .values());
            }
            return halves;
        }
        return new Polytope(entity.stream().map(vertices::get).toList())
                .facets().stream()
                        .map(facet ->
                                facet.vertices().stream().map(vertices::indexOf).toList())
                        .toList();
    }

    private static int compare(List<Integer> a, List<Integer> b) {
        return Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new));
    }

    /** The regular polygon in the unit circle, with the midpoints of its sides as vertices too. */
    private static Cell dualPolygon(CellType type) {
        int count = 2 * type.size();
        Real cos = cosineOfTurnOver(type.size());
        Real sin = Rational.ONE.minus(cos.times(cos)).sqrt();
        List<Point> vertices = new ArrayList<>();
        for (Point corner = Point.of(1, 0); vertices.size() < count; ) {
            Point next = Point.of(
                    cos.times(corner.get(0)).minus(sin.times(corner.get(1))),
                    sin.times(corner.get(0)).plus(cos.times(corner.get(1))));
            vertices.add(corner);
            vertices.add(Point.mean(List.of(corner, next)));
            corner = next;
        }
        List<Integer> all = IntStream.range(0, count).boxed().toList();
        return new Cell(
                type,
                vertices,
                List.of(
                        Subsets.of(all, 1),
                        all.stream().map(i -> List.of(i, (i + 1) % count)).toList(),
                        List.of(all)));
    }

    /** cos(2 pi / n), as the greatest root of its minimal polynomial. */
    private static Real cosineOfTurnOver(int n) {
        List<Real> roots = cosines(n).roots();
        return roots.get(roots.size() - 1);
    }

    /** A polynomial whose roots are cos(2 pi j / n) for j coprime to n: the Chebyshev T(n) - 1, less those of n's divisors. */
    private static Polynomial cosines(int n) {
        Polynomial before = Polynomial.ONE;
        Polynomial chebyshev = Polynomial.variable(0);
        for (int i = 1; i < n; i++) {
            Polynomial next =
                    chebyshev.times(Polynomial.variable(0)).times(Real.of(2)).minus(before);
            before = chebyshev;
            chebyshev = next;
        }
        Polynomial rest = chebyshev.minus(Polynomial.ONE);
        for (int divisor = 1; divisor < n; divisor++) {
            if (n % divisor == 0) {
                rest = rest.divideExactly(cosines(divisor)).orElseThrow();
            }
        }
        return rest;
    }
}
