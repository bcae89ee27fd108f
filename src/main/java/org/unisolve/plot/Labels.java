package org.unisolve.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Places labels near what they name, each where it covers the least. */
final class Labels {
    private static final double SIZE = 12;

    private final Scene scene;
    private final List<Vec> taken = new ArrayList<>();

    Labels(Scene scene) {
        this.scene = scene;
        scene.cell.entities(1).stream()
                .map(edge -> Scene.corners(edge.points()))
                .forEach(ends -> avoid(scene.project(ends.get(0)), scene.project(ends.get(1))));
    }

    /** Keeps later labels off a line of the page. */
    void avoid(Vec from, Vec to) {
        int steps = 1 + (int) (to.minus(from).length() / 5);
        IntStream.rangeClosed(0, steps).forEach(i -> taken.add(from.towards(to, (double) i / steps)));
    }

    /** Writes a label at least a distance from an anchor, preferring one direction. */
    void place(String text, Vec anchor, double distance, Vec preferred, int colour) {
        double half = 0.29 * SIZE * text.length();
        Function<Vec, Vec> position =
                way -> anchor.plus(Vec.of(way.x() * (distance + half + 2), way.y() * (distance + SIZE / 2 + 2)));
        Vec best = IntStream.range(0, 16)
                .mapToObj(i -> Vec.of(Math.cos(i * Math.PI / 8), Math.sin(i * Math.PI / 8)))
                .min(Comparator.comparing(way -> crowding(position.apply(way), half) - 0.5 * way.dot(preferred.unit())))
                .map(position)
                .orElseThrow();
        for (int weight = 0; weight < 3; weight++) {
            avoid(best.minus(Vec.of(half, 0)), best.plus(Vec.of(half, 0)));
        }
        scene.add(new Mark.Text(best, text, "", SIZE, colour));
    }

    private long crowding(Vec centre, double half) {
        return taken.stream()
                .filter(point ->
                        Math.abs(point.x() - centre.x()) < half + 3 && Math.abs(point.y() - centre.y()) < SIZE * 0.75)
                .count();
    }

    /** Numbers with runs shortened, as in 0–5,9. */
    static String of(List<Integer> numbers) {
        StringJoiner text = new StringJoiner(",");
        for (int start = 0, end = 0; start < numbers.size(); start = ++end) {
            while (end + 1 < numbers.size() && numbers.get(end + 1) == numbers.get(end) + 1) {
                end++;
            }
            text.add(
                    end == start
                            ? numbers.get(start).toString()
                            : numbers.get(start) + (end == start + 1 ? "," : "\u2013") + numbers.get(end));
        }
        return text.toString();
    }
}
