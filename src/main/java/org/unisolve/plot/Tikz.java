package org.unisolve.plot;

import java.util.stream.Collectors;

/** Writes a picture as TikZ. */
final class Tikz {
    private static final double POINTS_A_PIXEL = 0.6;

    private Tikz() {}

    static String of(Picture picture) {
        StringBuilder tikz = new StringBuilder("\\begin{tikzpicture}[x=" + POINTS_A_PIXEL + "pt, y=-" + POINTS_A_PIXEL
                + "pt, line join=round, line cap=round]\n");
        for (Mark mark : picture.marks) {
            if (mark instanceof Mark.Line line) {
                tikz.append(path(line.fill(), line.stroke(), line.width(), line.dashed()))
                        .append(line.points().stream().map(Tikz::point).collect(Collectors.joining(" -- ")))
                        .append(line.fill() == Mark.NONE ? ";\n" : " -- cycle;\n");
            } else if (mark instanceof Mark.Disc disc) {
                tikz.append(path(disc.fill(), disc.stroke(), 1.5, false))
                        .append(point(disc.centre()))
                        .append(" circle[radius=")
                        .append(length(disc.radius()))
                        .append("];\n");
            } else if (mark instanceof Mark.Text text) {
                String label = text.text().replace("\u03C6", "\\phi").replace("\u2013", "\\mbox{--}")
                        + (text.subscript().isEmpty() ? "" : "_{" + text.subscript() + "}");
                tikz.append("\\node[text=")
                        .append(colour(text.colour()))
                        .append(", font=")
                        .append(text.size() > 14 ? "\\normalsize" : "\\scriptsize")
                        .append("] at ")
                        .append(point(text.centre()))
                        .append(" {$")
                        .append(label)
                        .append("$};\n");
            }
        }
        return tikz + "\\end{tikzpicture}\n";
    }

    private static String path(int fill, int stroke, double width, boolean dashed) {
        return "\\path[" + (fill == Mark.NONE ? "" : "fill=" + colour(fill) + ", ")
                + (stroke == Mark.NONE ? "" : "draw=" + colour(stroke) + ", ") + (dashed ? "dashed, " : "")
                + "line width=" + length(width) + "] ";
    }

    private static String length(double pixels) {
        return Picture.decimal(pixels * POINTS_A_PIXEL) + "pt";
    }

    private static String point(Vec point) {
        return "(" + Picture.decimal(point.x()) + "," + Picture.decimal(point.y()) + ")";
    }

    private static String colour(int rgb) {
        return "{rgb,255:red," + (rgb >> 16) + ";green," + (rgb >> 8 & 255) + ";blue," + (rgb & 255) + "}";
    }
}
