package org.unisolve.format;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unisolve.analysis.Verdict;
import org.unisolve.analysis.Verifier;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.ElementName;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;
import org.unisolve.element.Label;
import org.unisolve.element.Table;
import org.unisolve.internal.Limits;
import org.unisolve.internal.TextFiles;

/** An element file, {@code element/1}: either formulas or a table. docs/formats.md describes it. */
public final class ElementFile {
    static final String FORMAT = "element/1";

    /** The variant that keeps DefElement's functions where ours deliberately differ. */
    private static final String PUBLISHED = "published";

    private final String source;
    private final @Nullable Element element;
    private final @Nullable Table table;

    /** Whether a formula holds a decimal that is long enough to have been rounded. */
    private final boolean rounded;

    ElementFile(String source, @Nullable Element element, @Nullable Table table, boolean rounded) {
        this.rounded = rounded;
        this.source = source;
        this.element = element;
        this.table = table;
    }

    public static ElementFile read(Path file) {
        return parse(file.toString(), TextFiles.read(file, Limits.FILE_BYTES));
    }

    /** Reads the text of a file. Messages give {@code place} as its name. */
    public static ElementFile parse(String place, String text) {
        return ElementReader.read(place, text);
    }

    /** The element file of an element. */
    public static String write(Element element) {
        return write(element, Map.of());
    }

    /** The same with more keys, whose values are strings, numbers, lists and maps. */
    public static String write(Element element, Map<String, Object> extra) {
        return ElementWriter.write(element, extra);
    }

    /** Who wrote the file, or nothing. */
    public String source() {
        return source;
    }

    /** The element, if the file holds formulas. */
    public Optional<Element> element() {
        return Optional.ofNullable(element);
    }

    /** The table, if the file holds one. */
    public Optional<Table> table() {
        return Optional.ofNullable(table);
    }

    public Label label() {
        return element != null ? element.label() : table().orElseThrow().label();
    }

    public Cell cell() {
        return element != null ? element.cell() : table().orElseThrow().cell();
    }

    /** The verdict on what the file holds. If it fails, and holds DefElement's functions where ours correct them, a note says so. */
    public Verdict verify(Element reference, Verifier verifier) {
        Verdict verdict = compare(reference, verifier);
        return verdict.passed()
                ? verdict
                : publishedNote(reference, verifier).map(verdict::withNote).orElse(verdict);
    }

    private Optional<String> publishedNote(Element reference, Verifier verifier) {
        Label label = reference.label().withVariant(PUBLISHED);
        CellType type = reference.cell().type();
        Optional<Family> family = Catalogue.find(label.family())
                .filter(found -> found.variants(type).contains(PUBLISHED) && !label.equals(reference.label()));
        try {
            return family.filter(found -> compare(ElementName.of(label, type).build(), verifier)
                            .passed())
                    .map(found -> "it matches the published functions, " + label.name(type) + ". "
                            + found.aboutVariant(PUBLISHED, type));
        } catch (InputException e) {
            // The points may be enough to fail against one element, and too few to pass against the other.
            return Optional.empty();
        }
    }

    private Verdict compare(Element reference, Verifier verifier) {
        if (element == null) {
            return verifier.verify(table().orElseThrow(), reference);
        }
        return rounded ? verifier.verifyRounded(element, reference) : verifier.verify(element, reference);
    }

    @Override
    public String toString() {
        return String.valueOf(element != null ? element : table);
    }
}
