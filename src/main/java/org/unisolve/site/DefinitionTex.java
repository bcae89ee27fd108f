package org.unisolve.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.tree.ParseTree;
import org.unisolve.catalogue.Family;
import org.unisolve.grammar.DefinitionParser.*;
import org.unisolve.language.Definition;

/** Typesets the clauses of a definition from its parse tree, so that a page says what is run. */
final class DefinitionTex {
    private static final Map<String, String> WORDS = Map.of(
            "X",
            "\\boldsymbol{x}",
            "n",
            "\\boldsymbol{n}",
            "t",
            "\\boldsymbol{t}",
            "lambda",
            "\\lambda",
            "<=",
            "\\le",
            ">=",
            "\\ge",
            "!=",
            "\\ne",
            "==",
            "=",
            "in",
            "\\in");
    private static final Map<String, String> SPACES = Map.of("P", "P", "Q", "Q", "homogeneous", "H");

    private DefinitionTex() {}

    /** A heading and a formula for each clause that says something mathematical. */
    static List<Map.Entry<String, String>> of(Family family) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        for (ClauseContext clause :
                new Definition(family.name(), family.source()).tree().clause()) {
            if (clause instanceof LetContext let) {
                BindingContext binding = let.binding();
                String parameters = binding.parameters.stream()
                        .map(token -> name(token.getText()))
                        .collect(Collectors.joining(", "));
                lines.add(Map.entry(
                        "Let",
                        name(binding.name.getText()) + (parameters.isEmpty() ? "" : "(" + parameters + ")") + " = "
                                + tex(binding.expression())));
            } else if (clause instanceof SpaceContext space) {
                lines.add(Map.entry("Space", tex(space.expression())));
            } else if (clause instanceof EnrichesContext base) {
                lines.add(Map.entry("Enriches", tex(base.expression())));
            } else if (clause instanceof MixedContext mixed) {
                lines.add(Map.entry("Parts", all(mixed.expression(), " \\times ")));
            }
            for (GroupContext group : clause.getRuleContexts(GroupContext.class)) {
                lines.add(Map.entry(
                        clause instanceof DofsContext ? "DOFs" : "Functions",
                        "&\\text{on }" + tex(group.expression()) + all(group.outer, "") + ": \\\\ &\\quad "
                                + all(group.item(), ",\\quad ") + all(group.inner, "")));
            }
        }
        return lines;
    }

    private static String all(List<? extends ParseTree> nodes, String separator) {
        return nodes.stream().map(DefinitionTex::tex).collect(Collectors.joining(separator));
    }

    private static String text(String words) {
        return "\\text{" + words.replaceAll("[^\\p{L}\\p{N} _.,()-]", "?").replace("_", "\\_") + "}";
    }

    private static String name(String word) {
        return WORDS.getOrDefault(word, word.matches("[a-zA-Z]") ? word : text(word.replace('_', ' ')));
    }

    private static String tex(ParseTree node) {
        if (node instanceof ExpressionContext choice && choice.disjunction() == null) {
            return "\\begin{cases}" + cases(choice) + "\\end{cases}";
        }
        if (node instanceof AtomContext atom) {
            return atom(atom);
        }
        if (node instanceof LoopContext loop) {
            return "\\;"
                    + (loop.NAME() == null
                            ? text(" if ")
                            : text(" for ") + name(loop.NAME().getText()) + " \\in ") + tex(loop.expression());
        }
        if (node instanceof ItemContext item) {
            String kind = item.kind == null ? "" : item.kind.getText();
            return (kind.equals("integral") ? "\\int " : kind.equals("average") ? text("mean of ") : "")
                    + tex(item.form)
                    + (item.point != null
                            ? text(" at ") + tex(item.point)
                            : kind.equals("value") ? text(" at its centre") : "");
        }
        if (node instanceof PowerContext power) {
            String base =
                    tex(power.atom()) + (power.expression().isEmpty() ? "" : "_{" + all(power.expression(), ",") + "}");
            String grouped = power.expression().isEmpty()
                    ? base
                    : "{" + tex(power.atom()) + "}"
                            + base.substring(tex(power.atom()).length());
            return power.signed() == null
                    ? grouped
                    : "{" + grouped + "}^{"
                            + (power.signed().getText().matches("\\([^(),]*\\)")
                                    ? tex(power.signed().power().atom().getChild(1))
                                    : tex(power.signed()))
                            + "}";
        }
        if (node instanceof RangeContext range && range.sum(1) != null) {
            return "\\{" + all(range.sum(), ", \\dots, ") + "\\}";
        }
        if (node.getChildCount() > 0) {
            return IntStream.range(0, node.getChildCount())
                    .mapToObj(i -> tex(node.getChild(i)))
                    .collect(Collectors.joining(" "));
        }
        String token = node.getText();
        return token.equals("*")
                ? "\\,"
                : WORDS.getOrDefault(token, token.matches("\\w+") ? text(" " + token + " ") : token);
    }

    private static String cases(ExpressionContext choice) {
        ExpressionContext otherwise = choice.expression(2);
        return tex(choice.expression(1)) + " & " + text("if ") + tex(choice.expression(0)) + " \\\\ "
                + (otherwise.disjunction() == null ? cases(otherwise) : tex(otherwise) + " & " + text("otherwise"));
    }

    private static String atom(AtomContext node) {
        if (node instanceof NameContext) {
            return name(node.getText());
        }
        if (node instanceof TextContext) {
            return text(node.getText().substring(1, node.getText().length() - 1));
        }
        if (node instanceof TupleContext tuple) {
            return "(" + all(tuple.expression(), ", ") + ")";
        }
        if (node instanceof ListContext list) {
            return "\\{" + all(list.expression(), ",\\; ") + all(list.loop(), "") + "\\}";
        }
        if (node instanceof SubspaceContext subspace) {
            return "\\{" + name(subspace.NAME().getText()) + " \\in " + tex(subspace.expression()) + " \\mid "
                    + all(subspace.condition(), ",\\; ") + "\\}";
        }
        return node instanceof CallContext call ? call(call.NAME().getText(), call.expression()) : node.getText();
    }

    private static String call(String name, List<ExpressionContext> arguments) {
        if (SPACES.containsKey(name)) {
            return "{" + SPACES.get(name) + "_{" + all(arguments, ",") + "}}";
        }
        List<String> operands = arguments.stream()
                .map(argument ->
                        argument.getText().matches("\\w+(\\(.*\\))?") ? tex(argument) : "(" + tex(argument) + ")")
                .toList();
        return switch (name + arguments.size()) {
            case "dot2" -> "(" + String.join(" \\cdot ", operands) + ")";
            case "cross2" -> "(" + String.join(" \\times ", operands) + ")";
            case "outer2" -> "(" + String.join(" \\otimes ", operands) + ")";
            case "grad1" -> "\\nabla " + operands.get(0);
            case "diff2" -> "\\partial_{" + tex(arguments.get(1)) + "}" + operands.get(0);
            case "sqrt1" -> "\\sqrt{" + tex(arguments.get(0)) + "}";
            case "factorial1" -> operands.get(0) + "!";
            case "floor1" -> "\\lfloor " + tex(arguments.get(0)) + "\\rfloor ";
            default -> name(name) + "(" + all(arguments, ", ") + ")";
        };
    }
}
