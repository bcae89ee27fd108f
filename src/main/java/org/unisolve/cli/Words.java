package org.unisolve.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.unisolve.Unisolve;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.cell.CellType;
import org.unisolve.internal.TextFiles;

/** Groups the words of a command line into names of elements. */
final class Words {
    private Words() {}

    static String one(List<String> words) {
        if (words.size() > 1 && Unisolve.isElementFile(words.get(0))) {
            throw new InputException(
                    "unexpected " + InputException.quote(words.get(1)) + " after the file " + words.get(0));
        }
        return String.join(":", words);
    }

    /** A cell, a degree or a parameter continues the name before it, and so does a word after a degree that names no family. */
    static List<String> several(List<String> words) {
        List<String> names = new ArrayList<>();
        String previous = "";
        for (String word : words) {
            boolean continues = !names.isEmpty()
                    && !word.matches(".*[:./\\\\].*")
                    && !Unisolve.isElementFile(previous)
                    && !Files.isDirectory(TextFiles.path(word))
                    && (word.matches("-?\\d+|.*=.*")
                            || isCell(word)
                            || (previous.matches("\\d+") && Catalogue.find(word).isEmpty()));
            names.add(continues ? names.remove(names.size() - 1) + ":" + word : word);
            previous = word;
        }
        return names;
    }

    static boolean isCell(String word) {
        try {
            CellType.parse(word);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
