package org.unisolve.plot;

import java.util.stream.Collectors;

/** Writes a picture as SVG. */
final class Svg {
    private Svg() {}

    static String of(Picture picture) {
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + picture.width + "\" height=\"" + picture.height
                        + "\" viewBox=\"0 0 " + picture.width + " " + picture.height
                        + "\" fill=\"none\" stroke-linejoin=\"round\" stroke-linecap=\"round\" font-family=\"Georgia, serif\" text-anchor=\"middle\">\n");
        for (Mark mark : picture.marks) {
            if (mark instanceof Mark.Line line) {
                svg.append("<path d=\"M")
                        .append(line.points().stream()
                                .map(point -> Picture.decimal(point.x()) + " " + Picture.decimal(point.y()))
                                .collect(Collectors.joining(" ")))
                        .append(line.fill() == Mark.NONE ? "\"" : "z\"")
                        .append(paint(line.fill(), line.stroke(), line.width()))
                        .append(line.dashed() ? " stroke-dasharray=\"4 4\"/>\n" : "/>\n");
            } else if (mark instanceof Mark.Disc disc) {
                svg.append("<circle")
                        .append(attribute("cx", disc.centre().x()))
                        .append(attribute("cy", disc.centre().y()))
                        .append(attribute("r", disc.radius()))
                        .append(paint(disc.fill(), disc.stroke(), 1.5))
                        .append("/>\n");
            } else if (mark instanceof Mark.Text text) {
                svg.append("<text")
                        .append(attribute("x", text.centre().x()))
                        .append(attribute("y", text.centre().y() + 0.35 * text.size()))
                        .append(attribute("font-size", text.size()))
                        .append(paint(text.colour(), Mark.NONE, 1))
                        .append('>')
                        .append(text.text())
                        .append(
                                text.subscript().isEmpty()
                                        ? ""
                                        : "<tspan dy=\"4\" font-size=\"70%\">" + text.subscript() + "</tspan>")
                        .append("</text>\n");
            }
        }
        return svg + "</svg>\n";
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + Picture.decimal(value) + "\"";
    }

    private static String paint(int fill, int stroke, double width) {
        return colour("fill", fill)
                + colour("stroke", stroke)
                + (stroke == Mark.NONE || width == 1 ? "" : attribute("stroke-width", width));
    }

    private static String colour(String name, int colour) {
        return colour == Mark.NONE
                ? ""
                : " " + name + "=\"#" + Integer.toHexString(0x1000000 | colour).substring(1) + "\"";
    }
}
