package org.unisolve.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.analysis.Continuity.Trace;
import org.unisolve.base.Evidence;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.cell.general.Elimination;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.check.SampleMeshes.Neighbour;
import org.unisolve.element.Element;
import org.unisolve.element.FormalFunctionals;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.polynomial.Monomial;

/** Proofs of the patch test, on patches of any valence, for an element that does not conform. */
final class Consistency {
    private final ElementUnderTest subject;
    private final Element element;
    private final Proofs proofs;
    private final Cell reference;
    private final Neighbour neighbour;

    Consistency(ElementUnderTest subject, Neighbour neighbour) {
        this.subject = subject;
        this.neighbour = neighbour;
        element = subject.element;
        proofs = subject.proofs;
        reference = subject.type.reference();
    }

    /** By the first of the arguments that applies. */
    Evidence ofPatchTest(int order, int degree, boolean distorted) {
        Evidence byFacets = byFacets(order, degree, distorted);
        if (Argument.isShown(byFacets) || degree > order || (distorted && subject.isDefinedWhenDistorted())) {
            return byFacets;
        }
        return Stream.<Supplier<Evidence>>of(() -> order == 1 ? byCells() : byFacets, () -> onWholePatches(order))
                .map(Supplier::get)
                .filter(Argument::isShown)
                .findFirst()
                .orElse(byFacets);
    }

    /**
     * Each facet's part of the test is the same from both sides. Derivatives of order j of the test function meet derivatives of
     * order 2m - 1 - j of the polynomial there.
     */
    Evidence byFacets(int order, int degree, boolean distorted) {
        // A distorted quadrilateral's edges are straight, and its map is affine along each.
        boolean carriesOver = order == 1
                && subject.type.equals(CellType.QUADRILATERAL)
                && subject.mapping().equals(Mapping.IDENTITY)
                && !element.origin().directIfDistorted()
                && proofs.isNatural()
                && isInOnePiece();
        return IntStream.range(0, order)
                .filter(j -> degree >= 2 * order - 1 - j)
                .mapToObj(j -> {
                    int tested = degree - (2 * order - 1 - j);
                    return proofs.agreement(
                            List.of("moments", j, tested),
                            neighbour,
                            Observation.moments(j, tested),
                            distorted && !carriesOver);
                })
                .reduce(Evidence.PROVED, Evidence::and);
    }

    /** That the normal parts of jumps are orthogonal to linear functions, on affine cells. */
    Evidence normalMoments() {
        return proofs.isSeenInModelComponents(Trace.NORMAL)
                ? proofs.agreement("normal moments", neighbour, Observation.normalMoments(1), false)
                : Evidence.sampled("its mapping does not keep the normal part");
    }

    private boolean isInOnePiece() {
        return element.space().frame().partition().isWhole();
    }

    /**
     * As Wilson's element passes: the functions tied to the boundary have jumps of mean zero and hold the constants, and each of
     * the others has a gradient of mean zero.
     */
    private Evidence byCells() {
        return proofs.by(List.of("cells", neighbour), "its inner functions do not cancel", () -> {
            List<Integer> inner = element.isDirect() ? List.of() : element.dofs(reference.interior());
            if (inner.isEmpty() || inner.size() == element.size() || !isInOnePiece() || !proofs.hasNeighbours()) {
                return false;
            }
            List<Field> outer = element.basis(IntStream.range(0, element.size())
                    .filter(i -> !inner.contains(i))
                    .boxed()
                    .toList());
            GeneralElement first = proofs.mapped(outer, reference);
            return integrals(element.basis(inner), reference, 1).isZero()
                    && first.holds(Reproduction.monomials(subject, 0))
                    && GeneralElement.reordered(reference).stream()
                            .allMatch(cell ->
                                    first.holds(proofs.mapped(outer, cell).functions()))
                    && proofs.neighbours(neighbour).stream()
                            .map(cell -> proofs.mapped(outer, cell))
                            .allMatch(other -> new GeneralPair(first, other).agrees(Observation.moments(0, 0)));
        });
    }

