package org.unisolve.element;

import java.util.List;
import java.util.function.Function;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;

/**
 * Runs an element's definition again, on another cell or in another numbering.
 *
 * @param outline the same with the constants in place of the space, which is costly to build on a cell with symbols
 * @param onEntity the functionals of one entity alone
 * @param direct whether the element is built on each physical cell, because no push-forward keeps its functionals
 */
@Internal
public record Recipe(Builder builder, Builder outline, Function<Entity, List<Functional>> onEntity, boolean direct) {
    /** For a recipe that can make one entity's functionals only by making them all. */
    Recipe(Builder builder, Builder outline, boolean direct) {
        this(
                builder,
                outline,
                entity -> outline.build(entity.cell(), CellType::reference).functionals().stream()
                        .filter(functional -> functional.entity().equals(entity))
                        .toList(),
                direct);
    }

    /** Builds a triple on a cell, taking any test functions from reference cells that are numbered as given. */
    public interface Builder {
        Triple build(Cell cell, Function<CellType, Cell> references);
    }

    public Triple on(Cell cell) {
        return builder.build(cell, CellType::reference);
    }

    public List<Functional> functionalsOn(Cell cell) {
        return outline.build(cell, CellType::reference).functionals();
    }
}
