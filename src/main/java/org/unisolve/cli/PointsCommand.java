package org.unisolve.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.unisolve.analysis.SamplePoints;
import org.unisolve.format.Json;
import org.unisolve.format.Style;
import org.unisolve.format.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print points that are enough to verify a table of an element, one a line.")
final class PointsCommand extends Action {
    @Mixin
    OneElement target = new OneElement();

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv or json.")
    String format = "csv";

    @Mixin
    Digits digits = new Digits();

    @Override
    int run(Console console) {
        boolean json = format(format, "csv", "json", "text").equals("json");
        Style style = digits.style();
        List<List<String>> points = SamplePoints.enoughFor(target.element()).stream()
                .map(point -> point.coordinates().stream().map(style::number).toList())
                .toList();
        if (json) {
            return console.print(digits.count == null ? Json.write(points) : points);
        }
        points.forEach(
                point -> console.print(point.stream().map(TableWriter::csvField).collect(Collectors.joining(","))));
        return 0;
    }
}
