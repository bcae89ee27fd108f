package org.unisolve.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.cell.general.Elimination;
import org.unisolve.cell.general.FactorProduct;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.cell.map.CellMap;
import org.unisolve.cell.mesh.Tile;
import org.unisolve.element.FormalFunctionals;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Shape;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;

/**
 * The two steps of a Fortin operator, on every affine cell: facets' own DOFs correct the fluxes, and bubbles correct the moments of
 * the divergence. Velocities are in contravariant components, in which neither step depends on the cell's map.
 */
final class Fortin {
    private final ElementUnderTest velocity;
    private final Cell cell;
    private final List<Field> pressures;
    private final GeneralFrame frame;
    private final Lazy<Map<Entity, List<Field>>> nodalBasis = new Lazy<>(this::findNodalBasis);

    /** @param pressures a basis on the reference cell, whose span holds the constants */
    Fortin(ElementUnderTest velocity, List<Field> pressures) {
        this.velocity = velocity;
        this.pressures = pressures;
        cell = velocity.type.reference();
        frame = velocity.element.isDirect() ? velocity.proofs.general().frame() : velocity.proofs.newFrame();
        boolean contravariant = velocity.mapping().equals(Mapping.CONTRAVARIANT);
        if (!contravariant && !velocity.mapping().equals(Mapping.IDENTITY)) {
            throw new OutOfReach("its mapping does not commute with the divergence");
        }
    }

    /** All the velocities. */
    List<Field> velocities() {
        return velocity.element.isDirect() ? velocity.proofs.general().functions() : withDofsOn(entity -> true);
    }

    /** The velocities whose shared DOFs are zero, but for those of some entities. */
    List<Field> withDofsOn(Predicate<Entity> free) {
        Predicate<Entity> fixed = entity -> !entity.isCell() && !free.test(entity);
        if (velocity.element.isDirect()) {
            return nodalBasis.get().entrySet().stream()
                    .filter(entry -> !fixed.test(entry.getKey()))
                    .flatMap(entry -> entry.getValue().stream())
                    .toList();
        }
        List<Field> functions = onReferenceCell(fixed);
        if (velocity.mapping().equals(Mapping.CONTRAVARIANT)) {
            return functions;
        }
        GeneralFrame.Span span = frame.span(functions);
        require(span.minor());
        return span.functions();
    }

    /** The functions dual to a direct element's functionals. Without a doubtful denominator, they are so on every cell. */
    private Map<Entity, List<Field>> findNodalBasis() {
        GeneralElement general = velocity.proofs.general();
        Matrix dual = general.dofs(entity -> true);
        int size = dual.rows();
        Elimination solved =
                Elimination.of(Matrix.beside(List.of(dual.transpose(), Matrix.identity(size))), size, frame);
        List<Field> basis = combinations(
                Matrix.of(
                        size, size, (i, j) -> solved.rows().get(solved.pivots().indexOf(i), size + j)),
                general.functions());
        if (Stream.concat(
                        basis.stream().flatMap(Field::coefficients),
                        general.functionals(entity -> true).coefficients())
                .anyMatch(number -> !frame.isSurelyFinite(number))) {
            throw new OutOfReach("its basis is not shown to be continuous in the cell");
        }
        Map<Entity, List<Field>> byEntity = new LinkedHashMap<>();
        int first = 0;
        for (Map.Entry<Entity, FormalFunctionals> own : general.functionals().entrySet()) {
            byEntity.put(
                    own.getKey(), basis.subList(first, first + own.getValue().size()));
            first += own.getValue().size();
        }
        return byEntity;
    }

    private List<Field> onReferenceCell(Predicate<Entity> fixed) {
        Tile tile = velocity.tile(cell.points());
        return combinations(
                tile.dofs(tile.functionals().stream()
                                .filter(functional -> fixed.test(functional.entity()))
                                .toList())
                        .nullSpace(),
                tile.functions());
    }

    private static List<Field> combinations(Matrix weights, List<Field> functions) {
        Frame columns = new Frame(functions);
        return columns.functions(weights.times(columns.coefficients(functions)));
    }

    private void require(FactorProduct minor) {
        if (!frame.doubtful(minor).isOne()) {
            throw new OutOfReach("a rank is not shown to be the same on every cell");
        }
    }

    private boolean hasRank(Matrix matrix, int rank) {
        Elimination reduced = Elimination.of(matrix, frame);
        return reduced.rank() == rank && frame.doubtful(reduced.minor()).isOne();
    }

    /** Whether each facet's own DOFs can give it a flux. */
    boolean setsFluxes() {
        return cell.entities("facets").stream().allMatch(facet -> {
            List<Real> fluxes = withDofsOn(facet::equals).stream()
                    .map(function -> Observation.normalMoments(0)
                            .of(function, facet.polytope())
                            .get(0)
                            .constant()
                            .orElseThrow())
                    .toList();
            return hasRank(Matrix.ofRows(List.of(fluxes), fluxes.size()), 1);
        });
    }

    /** Whether the constants are the only pressures that the bubbles do not see. */
    boolean bubblesSeePressures() {
        if (pressures.size() == 1) {
            return true;
        }
        List<Field> bubbles = withDofsOn(entity -> false);
        return bubbles.size() >= pressures.size() - 1
                && hasRank(moments(bubbles.stream().map(Field::div).toList()), pressures.size() - 1);
    }

    private Matrix moments(List<Field> divergences) {
        Field weight = Field.unknown(Shape.SCALAR, cell.dimension());
        return Functional.apply(
                pressures.stream()
                        .map(q -> Functional.integral(cell.interior(), weight.times(q)))
                        .toList(),
                divergences);
    }

    /**
     * Both steps on every convex quadrilateral, for a velocity that is mapped component by component. The fluxes are as before,
     * since edges are straight.
     */
    boolean holdsOnQuadrilaterals() {
        if (!velocity.type.equals(CellType.QUADRILATERAL)
                || !velocity.mapping().equals(Mapping.IDENTITY)
                || velocity.element.origin().directIfDistorted()
                || !velocity.proofs.isNatural()
                || Stream.concat(cell.entities(1).stream(), Stream.of(cell.interior()))
                        .flatMap(entity -> withDofsOn(entity::equals).stream())
                        .flatMap(Field::coefficients)
                        .anyMatch(Real::isSymbolic)) {
            return false;
        }
        List<Field> bubbles = onReferenceCell(entity -> true);
        Field position = CellMap.vertexFunctions(cell).stream()
                .map(function -> function.times(Field.of(Proofs.generalQuadrilateral()
                        .get(CellMap.vertexFunctions(cell).indexOf(function)))))
                .reduce(Field::plus)
                .orElseThrow();
        // det J times the divergence is dv_0 ^ dy - dv_1 ^ dx.
        return pressures.size() == 1
                || (!bubbles.isEmpty()
                        && hasRank(
                                moments(bubbles.stream()
                                        .map(v -> v.get(0)
                                                .grad()
                                                .cross(position.get(1).grad())
                                                .minus(v.get(1)
                                                        .grad()
                                                        .cross(position.get(0).grad())))
                                        .toList()),
                                pressures.size() - 1));
    }
}
