package org.unisolve.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unisolve.element.Element;

/** Draws the DOFs: dots for values, hollow dots for moments, rings for derivatives, and arrows for directions. */
final class DofDiagram {
    private static final double DOT = 4;
    private static final double RING_GAP = 4;
    static final int MOST_LABELS = 120;

    private DofDiagram() {}

    static Picture of(Element element) {
        boolean solid = element.cell().geometricDimension() == 3;
        Scene scene = new Scene(
                element.cell(),
                false,
                (solid ? 240 : 200) * Math.max(1, Math.pow(element.size() / 16.0, solid ? 0.3 : 0.4)));
        scene.background(element.space().frame().partition());
        scene.visibleEdges();
        List<Glyph> glyphs = Glyph.of(element).stream()
                .sorted(Comparator.comparing(glyph -> scene.nearness(glyph.place())))
                .toList();
        Labels labels = new Labels(scene);
        Map<List<Long>, List<Glyph>> shared = new LinkedHashMap<>();
        for (Glyph glyph : glyphs) {
            Vec at = scene.project(glyph.place());
            Vec tip = tip(glyph, scene);
            draw(glyph, at, tip, scene);
            labels.avoid(glyph.twice() ? at.towards(tip, -1) : at, tip);
            shared.computeIfAbsent(
                            List.of(Math.round(tip.x()), Math.round(tip.y()), (long)
                                    glyph.entity().dimension()),
                            key -> new ArrayList<>())
                    .add(glyph);
        }
        for (List<Glyph> group : element.size() <= MOST_LABELS ? shared.values() : List.<List<Glyph>>of()) {
            Glyph first = group.get(0);
            Vec tip = tip(first, scene);
            boolean arrow = first.direction().length() > 0;
            double radius = arrow
                    ? 1
                    : DOT
                            + RING_GAP
                                    * group.stream()
                                            .mapToInt(Glyph::rings)
                                            .max()
                                            .orElse(0);
            labels.place(
                    Labels.of(group.stream().map(Glyph::dof).sorted().toList()),
                    tip,
                    radius,
                    arrow ? tip.minus(scene.project(first.place())) : tip.plus(Vec.of(0, 1)),
                    Palette.of(first.entity()));
        }
        return scene.picture();
    }

    private static Vec tip(Glyph glyph, Scene scene) {
        return scene.project(glyph.place())
                .plus(scene.direction(glyph.direction()).times(glyph.twice() ? 17 : 26));
    }

    private static void draw(Glyph glyph, Vec at, Vec tip, Scene scene) {
        int colour = Palette.of(glyph.entity());
        if (glyph.direction().length() > 0) {
            scene.arrow(at, tip, colour, 2);
        }
        if (glyph.twice()) {
            scene.arrow(at, at.towards(tip, -1), colour, 2);
        }
        if (glyph.rings() > 0) {
            scene.add(new Mark.Disc(at, DOT + RING_GAP * glyph.rings(), Mark.NONE, colour));
        }
        if (glyph.rings() == 0 || glyph.moment()) {
            scene.add(new Mark.Disc(
                    at,
                    glyph.direction().length() > 0 ? DOT - 1 : DOT,
                    glyph.moment() ? Palette.PAPER : colour,
                    colour));
        }
    }
}
