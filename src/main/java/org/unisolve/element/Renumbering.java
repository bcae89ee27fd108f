package org.unisolve.element;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;

/** A change from one numbering of a cell to another, in which function i is the old function {@code order.get(i)}. */
record Renumbering(Cell from, Cell to, List<Integer> order) {
    private Entity partner(Entity entity) {
        return to.entityWith(entity.points().stream().map(to.points()::indexOf).toList())
                .orElseThrow();
    }

    /** The entities of the functions, on a cell that is numbered the new way. */
    List<Entity> entities(List<Entity> old, Cell cell) {
        Map<Entity, Entity> partners = new HashMap<>();
        return order.stream()
                .map(old::get)
                .map(entity -> partners.computeIfAbsent(from.entity(entity.dimension(), entity.index()), this::partner))
                .map(entity -> cell.entity(entity.dimension(), entity.index()))
                .toList();
    }

    Triple triple(Triple old, Cell cell) {
        List<Entity> entities =
                entities(old.functionals().stream().map(Functional::entity).toList(), cell);
        return new Triple(
                cell,
                old.space(),
                IntStream.range(0, order.size())
                        .mapToObj(i -> old.functionals().get(order.get(i)).tiedTo(entities.get(i)))
                        .toList());
    }

    Recipe recipe(Recipe old) {
        return new Recipe(
                (cell, references) -> triple(old.builder().build(inOldNumbering(cell), references), cell),
                (cell, references) -> triple(old.outline().build(inOldNumbering(cell), references), cell),
                old.direct());
    }

    Origin origin(Origin old) {
        return new Origin(
                old.direct(),
                old.directIfDistorted(),
                cell -> old.build().apply(inOldNumbering(cell)).renumbered(cell, order),
                (home, image) -> old.additions()
                        .apply(inOldNumbering(home), inOldNumbering(image))
                        .map(added -> added.entrySet().stream()
                                .collect(Collectors.toMap(each -> order.indexOf(each.getKey()), Map.Entry::getValue))),
                old.claims(),
                old.parts());
    }

    /** A cell that has been moved, or had entities turned, since it was renumbered: the same changes to the old cell. */
    private Cell inOldNumbering(Cell cell) {
        List<Integer> partners = from.match(to).orElseThrow();
        return Cell.of(
                cell.type(),
                partners.stream().map(cell.points()::get).toList(),
                IntStream.rangeClosed(0, from.dimension())
                        .mapToObj(dimension -> from.entities(dimension).stream()
                                .map(entity -> {
                                    Entity renumbered = partner(entity);
                                    List<Integer> turned = cell.entity(dimension, renumbered.index())
                                            .vertices();
                                    return entity.vertices().stream()
                                            .map(vertex -> partners.indexOf(turned.get(
                                                    renumbered.vertices().indexOf(partners.get(vertex)))))
                                            .toList();
                                })
                                .toList())
                        .toList());
    }
}
