package org.unisolve.catalogue;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.catalogue.language.Definition;
import org.unisolve.cell.CellType;
import org.unisolve.element.Mapping;
import org.unisolve.function.Shape;
import org.unisolve.internal.Lazy;
import org.unisolve.internal.Names;
import org.unisolve.internal.Prepared;
import org.unisolve.internal.TextFiles;

/** The built-in families. Each is parsed only when it is first used. */
public final class Catalogue {
    private static final Lazy<List<String>> NAMES =
            new Lazy<>(() -> TextFiles.resource("catalogue/index").lines().toList());
    private static final Lazy<Map<String, String>> ALIASES =
            new Lazy<>(() -> Prepared.read("aliases", Catalogue::readAliases).orElseGet(Catalogue::scanAliases));
    private static final Map<String, Family> PARSED = new ConcurrentHashMap<>();

    private static final Lazy<Map<String, String>> BY_KEY = new Lazy<>(() -> {
        Map<String, String> names = new HashMap<>();
        NAMES.get().forEach(name -> names.put(Names.key(name), name));
        return names;
    });

    private Catalogue() {}

    public static List<Family> families() {
        return NAMES.get().stream().map(Catalogue::parsed).toList();
    }

    /**
     * The families on a cell, less some whose values cannot have a shape. Their lines are read before they are parsed,
     * since parsing them all takes longer than most commands do. A test compares the two.
     */
    @Internal
    public static List<Family> families(CellType cell, Shape shape) {
        return NAMES.get().stream()
                .filter(name -> text(name).lines().allMatch(line -> allows(line, cell, shape)))
                .map(Catalogue::parsed)
                .filter(family -> family.supports(cell))
                .toList();
    }

    private static boolean allows(String line, CellType cell, Shape shape) {
        if (line.startsWith("  cells ")) {
            return Stream.of(line.substring("  cells ".length()).split(",")).anyMatch(cell::matches);
        }
        int indices = line.startsWith("  mapping ") && !line.startsWith("  mapping form")
                ? Mapping.of(line.substring("  mapping ".length())).indices().size()
                : 0;
        return indices == 0 || shape.extents().equals(Collections.nCopies(indices, cell.dimension()));
    }

    /** The family with a name or alias, in any letter case, with any dashes, and with or without accents. */
    public static Family family(String name) {
        return find(name).orElseThrow(() -> {
            Map<String, String> all = new LinkedHashMap<>();
            NAMES.get().forEach(each -> all.put(each, each));
            ALIASES.get().forEach(all::putIfAbsent);
            List<String> near = Names.nearest(name, all.keySet()).stream()
                    .map(all::get)
                    .distinct()
                    .toList();
            return new InputException("unknown family " + InputException.quote(name)
                    + (near.isEmpty()
                            ? "; 'unisolve list' shows them all"
                            : "; did you mean " + String.join(" or ", near) + "?"));
        });
    }

    public static Optional<Family> find(String name) {
        String key = Names.key(name);
        return Optional.ofNullable(BY_KEY.get().get(key))
                .or(() -> Optional.ofNullable(ALIASES.get().get(key)))
                .map(Catalogue::parsed);
    }

    private static Family parsed(String name) {
        return PARSED.computeIfAbsent(name, key -> Family.parse(name + ".element", text(name)));
    }

    private static String text(String name) {
        return TextFiles.resource("catalogue/" + name + ".element");
    }

    /** The parsed definitions and the table of aliases, for the build to store. */
    @Internal
    public static Map<String, byte[]> prepared() {
        Map<String, byte[]> files =
                Definition.prepared(families().stream().map(Family::definition).toList());
        Map<String, String> aliases = scanAliases();
        files.put("aliases", Prepared.encode(out -> {
            out.writeShort(aliases.size());
            for (Map.Entry<String, String> alias : aliases.entrySet()) {
                out.writeUTF(alias.getKey());
                out.writeUTF(alias.getValue());
            }
        }));
        return files;
    }

    private static Map<String, String> readAliases(DataInputStream in) throws IOException {
        Map<String, String> aliases = new LinkedHashMap<>();
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            aliases.put(in.readUTF(), in.readUTF());
        }
        return aliases;
    }

    /** Reads titles and aliases off their lines, which is far quicker than parsing every file. A test compares the two. */
    private static Map<String, String> scanAliases() {
        Map<String, String> aliases = new LinkedHashMap<>();
        for (String name : NAMES.get()) {
            String text = text(name);
            for (String line : text.substring(0, text.indexOf("\n  cells ")).split("\n")) {
                if (line.startsWith("element ")) {
                    aliases.put(Names.key(line.substring(line.indexOf('"'))), name);
                } else if (line.startsWith("  alias ")) {
                    int end = line.contains(" for ") ? line.lastIndexOf(" for ") : line.length();
                    for (String alias : line.substring("  alias ".length(), end).split(",")) {
                        aliases.put(Names.key(alias), name);
                    }
                }
            }
        }
        return aliases;
    }
}
