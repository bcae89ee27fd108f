package org.unisolve.direct;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.cell.map.CellMap;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.element.Pullback;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;

/**
 * Shows that an {@link Envelope} and its {@link Constraints}, which were found on random cells, give the element's space on all cells.
 * The definition's space on a cell in symbols must lie in the envelope and satisfy the constraints. The two have the same
 * dimension, so they are then equal.
 */
record SpaceProof(Element element, Envelope envelope, Lazy<Constraints> constraints) {
    /** In products of terms. It allows a second or two. */
    private static final long WORK = 8_000_000;

    Evidence evidence() {
        try {
            return onEveryCell();
        } catch (OutOfReach notShown) {
            if (notShown.isChoice()) {
                throw noFormula(element, notShown.reason());
            }
            return onSamples();
        } catch (InputException notShown) {
            return onSamples();
        }
    }

    private Evidence onEveryCell() {
        Cell cell = element.cell();
        Mapping mapping = element.requiredMapping();
        GeneralFrame frame = new GeneralFrame(
                cell.dimension(),
                mapping.indices().stream()
                        .map(index -> index == Mapping.Index.COVARIANT)
                        .toList(),
                WORK);
        List<Field> physical = element.recipe()
                .orElseThrow()
                .builder()
                .buildThrough(cell, frame)
                .space()
                .spanningSet();
        GeneralFrame.Span span = frame.span(physical);
        // Where the last span or null space changes its rank, the element does not exist, so those minors are no
        // exception.
        CellMap map = CellMap.ofVertices(
                cell, cell.points().stream().map(frame::physical).toList());
        // The frame's own components are those of a Piola map, but for a factor that no span can see.
        boolean pulledBack = element.shape().rank() == 0 || !mapping.indices().isEmpty();
        require(
                pulledBack
                        ? span.functions()
                        : span.functions().stream()
                                .map(frame::toPhysical)
                                .map(new Pullback(map.differential(), mapping, element.shape()).inverse()::push)
                                .toList(),
                map.constantJacobian());
        return frame.exceptions().isOne()
                ? Evidence.PROVED
                : Evidence.generic("except where " + frame.exceptions()
                        + " = 0, with (x1, y1, ...), (x2, y2, ...) and so on for the columns of J");
    }

    /** Runs a definition on a cell in symbols. It runs on the reference cell, so a complaint is about the symbols. */
    static <T> T inSymbols(Element element, Supplier<T> run) {
        try {
            return run.get();
        } catch (InputException e) {
            throw noFormula(element, String.valueOf(e.getMessage()));
        }
    }

    /** Samples say nothing of a branch that none of them takes, so there must be no choice that depends on the cell. */
    private Evidence onSamples() {
        Random random = new Random(2);
        int d = element.cell().dimension();
        Supplier<List<Field>> choices = () -> element.recipe()
                .orElseThrow()
                .builder()
                .choicesOn(element.cell()
                        .withPoints(SampledSpaces.image(
                                        element.cell(),
                                        Matrix.of(
                                                d,
                                                d,
                                                (i, j) -> Real.of(random.nextInt(100, 200) + (i == j ? 200 * d : 0))),
                                        Point.of(d, i -> Real.of(random.nextInt(100))))
                                .vertices()));
        if (!choices.get().equals(choices.get())) {
            throw noFormula(element, "its definition makes a choice that depends on the cell");
        }
        // The envelope saw only cells of the reference cell's orientation.
        CellMap mirrored = SampledSpaces.image(
                element.cell(),
                Matrix.of(d, d, (i, j) -> Real.of((random.nextInt(1, 9) + (i == j ? 9 * d : 0)) * (i == 0 ? -1L : 1L))),
                Point.of(d, i -> Real.of(-3)));
        Transport transport = new Transport(element, mirrored);
        return inSymbols(element, () -> {
            require(
                    transport.pulledBack(element.recipe()
                            .orElseThrow()
                            .builder()
                            .spaceOn(transport.cell())
                            .basis()),
                    mirrored.constantJacobian());
            return Evidence.sampled(
                    "the reference space was found on random cells of either orientation, where the definition makes the same choices; a proof in symbols was out of reach");
        });
    }

    private static InputException noFormula(Element element, String cause) {
        return new InputException("no one formula was found for the basis of " + element.name() + " on every cell: "
                + cause + "; give --vertices for one cell");
    }

    private void require(List<Field> pulledBack, Matrix jacobian) {
        Matrix coordinates = envelope.coordinates(pulledBack);
        if (pulledBack.size() != element.size()
                || (envelope.functions.size() > element.size()
                        && !constraints
                                .get()
                                .at(jacobian)
                                .times(coordinates.transpose())
                                .isZero())) {
            throw new InputException("its space is not given by polynomials in J");
        }
    }
}
