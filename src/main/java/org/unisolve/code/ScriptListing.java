package org.unisolve.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A function of Python or Julia, which returns its result. */
final class ScriptListing extends Listing {
    /** Julia is slow to compile a longer literal, so those are parsed when the file is loaded. */
    private static final int LONGEST_LITERAL = 1000;

    private final boolean python;

    ScriptListing(Code code, Signature signature) {
        super(code, signature);
        python = dialect.language() == Language.PYTHON;
    }

    @Override
    String continuation() {
        return python ? " \\" : "";
    }

    @Override
    String layout() {
        List<String> names = new ArrayList<>(signature.outputs().keySet());
        if (!python && names.size() > 2) {
            Collections.reverse(names);
        }
        return "The result is indexed [" + String.join(python ? "][" : ", ", names) + "].";
    }

    @Override
    List<String> lines() {
        Map<String, Integer> arrays = new LinkedHashMap<>(Map.of(Signature.RESULT, signature.size()));
        arrays.putAll(code.arrays);
        String call =
                signature.name() + "(" + String.join(", ", signature.inputs().keySet()) + ")";
        return python ? python(call, arrays) : julia(call, arrays);
    }

    private List<String> python(String call, Map<String, Integer> arrays) {
        List<String> inside = new ArrayList<>();
        code.tables.forEach((name, table) -> inside.addAll(literal(name + " = (", table, ")")));
        arrays.forEach((name, size) -> inside.add(name + " = [0.0] * " + size));
        inside.addAll(spell(body));
        List<Integer> extents = List.copyOf(signature.outputs().values());
        for (int k = extents.size() - 1; k > 0; k--) {
            int length = extents.subList(0, k + 1).stream().reduce(1, Math::multiplyExact);
            inside.add((k > 1 ? "out = " : "return ") + "[out[i:i + " + extents.get(k) + "] for i in range(0, " + length
                    + ", " + extents.get(k) + ")]");
        }
        List<String> lines = new ArrayList<>(used.contains("math") ? List.of("import math", "", "") : List.of());
        lines.add("def " + call + ":");
        lines.addAll(indented(inside));
        return lines;
    }

    private List<String> julia(String call, Map<String, Integer> arrays) {
        List<String> lines = new ArrayList<>();
        List<String> inside = new ArrayList<>();
        code.tables.forEach((name, table) -> {
            String head = "const " + signature.name() + "_" + name + " = ";
            String type = table.whole() ? "Int" : "Float64";
            if (table.values().length <= LONGEST_LITERAL) {
                lines.addAll(literal(head + type + "[", table, "]"));
            } else {
                lines.add(head + "parse.(" + type + ", split(\"\"\"");
                rows(table, 110).forEach(row -> lines.add(String.join(" ", row)));
                lines.add("\"\"\"))");
            }
            inside.add(name + " = " + signature.name() + "_" + name);
        });
        arrays.forEach((name, size) -> inside.add(name + " = zeros(" + size + ")"));
        // A name that is first given a value in a loop would be local to one pass.
        body.stream()
                .filter(statement -> !(statement instanceof Code.Assignment))
                .flatMap(Listing::assigned)
                .filter(code.scalars::contains)
                .distinct()
                .forEach(name -> inside.add(name + " = 0.0"));
        inside.addAll(spell(body));
        List<String> extents = new ArrayList<>(
                signature.outputs().values().stream().map(String::valueOf).toList());
        Collections.reverse(extents);
        String shaped = "reshape(out, " + String.join(", ", extents) + ")";
        inside.add("return " + (extents.size() == 2 ? "permutedims(" + shaped + ")" : shaped));
        lines.addAll(block("function " + call, inside, "end"));
        return lines;
    }
}
