package org.unisolve.element;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.number.Real;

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

        /** The space alone. */
        default Space spaceOn(Cell cell) {
            return build(cell, CellType::reference).space();
        }

        /**
         * The triple on every affine image of a model cell at once. It is in the model's coordinates, with physical components.
         * The functionals of each entity have the right span.
         */
        default Triple buildThrough(Cell model, GeneralFrame frame) {
            throw new OutOfReach("it has no definition to run on a cell in symbols");
        }

        /** The values that the definition compares on a cell, or takes the size or the whole part of. */
        default List<Field> choicesOn(Cell cell) {
            return List.of();
        }

        /** The same member of its family, with numbers for the symbols in its parameters. */
        default Optional<Element> withValues(Map<String, Real> values) {
            return Optional.empty();
        }
    }

    public Triple on(Cell cell) {
        return builder.build(cell, CellType::reference);
    }

    public List<Functional> functionalsOn(Cell cell) {
        return outline.build(cell, CellType::reference).functionals();
    }
}
