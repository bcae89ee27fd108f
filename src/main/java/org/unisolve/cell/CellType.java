package org.unisolve.cell;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Names;

/**
 * A kind of cell.
 *
 * @param size the dimension, except for a dual polygon, where it is the number of sides
 */
public record CellType(Kind kind, int size) {
    /** Points and intervals count as simplices. */
    public enum Kind {
        SIMPLEX,
        CUBE,
        PRISM,
        PYRAMID,
        DUAL_POLYGON
    }

    public static final CellType INTERVAL = simplex(1);
    public static final CellType TRIANGLE = simplex(2);
    public static final CellType TETRAHEDRON = simplex(3);
    public static final CellType QUADRILATERAL = cube(2);
    public static final CellType HEXAHEDRON = cube(3);
    public static final CellType PRISM = new CellType(Kind.PRISM, 3);
    public static final CellType PYRAMID = new CellType(Kind.PYRAMID, 3);

    /** The seven reference cells that have names. */
    public static final List<CellType> NAMED =
            List.of(INTERVAL, TRIANGLE, QUADRILATERAL, TETRAHEDRON, HEXAHEDRON, PRISM, PYRAMID);

    public CellType {
        if (kind == Kind.DUAL_POLYGON ? size < 3 || size > Limits.POLYGON_SIDES : size < 0) {
            throw new InputException(
                    kind == Kind.DUAL_POLYGON
                            ? "a dual polygon has 3 to " + Limits.POLYGON_SIDES + " sides, not " + size
                            : "a cell cannot have a negative dimension");
        }
        if (kind == Kind.SIMPLEX || kind == Kind.CUBE) {
            Limits.check(
                    "the dimension of a " + kind.name().toLowerCase(Locale.ROOT),
                    size,
                    kind == Kind.CUBE ? Limits.CUBE_DIMENSION : Limits.SIMPLEX_DIMENSION);
        }
    }

    public static CellType simplex(int dimension) {
        return new CellType(Kind.SIMPLEX, dimension);
    }

    public static CellType cube(int dimension) {
        return new CellType(dimension < 2 ? Kind.SIMPLEX : Kind.CUBE, dimension);
    }

    public static CellType dualPolygon(int sides) {
        return new CellType(Kind.DUAL_POLYGON, sides);
    }

    /** Reads a name such as {@code tri}, {@code wedge}, {@code simplex(4)} or {@code dual-polygon(5)}. */
    public static CellType parse(String name) {
        String key = Names.key(name);
        String word = key.replaceAll("\\d{1,6}$", "");
        if (word.length() < key.length() && !name.matches(".*\\([^\\d]*-.*|.*\\d\\D+\\d.*")) {
            int size = Integer.parseInt(key.substring(word.length()));
            if (word.equals("dualpolygon")) {
                return dualPolygon(size);
            }
            if (size > 0 && (word.equals("simplex") || word.equals("cube") || word.equals("hypercube"))) {
                return word.equals("simplex") ? simplex(size) : cube(size);
            }
        }
        return switch (key) {
            case "interval", "line", "segment" -> INTERVAL;
            case "triangle", "tri" -> TRIANGLE;
            case "quadrilateral", "quad", "square" -> QUADRILATERAL;
            case "tetrahedron", "tet", "tetra" -> TETRAHEDRON;
            case "hexahedron", "hex", "hexa", "brick" -> HEXAHEDRON;
            case "prism", "wedge" -> PRISM;
            case "pyramid", "pyr" -> PYRAMID;
            default ->
                throw new InputException("unknown cell " + InputException.quote(name) + "; the cells are "
                        + NAMED.stream().map(CellType::toString).collect(Collectors.joining(", "))
                        + ", simplex(d), cube(d) and dual-polygon(n)");
        };
    }

    public int dimension() {
        return kind == Kind.DUAL_POLYGON ? 2 : size;
    }

    public boolean isSimplex() {
        return kind == Kind.SIMPLEX;
    }

    /** True of points and intervals too. */
    public boolean isCube() {
        return kind == Kind.CUBE || dimension() < 2;
    }

    /** Whether a word names this type or a class that holds it: {@code simplex}, {@code cube} or {@code dual-polygon}. */
    @Internal
    public boolean matches(String word) {
        return switch (Names.key(word)) {
            case "simplex" -> isSimplex();
            case "cube" -> isCube();
            case "dualpolygon" -> kind == Kind.DUAL_POLYGON;
            default -> equals(parse(word));
        };
    }

    /** The reference cell of this type. */
    public Cell reference() {
        return ReferenceCells.of(this);
    }

    /** The whole-number points of the reference cell scaled by n, with the first coordinate varying fastest. */
    public List<Point> grid(int n) {
        return Grids.points(this, n, 0);
    }

    /** Those points of {@link #grid} that are not on the boundary. */
    public List<Point> interiorGrid(int n) {
        return Grids.points(this, n, 1);
    }

    /** The name after "a" or "an", for messages. */
    @Internal
    public String withArticle() {
        return (equals(INTERVAL) ? "an " : "a ") + this;
    }

    @Override
    public String toString() {
        return switch (kind) {
            case SIMPLEX ->
                size <= 3
                        ? List.of("point", "interval", "triangle", "tetrahedron")
                                .get(size)
                        : "simplex(" + size + ")";
            case CUBE -> size == 2 ? "quadrilateral" : size == 3 ? "hexahedron" : "cube(" + size + ")";
            case PRISM -> "prism";
            case PYRAMID -> "pyramid";
            case DUAL_POLYGON -> "dual-polygon(" + size + ")";
        };
    }
}
