package org.unisolve.format;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unisolve.analysis.Verdict;
import org.unisolve.analysis.Verifier;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.ElementName;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Label;
import org.unisolve.element.Table;
import org.unisolve.function.Field;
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

    private final boolean tied;

    ElementFile(String source, @Nullable Element element, @Nullable Table table, boolean rounded, boolean tied) {
        this.tied = tied;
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
        return ElementReader.read(place, text, true);
    }

    /** The same for a file that may have no DOF map. */
    @Internal
    public static ElementFile parseBare(String place, String text) {
        return ElementReader.read(place, text, false);
    }

    @Internal
    public static ElementFile of(Element element) {
        return new ElementFile("", element, null, false, true);
    }

    /** Formulas without a DOF map, which may have had their coefficients rounded. */
    @Internal
    public static ElementFile bare(Cell cell, List<Field> functions, boolean rounded) {
        Element element = Element.ofBasis(cell, functions, Collections.nCopies(functions.size(), cell.interior()));
        return new ElementFile("", element, null, rounded, false);
    }

    /** A table without a DOF map. */
    @Internal
    public static ElementFile bare(Table table) {
        return new ElementFile("", null, table, false, false);
    }

    /** Whether there is a DOF map. Without one, every function stands tied to the cell. */
    @Internal
    public boolean isTied() {
        return tied;
    }

    @Internal
    public boolean isRounded() {
        return rounded;
    }

    /** The same with a DOF map. */
    @Internal
    public ElementFile tiedTo(List<Entity> entities) {
        if (element != null) {
            Element retied = Element.ofBasis(cell(), element.basis(), entities).withLabel(label());
            return new ElementFile(
                    source, element.mapping().map(retied::withMapping).orElse(retied), null, rounded, true);
        }
        Table old = table().orElseThrow();
        return new ElementFile(
                source,
                null,
                new Table(
                        label(),
                        cell(),
                        old.shape(),
                        entities,
                        old.mapping(),
                        old.points(),
                        old.values(),
                        old.exact(),
                        old.derivatives()),
                false,
                true);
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
