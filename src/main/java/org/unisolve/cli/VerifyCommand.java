package org.unisolve.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Verdict;
import org.unisolve.analysis.Verifier;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.ElementName;
import org.unisolve.element.Element;
import org.unisolve.element.Label;
import org.unisolve.format.ElementFile;
import org.unisolve.format.Report;
import org.unisolve.internal.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Decide whether elements, tables or folders of them are variants of a reference.")
final class VerifyCommand extends Action {
    @Parameters(
            arity = "1..*",
            paramLabel = "ELEMENT",
            description = "Elements, element files, or folders of element files.")
    List<String> words = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "ELEMENT",
            description = "The reference. Without it, the catalogue element that each file names.")
    @Nullable
    String against;

    @Option(
            names = "--traces-only",
            description = "Stop after DefElement's four checks, without comparing functionals.")
    boolean tracesOnly;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The relative error allowed in a floating-point table (default 1e-10).")
    double tolerance = Verifier.STANDARD.tolerance();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json (a line each) or junit.")
    String format = "text";

    @Option(names = "--summary", description = "Print only the table by family and library.")
    boolean summaryOnly;

    @Override
    int run(Console console) {
        String chosen = format(format, "text", "json", "junit");
        Verifier verifier = new Verifier(tracesOnly, tolerance);
        List<String> names = Words.several(words);
        List<String> jobs = names.stream()
                .flatMap(name -> isFolder(name) ? filesIn(Path.of(name)).stream() : Stream.of(name))
                .toList();
        String referenceName = against;
        Optional<Element> reference = referenceName == null
                ? Optional.empty()
                : Optional.of(InputException.locating("--against", () -> Unisolve.element(referenceName)));
        Report report = new Report();
        Outcome.forEach("verifying", jobs, job -> check(job, reference, verifier), outcome -> {
            outcome.result().ifPresentOrElse(report::add, () -> {
                report.addError(outcome.job(), outcome.complaint());
                console.complain(outcome.complaint());
            });
            if (!summaryOnly && !chosen.equals("junit")) {
                outcome.result().ifPresent(entry -> console.print(chosen.equals("json") ? entry.json() : entry.text()));
            }
        });
        if (chosen.equals("junit")) {
            console.print(report.junit());
        } else if (chosen.equals("json")
                ? summaryOnly
                : summaryOnly || names.stream().anyMatch(VerifyCommand::isFolder)) {
            console.print(chosen.equals("json") ? report.jsonSummary() : (summaryOnly ? "" : "\n") + report.table());
        }
        return report.hasErrors() ? Main.BAD_INPUT : report.allPassed() ? 0 : Main.DIFFERENCE;
    }

    private static boolean isFolder(String name) {
        return new File(name).isDirectory();
    }

    private static List<String> filesIn(Path folder) {
        try (Stream<Path> paths = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            List<String> files = paths.filter(path -> !Files.isDirectory(path)
                            && !String.valueOf(path.getFileName()).startsWith("."))
                    .map(Path::toString)
                    .filter(Unisolve::isElementFile)
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException("the folder " + folder + " holds no .json files");
            }
            return files;
        } catch (IOException e) {
            throw TextFiles.failure("read", folder, e);
        } catch (UncheckedIOException e) {
            throw TextFiles.failure("read", folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private static Report.Entry check(String job, Optional<Element> reference, Verifier verifier) {
        if (Unisolve.isElementFile(job)) {
            ElementFile file = ElementFile.read(TextFiles.path(job));
            if (reference.isEmpty() && file.label().family().isEmpty()) {
                throw new InputException("it names no family, so give a reference with --against");
            }
            Verdict verdict = reference
                    .map(element -> file.verify(element, verifier))
                    .orElseGet(() -> Unisolve.verify(file, verifier));
            return new Report.Entry(job, file.label(), file.cell().type(), file.source(), verdict);
        }
        Element element = Unisolve.element(job);
        Label label = element.label();
        Element other = reference.orElseGet(() -> {
            if (Catalogue.find(label.family()).isEmpty()) {
                throw new InputException(InputException.quote(label.family())
                        + " is not in the catalogue, so give a reference with --against");
            }
            return ElementName.of(label.withVariant(""), element.cell().type()).build();
        });
        return new Report.Entry(job, label, element.cell().type(), "", verifier.verify(element, other));
    }
}
