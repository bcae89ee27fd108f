package org.unisolve.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.unisolve.base.InputException;

/** Paints a picture with Java 2D. */
final class Png {
    private static final double SCALE = 3;
    private static final double MOST_PIXELS = 40e6;

    private Png() {}

    static byte[] of(Picture picture) {
        double scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / picture.width / picture.height));
        try {
            BufferedImage image = new BufferedImage(
                    (int) (picture.width * scale), (int) (picture.height * scale), BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(scale, scale);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            picture.marks.forEach(mark -> paint(graphics, mark));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(image, "png", bytes);
            return bytes.toByteArray();
        } catch (IOException | LinkageError | InternalError e) {
            throw new InputException(
                    "this Java cannot draw a PNG, as happens where no fonts are installed; SVG and TikZ need none");
        }
    }

    private static void paint(Graphics2D graphics, Mark mark) {
        if (mark instanceof Mark.Line line) {
            Path2D path = new Path2D.Double();
            path.moveTo(line.points().get(0).x(), line.points().get(0).y());
            line.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
            if (line.fill() != Mark.NONE) {
                path.closePath();
            }
            paint(
                    graphics,
                    path,
                    line.fill(),
                    line.stroke(),
                    new BasicStroke(
                            (float) line.width(),
                            BasicStroke.CAP_ROUND,
                            BasicStroke.JOIN_ROUND,
                            1,
                            line.dashed() ? new float[] {4, 4} : null,
                            0));
        } else if (mark instanceof Mark.Disc disc) {
            double r = disc.radius();
            paint(
                    graphics,
                    new Ellipse2D.Double(disc.centre().x() - r, disc.centre().y() - r, 2 * r, 2 * r),
                    disc.fill(),
                    disc.stroke(),
                    new BasicStroke(1.5f));
        } else if (mark instanceof Mark.Text text) {
            Font font = new Font(Font.SERIF, Font.PLAIN, (int) text.size());
            Font small = font.deriveFont(0.7f * font.getSize());
            int main = graphics.getFontMetrics(font).stringWidth(text.text());
            float left = (float) text.centre().x()
                    - (main + graphics.getFontMetrics(small).stringWidth(text.subscript())) / 2f;
            float baseline = (float) (text.centre().y() + 0.35 * text.size());
            graphics.setColor(new Color(text.colour()));
            graphics.setFont(font);
            graphics.drawString(text.text(), left, baseline);
            graphics.setFont(small);
            graphics.drawString(text.subscript(), left + main, baseline + 4);
        }
    }

    private static void paint(Graphics2D graphics, java.awt.Shape shape, int fill, int stroke, BasicStroke pen) {
        if (fill != Mark.NONE) {
            graphics.setColor(new Color(fill));
            graphics.fill(shape);
        }
        if (stroke != Mark.NONE) {
            graphics.setColor(new Color(stroke));
            graphics.setStroke(pen);
            graphics.draw(shape);
        }
    }
}
