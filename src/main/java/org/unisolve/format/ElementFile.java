package org.unisolve.format;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unisolve.analysis.Verdict;
import org.unisolve.analysis.Verifier;
import org.unisolve.cell.Cell;
import org.unisolve.element.Element;
import org.unisolve.element.Label;
import org.unisolve.element.Table;
import org.unisolve.internal.Limits;
import org.unisolve.internal.TextFiles;

/** An element file, {@code element/1}: either formulas or a table. docs/formats.md describes it. */
public final class ElementFile {
    static final String FORMAT = "element/1";

    private final String source;
    private final @Nullable Element element;
    private final @Nullable Table table;

    ElementFile(String source, @Nullable Element element, @Nullable Table table) {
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

    /** The verdict on what the file holds. */
    public Verdict verify(Element reference, Verifier verifier) {
        return element != null
                ? verifier.verify(element, reference)
                : verifier.verify(table().orElseThrow(), reference);
    }

    @Override
    public String toString() {
        return String.valueOf(element != null ? element : table);
    }
}
