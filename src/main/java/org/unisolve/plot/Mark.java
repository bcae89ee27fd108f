package org.unisolve.plot;

import java.util.List;
import java.util.function.UnaryOperator;

/** One thing drawn on a page. Lengths are in pixels, and colours are 0xRRGGBB or {@link #NONE}. */
sealed interface Mark {
    int NONE = -1;

    /** A line through points, closed if it is filled. */
    record Line(List<Vec> points, int fill, int stroke, double width, boolean dashed) implements Mark {
        @Override
        public Mark moved(UnaryOperator<Vec> move) {
            return new Line(points.stream().map(move).toList(), fill, stroke, width, dashed);
        }

        @Override
        public List<Vec> extent() {
            return points;
        }
    }

    record Disc(Vec centre, double radius, int fill, int stroke) implements Mark {
        @Override
        public Mark moved(UnaryOperator<Vec> move) {
            return new Disc(move.apply(centre), radius, fill, stroke);
        }

        @Override
        public List<Vec> extent() {
            return box(centre, radius, radius);
        }
    }

    /** Centred text of our own, never a user's: a label and its subscript. */
    record Text(Vec centre, String text, String subscript, double size, int colour) implements Mark {
        @Override
        public Mark moved(UnaryOperator<Vec> move) {
            return new Text(move.apply(centre), text, subscript, size, colour);
        }

        @Override
        public List<Vec> extent() {
            return box(centre, 0.3 * size * (text.length() + subscript.length()), 0.6 * size);
        }
    }

    Mark moved(UnaryOperator<Vec> move);

    /** Points whose bounding box holds the mark. */
    List<Vec> extent();

    private static List<Vec> box(Vec centre, double across, double up) {
        return List.of(centre.minus(Vec.of(across, up)), centre.plus(Vec.of(across, up)));
    }
}
