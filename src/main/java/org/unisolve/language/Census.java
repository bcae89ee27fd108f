package org.unisolve.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.unisolve.base.InputException;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.grammar.DefinitionParser.*;

/** Counts the functions of a family's members on one cell, with far less work than building them. */
public record Census(Definition definition, CellType cell, Function<String, Optional<Definition>> families) {
    /**
     * The number of functions in the default variant, or nothing if their values cannot have this shape. A number does
     * not prove that they have it.
     */
    public OptionalInt size(int degree, Map<String, List<Integer>> parameters, Shape shape) {
        if (!definition.clauses(MixedContext.class).isEmpty()
                && (shape.rank() != 1 || shape.size() <= cell.dimension())) {
            return OptionalInt.empty();
        }
        Build build = build(degree, parameters);
        if (definition.clauses(SpaceContext.class).isEmpty()) {
            Element element = build.element();
            return element.shape().equals(shape) ? OptionalInt.of(element.size()) : OptionalInt.empty();
        }
        // The costly spaces, those in pieces, belong to direct elements and to those of a few degrees.
        if (!definition.clauses(DirectContext.class).isEmpty()
                || definition.degrees(cell).highest().isPresent()
                || !definition.parameters().isEmpty()) {
            try {
                return OptionalInt.of(build.outline(shape).functionals().size());
            } catch (InputException e) {
                // Its functionals make no sense for such values.
                return OptionalInt.empty();
            }
        }
        Space space = Evaluator.as(
                definition.only(SpaceContext.class, "space").expression(), build.top(), build.top()::space);
        return space.shape().equals(shape) ? OptionalInt.of(space.dimension()) : OptionalInt.empty();
    }

    /** How many numbers each parameter takes, leaving out those that take none. */
    public Map<String, Integer> parameterLengths(int degree) {
        Map<String, Integer> lengths = new TreeMap<>();
        for (ParameterContext clause : definition.clauses(ParameterContext.class)) {
            lengths.put(
                    clause.NAME().getText(),
                    Evaluator.evaluate(
                                    clause.expression(), build(degree, Map.of()).top())
                            .items()
                            .size());
        }
        lengths.values().removeIf(length -> length == 0);
        return lengths;
    }

    private Build build(int degree, Map<String, List<Integer>> parameters) {
        return new Build(
                new Session(families, CellType::reference),
                new Request(definition, cell, degree, definition.variant("", cell), parameters),
                cell.reference());
    }
}