    /**
     * The test to degree m asks only that the derivatives of order m integrate to zero. If facets alone have shared DOFs, two cells
     * carry each function. On a grid, every patch is an affine image of one with symbols for its widths.
     */
    private Evidence onWholePatches(int order) {
        return proofs.by(List.of("patches", order, neighbour), "its residuals do not cancel", () -> {
            int d = reference.dimension();
            if (!proofs.hasNeighbours()) {
                return false;
            }
            FormalFunctionals belowFacets = proofs.general().functionals(entity -> entity.dimension() < d - 1);
            if (belowFacets.size() == 0) {
                return proofs.neighbours(neighbour).stream().allMatch(cell -> cancels(List.of(reference, cell), order));
            }
            return neighbour == Neighbour.ON_GRID
                    && cancels(
                            IntStream.range(0, 1 << d)
                                    .mapToObj(bits -> GeneralElement.moved(
                                            reference,
                                            p -> Point.of(
                                                    d,
                                                    i -> (bits >> i) % 2 == 0
                                                            ? p.get(i)
                                                            : p.get(i)
                                                                    .times(SymbolicNumbers.of("r_" + (i + 1)))
                                                                    .negate())))
                                    .toList(),
                            order);
        });
    }

    private boolean cancels(List<Cell> cells, int order) {
        List<GeneralElement> patch = cells.stream().map(proofs::on).toList();
        GeneralFrame frame = patch.get(0).frame();
        int size = patch.get(0).functions().size();
        List<Matrix> conditions = new ArrayList<>();
        for (GeneralElement own : patch) {
            for (Entity facet : own.cell().entities("facets")) {
                List<GeneralElement> sides = patch.stream()
                        .filter(side -> side.cell().points().containsAll(facet.points()))
                        .toList();
                if (sides.stream().skip(1).anyMatch(side -> !sides.get(0).sharesFunctionals(side))) {
                    return false;
                }
                FormalFunctionals shared = own.functionals(facet::contains);
                conditions.add(Matrix.beside(patch.stream()
                        .map(side -> sides.contains(side)
                                ? shared.apply(side.cell(), side.functions())
                                        .times(Real.of(sides.indexOf(side) == 0 ? 1 : -1))
                                : Matrix.of(shared.size(), size, (i, j) -> Rational.ZERO))
                        .toList()));
            }
        }
        return Elimination.of(Matrix.above(conditions), frame)
                .spans(
                        Matrix.beside(patch.stream()
                                .map(side -> integrals(side.functions(), side.cell(), order))
                                .toList()),
                        frame);
    }

    /** A row for each component of each derivative of one order, and a column for each function. */
    private Matrix integrals(List<Field> functions, Cell cell, int order) {
        Field unknown = Field.unknown(element.shape(), cell.dimension());
        return Functional.apply(
                Monomial.upTo(cell.dimension(), order).stream()
                        .filter(orders -> orders.degree() == order)
                        .flatMap(orders -> unknown.diff(orders).scalars().stream())
                        .map(form -> Functional.integral(cell.interior(), form))
                        .toList(),
                functions);
    }

    /** That joined functions cannot jump by a polynomial of degree below m, across a facet or a seam. */
    Evidence ofWeakContinuity(int order, boolean distorted) {
        if (order == 1 && Argument.isShown(byFacets(1, 1, distorted))) {
            return Evidence.PROVED;
        }
        Evidence affine = proofs.by(
                List.of("weak continuity", order),
                "its shared DOFs are not shown to rule out jumps of zero energy",
                () -> {
                    GeneralElement general = proofs.general();
                    List<Field> polynomials = IntStream.range(0, order)
                            .mapToObj(degree -> Reproduction.monomials(subject, degree))
                            .flatMap(List::stream)
                            .toList();
                    Elimination seen = Elimination.of(
                            general.functionals(reference.entities("facets").get(0)::contains)
                                    .apply(reference, polynomials),
                            general.frame());
                    return proofs.hasNeighbours()
                            // Reduced functionals without a pole lie in the span of the true ones on every cell.
                            && general.functionals(reference.entities("facets").get(0)::contains)
                                    .coefficients()
                                    .allMatch(general.frame()::isSurelyFinite)
                            && seen.rank() == polynomials.size()
                            && general.frame().doubtful(seen.minor()).isOne()
                            && general.agreesAcrossSeams(Observation.moments(0, 0))
                            && general.agreesAcrossSeams(Observation.moments(order - 1, 0));
                });
        return distorted && subject.isDefinedWhenDistorted() ? affine.and(Argument.AFFINE_ONLY) : affine;
    }
}
