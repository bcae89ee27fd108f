package org.unisolve.catalogue;

import java.util.Map;
import java.util.Optional;
import org.unisolve.cell.CellType;

/** A name may leave out a family's only cell or degree. When the family grows, the released name keeps its meaning. */
final class ShortNames {
    private static final Map<String, CellType> CELLS = Map.of(
            "alfeld-sorokina", CellType.TRIANGLE,
            "arnold-boffi-falk", CellType.QUADRILATERAL,
            "bogner-fox-schmitt", CellType.QUADRILATERAL,
            "bubble-enriched-lagrange", CellType.TRIANGLE,
            "mini", CellType.TRIANGLE,
            "vector-bubble-enriched-lagrange", CellType.TRIANGLE);

    private static final Map<String, CellType> AT_LOWEST_DEGREE = Map.of(
            "crouzeix-raviart", CellType.TRIANGLE,
            "nedelec1", CellType.PYRAMID,
            "raviart-thomas", CellType.PYRAMID);

    private ShortNames() {}

    static Optional<CellType> cell(Family family) {
        return Optional.ofNullable(CELLS.get(family.name())).filter(cell -> isOurs(family));
    }

    static boolean impliesLowestDegree(Family family, CellType cell) {
        return cell.equals(AT_LOWEST_DEGREE.get(family.name())) && isOurs(family);
    }

    /** A user's definition may have the same name. */
    private static boolean isOurs(Family family) {
        return Catalogue.family(family.name()).equals(family);
    }
}
