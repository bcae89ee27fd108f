package org.unisolve.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
        List<List<Field>> values = element.basis().stream()
                .map(function -> split(element, function))
                .toList();
        return IntStream.range(0, mapping.parts().size())
                .mapToObj(i -> new Part(
                        mapping.parts().get(i).mapping(),
                        mapping.parts().get(i).shape(),
                        values.stream().map(each -> each.get(i)).toList()))
                .toList();
    }

    /** One function of an element, cut into the values of its parts. */
    static List<Field> split(Element element, Field function) {
        List<Field> values = new ArrayList<>();
        int offset = 0;
        for (Mapping.Part part : element.mapping().orElse(Mapping.IDENTITY).parts()) {
            values.add(function.slice(offset, part.shape()));
            offset += part.shape().size();
        }
        return values.isEmpty() ? List.of(function) : values;
    }
}
