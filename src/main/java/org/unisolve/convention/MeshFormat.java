package org.unisolve.convention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** The order of the nodes in the Lagrange cells of VTK and Gmsh: vertices, edges, faces, then the inside. */
enum MeshFormat {
    VTK,
    GMSH;

    private static final String SQUARE = "00 10 11 01";
    private static final String CUBE = "000 100 110 010 001 101 111 011";
    private static final String PRISM = "000 100 010 001 101 011";

    Optional<Layout> layout(CellType type) {
        boolean vtk = this == VTK;
        return Optional.ofNullable(
                switch (type.toString()) {
                    case "interval" -> Layout.of(type, "0 1");
                    case "triangle" -> Layout.of(type, "00 10 01", "01 12 20");
                    case "quadrilateral" -> Layout.of(type, SQUARE, vtk ? "01 12 32 03" : "01 12 23 30");
                    case "tetrahedron" ->
                        Layout.of(
                                type,
                                "000 100 010 001",
                                vtk ? "01 12 20 03 13 23" : "01 12 20 30 32 31",
                                vtk ? "013 231 032 021" : "021 013 032 312");
                    case "hexahedron" ->
                        vtk
                                ? Layout.of(
                                        type,
                                        CUBE,
                                        "01 12 32 03 45 56 76 47 04 15 26 37",
                                        "0374 1265 0154 3267 0123 4567")
                                : Layout.of(
                                        type,
                                        CUBE,
                                        "01 03 04 12 15 23 26 37 45 47 56 67",
                                        "0321 0154 0473 1265 2376 4567");
                    case "prism" ->
                        vtk
                                ? Layout.of(type, PRISM, "01 12 20 34 45 53 03 14 25", "012 345 0143 1254 2035")
                                : Layout.of(type, PRISM, "01 02 03 12 14 25 34 35 45", "021 345 0143 0352 1254");
                    case "pyramid" ->
                        vtk
                                ? Layout.of(
                                        type, "000 100 110 010 001", "01 12 23 30 04 14 24 34", "0321 014 124 234 304")
                                : Layout.of(
                                        type, "000 100 110 010 001", "01 03 04 12 14 23 24 34", "014 304 124 234 0321");
                    default -> null;
                });
    }

    /** The order of an element's functions: node by node, and within a node by component. */
    Optional<List<Integer>> order(Element element) {
        List<List<Integer>> numbers = NodeOrder.byComponent(element);
        List<List<Integer>> orders = new ArrayList<>();
        for (int c = 0; c < numbers.size(); c++) {
            List<Integer> own = numbers.get(c);
            NodeOrder.of(element, c, own)
                    .filter(nodes -> own.size() * numbers.size() == element.size())
                    .flatMap(nodes -> this == VTK && nodes.type().equals(CellType.PYRAMID)
                            ? byEntity(element, own)
                            : order(nodes))
                    .ifPresent(order -> orders.add(order.stream().map(own::get).toList()));
        }
        return Optional.of(orders)
                .filter(all -> all.size() == numbers.size())
                .map(all -> IntStream.range(0, element.size())
                        .mapToObj(i -> all.get(i % all.size()).get(i / all.size()))
                        .toList());
    }

    private Optional<List<Integer>> order(NodeOrder nodes) {
        boolean complete =
                nodes.nodes().size() == nodes.type().grid(nodes.degree()).size();
        return nodes.following(nodes(nodes.type(), nodes.degree()))
                .filter(order -> this == GMSH || complete || nodes.degree() <= 2);
    }

    /** VTK's pyramids have one node on each of the first 5, 13 or 19 entities. The Lagrange element of degree 2 stops at 14. */
    private Optional<List<Integer>> byEntity(Element element, List<Integer> numbers) {
        Layout layout = layout(CellType.PYRAMID).orElseThrow();
        List<Polytope> tied =
                numbers.stream().map(i -> element.entities().get(i).polytope()).toList();
        return Optional.of(layout.cell(layout.corners()).entities().stream()
                        .limit(numbers.size())
                        .map(entity -> tied.indexOf(entity.polytope()))
                        .toList())
                .filter(order -> List.of(5, 13, 14, 19).contains(numbers.size()) && !order.contains(-1));
    }

    /** The nodes of one degree, as whole-number points of our reference cell scaled by that degree. */
    List<Point> nodes(CellType type, int degree) {
        if (degree <= 0) {
            return degree < 0 ? List.of() : type.grid(0);
        }
        Layout layout = layout(type).orElseThrow();
        boolean nested = this == GMSH || type.isSimplex();
        List<Point> nodes = new ArrayList<>(layout.corners().stream()
                .map(corner -> corner.times(Real.of(degree)))
                .toList());
        for (int dimension = 1; dimension < type.dimension(); dimension++) {
            for (List<Integer> entity : layout.entities().get(dimension - 1)) {
                Point origin = layout.corners().get(entity.get(0));
                List<Point> axes = Stream.of(1, entity.size() - 1)
                        .limit(dimension)
                        .map(i -> layout.corners().get(entity.get(i)).minus(origin))
                        .toList();
                CellType kind = entity.size() == 4 ? CellType.QUADRILATERAL : CellType.simplex(dimension);
                inside(kind, degree, nested).stream()
                        .map(new AffineMap(origin.times(Real.of(degree)), axes)::apply)
                        .forEach(nodes::add);
            }
        }
        nodes.addAll(inside(type, degree, nested));
        return nodes;
    }

    /** Nested, the inner nodes are numbered as a smaller cell of the same type. Otherwise they go row by row. */
    private List<Point> inside(CellType type, int degree, boolean nested) {
        if (!nested || type.dimension() == 1) {
            return type.interiorGrid(degree);
        }
        Point step = Point.of(type.dimension(), i -> Rational.ONE);
        if (type.equals(CellType.PRISM)) {
            return nodes(CellType.TRIANGLE, degree - 3).stream()
                    .flatMap(base -> nodes(CellType.INTERVAL, degree - 2).stream()
                            .map(height -> Point.of(base.get(0), base.get(1), height.get(0))
                                    .plus(step)))
                    .toList();
        }
        return nodes(type, degree - (type.isSimplex() ? type.dimension() + 1 : type.isCube() ? 2 : 3)).stream()
                .map(step::plus)
                .toList();
    }

    /** Gmsh's coordinates run from -1 to 1, except in the directions of a simplex and up a pyramid. */
    Point place(Point corner, CellType type) {
        if (this == VTK || (type.isSimplex() && type.dimension() > 1)) {
            return corner;
        }
        IntFunction<Real> centred = i -> corner.get(i).times(Real.of(2)).minus(Rational.ONE);
        return Point.of(corner.dimension(), i -> switch (type.kind()) {
            case PRISM -> i < 2 ? corner.get(i) : centred.apply(i);
            case PYRAMID -> i < 2 ? centred.apply(i).plus(corner.get(2)) : corner.get(i);
            default -> centred.apply(i);
        });
    }
}
