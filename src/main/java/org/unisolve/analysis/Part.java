package org.unisolve.analysis;

import java.util.ArrayList;
import java.util.List;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;

/** One part of a mixed element, or the whole of any other: every basis function, cut down to that part's values. */
record Part(Mapping mapping, Shape shape, List<Field> functions) {
    static List<Part> of(Element element) {
        Mapping mapping = element.mapping().orElse(Mapping.IDENTITY);
        if (mapping.parts().isEmpty()) {
            return List.of(new Part(mapping, element.shape(), element.basis()));
        }
        List<Part> parts = new ArrayList<>();
        int offset = 0;
        for (Mapping.Part part : mapping.parts()) {
            int first = offset;
            parts.add(new Part(
                    part.mapping(),
                    part.shape(),
                    element.basis().stream()
                            .map(function -> function.slice(first, part.shape()))
                            .toList()));
            offset += part.shape().size();
        }
        return parts;
    }
}
