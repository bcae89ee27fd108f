package org.unisolve.cell;

import java.util.List;
import org.unisolve.base.InputException;
import org.unisolve.internal.Names;

/** The words for entities, by dimension and by codimension. */
final class EntityNames {
    private static final List<String> BY_DIMENSION = List.of("vertex", "edge", "face", "volume");
    private static final List<String> BY_CODIMENSION = List.of("cell", "facet", "ridge", "peak");

    private EntityNames() {}

    static String singular(int dimension) {
        return dimension >= 0 && dimension < BY_DIMENSION.size() ? BY_DIMENSION.get(dimension) : dimension + "-face";
    }

    static int dimension(String word, int cellDimension) {
        String key = Names.key(word)
                .replace("vertices", "vertex")
                .replace("interior", "cell")
                .replaceAll("s$", "");
        if (BY_DIMENSION.contains(key)) {
            return BY_DIMENSION.indexOf(key);
        }
        if (BY_CODIMENSION.contains(key)) {
            return cellDimension - BY_CODIMENSION.indexOf(key);
        }
        if (key.matches("\\d{1,2}(face)?")) {
            return Integer.parseInt(key.replace("face", ""));
        }
        throw new InputException("unknown kind of entity " + InputException.quote(word)
                + "; use vertex, edge, face, volume, facet, ridge, peak, cell or a dimension");
    }

    static Entity parse(Cell cell, String name) {
        String[] parts = name.strip().split("\\s*[:, ]\\s*", -1);
        int dimension = dimension(parts[0], cell.dimension());
        if (parts.length == 1 && dimension == cell.dimension()) {
            return cell.interior();
        }
        if (parts.length != 2 || !parts[1].matches("\\d{1,9}")) {
            throw new InputException(InputException.quote(name) + " does not name an entity; write it like edge:0");
        }
        if (cell.entities(dimension).isEmpty()) {
            throw new InputException(cell.type().withArticle() + " has no " + parts[0]);
        }
        return cell.entity(dimension, Integer.parseInt(parts[1]));
    }
}
