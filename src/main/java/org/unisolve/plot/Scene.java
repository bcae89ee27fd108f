package org.unisolve.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;

/** A drawing of one cell in progress, seen flat or from a fixed point in space. Later marks cover earlier ones. */
final class Scene {
    private static final double ELEVATION = Math.toRadians(22);

    final Cell cell;
    /** The length of the longest side of the cell's bounding box. */
    final double size;

    private final boolean spatial;
    private final Vec right;
    private final Vec up;
    private final double pixels;
    private final Vec centre;
    private final List<Mark> marks = new ArrayList<>();

    /** A scene in which the cell is about this many pixels across. */
    Scene(Cell cell, boolean spatial, double pixels) {
        if (cell.geometricDimension() > 3 || cell.points().stream().anyMatch(Point::isSymbolic)) {
            throw new InputException(
                    "a picture needs a cell in at most three dimensions, with numbers for its vertices");
        }
        this.cell = cell;
        this.spatial = spatial || cell.geometricDimension() == 3;
        // These angles keep the vertices of every reference cell apart, and show a graph's two axes.
        // From the angle that suits the other solids, a face of the pyramid is seen edge on.
        double azimuth =
                Math.toRadians(cell.geometricDimension() < 3 ? 30 : cell.type().matches("pyramid") ? 36 : 64);
        right = Vec.of(Math.cos(azimuth), Math.sin(azimuth));
        up = Vec.of(-right.y() * Math.sin(ELEVATION), right.x() * Math.sin(ELEVATION), Math.cos(ELEVATION));
        List<Vec> corners = corners(cell.points());
        centre = Vec.mean(corners);
        size = corners.stream()
                .flatMap(a -> corners.stream().map(a::minus))
                .mapToDouble(span -> Math.max(span.x(), Math.max(span.y(), span.z())))
                .max()
                .orElseThrow();
        this.pixels = pixels / size;
    }

    static List<Vec> corners(List<Point> points) {
        return points.stream().map(Vec::of).toList();
    }

    /** Where a point falls on the page. */
    Vec project(Vec point) {
        return direction(point.minus(centre)).times(pixels);
    }

    Vec direction(Vec vector) {
        return spatial ? Vec.of(vector.dot(right), vector.dot(up)) : Vec.of(vector.x(), vector.y());
    }

    double nearness(Vec point) {
        return point.dot(right.cross(up));
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void line(List<Vec> points, int colour, double width, boolean dashed) {
        add(new Mark.Line(points.stream().map(this::project).toList(), Mark.NONE, colour, width, dashed));
    }

    /** The outline has the colour of the fill, so that no hairline shows between neighbours. */
    void patch(List<Vec> points, int colour) {
        add(new Mark.Line(points.stream().map(this::project).toList(), colour, colour, 1, false));
    }

    /** An arrow between two points of the page. */
    void arrow(Vec tail, Vec tip, int colour, double width) {
        Vec along = tip.minus(tail)
                .unit()
                .times(Math.min(4.5 * width, 0.55 * tip.minus(tail).length()));
        Vec neck = tip.minus(along);
        Vec across = Vec.of(-along.y(), along.x()).times(0.4);
        add(new Mark.Line(List.of(tail, neck), Mark.NONE, colour, width, false));
        add(new Mark.Line(List.of(tip, neck.plus(across), neck.minus(across)), colour, Mark.NONE, 1, false));
    }

    /** What lies behind everything else: a flat cell's fill, the split, and a solid's hidden edges. */
    void background(Partition split) {
        if (cell.dimension() == 2) {
            patch(boundary(), Palette.CELL);
        }
        Set<Polytope> inner = new LinkedHashSet<>();
        for (Partition.Seam seam :
                cell.dimension() == 1 || split.isSkeleton() ? List.<Partition.Seam>of() : split.seams()) {
            inner.addAll(
                    cell.dimension() == 2 ? List.of(seam.facet()) : seam.facet().facets());
        }
        inner.stream()
                .filter(edge -> cell.entities(1).stream()
                        .noneMatch(own -> own.polytope().equals(edge)))
                .forEach(edge -> line(corners(edge.vertices()), Palette.FAINT, 0.8, false));
        cell.entities(1).stream()
                .filter(this::isHidden)
                .forEach(edge -> line(corners(edge.points()), Palette.FAINT, 1, true));
    }

    void visibleEdges() {
        cell.entities(1).stream()
                .filter(edge -> !isHidden(edge))
                .forEach(edge -> line(corners(edge.points()), Palette.INK, 1.4, false));
    }

    private List<Vec> boundary() {
        List<Vec> corners = new ArrayList<>(corners(cell.points()));
        corners.sort(Comparator.comparing(
                corner -> Math.atan2(project(corner).y(), project(corner).x())));
        return corners;
    }

    private boolean isHidden(Entity edge) {
        return cell.dimension() == 3
                && cell.entities(2).stream().filter(face -> face.contains(edge)).allMatch(face -> {
                    Vec normal = Vec.of(face.normal());
                    return nearness(normal) * normal.dot(Vec.of(face.centre()).minus(centre)) < 0;
                });
    }

    Picture picture() {
        return new Picture(marks);
    }
}
