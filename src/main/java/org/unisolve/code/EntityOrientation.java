package org.unisolve.code;

import java.util.List;
import org.unisolve.analysis.Transformation;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;

/**
 * One order of the vertices of a shared edge or face, and the entity's functions when it is so ordered. Two cells agree on
 * those functions if each takes the order whose global vertex numbers come first as in a dictionary.
 *
 * @param vertices the cell's numbers for them. A quadrilateral's are a corner, its two neighbours, and the opposite corner
 * @param matrix row i gives function i of the reordered entity as a combination of the present ones
 */
@Internal
public record EntityOrientation(Entity entity, List<Integer> vertices, List<Integer> dofs, Matrix matrix) {
    /** Every order of every edge and face that has DOFs, other than the cell itself. */
    public static List<EntityOrientation> of(Element element) {
        List<Entity> entities = element.cell().entities();
        return Parallel.map(entities.size(), 10L * element.size() * element.size(), k -> of(element, entities.get(k)))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<EntityOrientation> of(Element element, Entity entity) {
        List<Integer> dofs = element.dofs(entity);
        if (entity.isCell() || entity.dimension() == 0 || dofs.isEmpty()) {
            return List.of();
        }
        if (entity.dimension() > 2) {
            throw new InputException(
                    "only edges and faces can be oriented, and " + element.name() + " has DOFs on " + entity);
        }
        return Transformation.ofEveryOrder(element, entity).entrySet().stream()
                .map(order -> new EntityOrientation(entity, order.getKey(), dofs, order.getValue()))
                .toList();
    }
}
