package org.unisolve.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.element.Recipe;
import org.unisolve.element.Table;
import org.unisolve.function.Shape;

/**
 * Decides whether an element is a variant of a reference. docs/verification.md gives the checks.
 *
 * @param tracesOnly stop after DefElement's four checks, which can pass a wrong element that has derivative DOFs
 * @param tolerance the relative error allowed in a floating-point table
 */
public record Verifier(boolean tracesOnly, double tolerance) {
    /** All five checks, with a tolerance that suits double precision. */
    public static final Verifier STANDARD = new Verifier(false, 1e-10);

    public Verifier {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InputException("the tolerance must lie between 0 and 1, not " + tolerance);
        }
    }

    public Verdict verify(Element element, Element reference) {
        return onCellOf(
                element.cell(),
                element.shape(),
                element.mapping(),
                reference,
                placed -> new Comparison(element, placed, tracesOnly).verdict());
    }

    /**
     * The verdict on a table, which is exact if the table is.
     *
     * @throws InputException if the points are too few to tell
     */
    public Verdict verify(Table table, Element reference) {
        return onCellOf(
                table.cell(),
                table.shape(),
                table.mapping(),
                reference,
                placed -> new TableComparison(table, placed, this).verdict());
    }

    /** Carries the reference to the other's cell and numbering, so that witnesses are in the coordinates that the user gave. */
    private static Verdict onCellOf(
            Cell cell, Shape shape, Optional<Mapping> mapping, Element reference, Function<Element, Verdict> compare) {
        if (reference.cell().match(cell).isEmpty()) {
            return wrongShape(
                    reference,
                    "the cell is " + cell.type().withArticle() + ", but the reference's is "
                            + reference.cell().type().withArticle());
        }
        boolean sameSpace = cell.geometricDimension() == reference.cell().geometricDimension();
        Function<Element, Verdict> checked = placed -> placed.shape().equals(shape)
                ? compare.apply(placed)
                : wrongShape(reference, "the values are a " + shape + ", but the reference's are a " + placed.shape());
        if (cell.equals(reference.cell()) || (sameSpace && !shape.equals(reference.shape()))) {
            return checked.apply(reference);
        }
        if (cell.coincides(reference.cell())) {
            return checked.apply(reference.renumbered(cell));
        }
        Verdict mapped = checked.apply(
                mapping.map(reference::withMapping).orElse(reference).pushForward(cell));
        if (mapped.passed() || reference.recipe().filter(Recipe::direct).isEmpty()) {
            return mapped;
        }
        // On another cell a direct element has two meanings: mapped there, or built there.
        Element built = reference.on(reference.cell().match(cell).orElseThrow().stream()
                .map(cell.points()::get)
                .toList());
        Verdict direct = checked.apply(built.renumbered(cell));
        return direct.passed()
                        || direct.reason()
                                        .orElseThrow()
                                        .compareTo(mapped.reason().orElseThrow())
                                >= 0
                ? direct
                : mapped;
    }

    private static Verdict wrongShape(Element reference, String explanation) {
        return Verdict.exact(reference.name(), Optional.of(Verdict.Failure.of(Verdict.Check.SHAPE, explanation)));
    }
}
