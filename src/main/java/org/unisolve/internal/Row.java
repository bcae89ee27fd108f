package org.unisolve.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unisolve.base.InputException;

/**
 * One line of a table, split into its fields.
 *
 * @param separator a blank if no other divides the line
 * @param content the line without its comment
 */
public record Row(List<String> fields, String separator, String content, String comment) {
    /** A spreadsheet's #N/A is a value, and so is 25%. */
    private static final Pattern COMMENT =
            Pattern.compile("^```|#(?![A-Z]+[/!?])|(?:^|(?<=\\s))(?:(?<!\\d\\s)%|!|//)|%(?=.*\\p{L}{2})");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+\u2212]?\\d*,\\d+([eEdD][-+]?\\d+)?");
    private static final Pattern BARE_EXPONENT = Pattern.compile("([-+]?\\d*\\.\\d+)([-+]\\d{3})");

    public static Row of(String line) {
        String text = line.replace('\u00A0', ' ').replace('\u202F', ' ');
        Matcher mark = COMMENT.matcher(text);
        boolean commented = mark.find();
        String content = commented ? text.substring(0, mark.start()) : text;
        String comment = commented ? text.substring(mark.end()).replaceAll("^[#%!/\\s]+", "") : "";
        for (String separator : List.of(";", "\t", ",", "|")) {
            List<String> fields = split(content, separator);
            if (fields.size() > 1 || (content.strip().endsWith(separator) && !isTerminator(content, separator))) {
                return new Row(
                        separator.equals("\t")
                                ? fields.stream()
                                        .map(field -> field.replaceAll(",$", ""))
                                        .toList()
                                : fields,
                        separator,
                        content.strip(),
                        comment);
            }
            content = isTerminator(content, separator) ? content.strip().replaceAll(".$", "") : content;
        }
        return new Row(split(content, " "), " ", content.strip(), comment);
    }

    /** A row of a MATLAB matrix ends in a semicolon that separates nothing. */
    private static boolean isTerminator(String content, String separator) {
        return separator.equals(";") && content.strip().matches("[^;]*[\\d.],?\\s+-?[\\d.][^;]*;");
    }

    /** A field as an expression. Where commas do not separate the fields, a comma in a number is its decimal point. */
    public String number(int column) {
        String field = fields.get(column);
        Matcher bare = BARE_EXPONENT.matcher(field);
        if (bare.matches()) {
            throw new InputException(InputException.quote(field) + " could be a difference, or Fortran's way to write "
                    + bare.group(1) + "e" + bare.group(2) + "; write the e, or blanks round the sign");
        }
        if (!separator.equals(",") && DECIMAL_COMMA.matcher(field).matches()) {
            return field.replace(',', '.');
        }
        if (field.indexOf(',') >= 0 && field.matches("[-+\\d.]*,[\\d.,]+([eE].*)?")) {
            throw new InputException("the comma in " + InputException.quote(field)
                    + " is ambiguous; write one number in each field, as in 0.5");
        }
        return field;
    }

    /** Whether this is prose, or a spreadsheet's note of its separator. A row with a mistyped number in it is not. */
    public boolean isTitle() {
        if (content.matches("(?i)\"?sep=.*")) {
            return true;
        }
        boolean prose = content.matches("\\W*(\\d+[- ])?\\p{L}+\\.?([- :]+[\\p{L}\\d(].*|:.*)")
                && Pattern.compile("(?i)\\b(?!sqrt|root|nan\\b|inf)\\p{L}{3}")
                        .matcher(content)
                        .find();
        return prose
                && !content.matches(".*\\d[./]\\d+([eEdD][-+]?\\d+)?\\W*|.*\\d[,;\\s]+-?\\d+\\W*")
                && (separator.equals(" ") || fields.stream().noneMatch(field -> field.matches("[-+]?[\\d.,/]+")));
    }

    /** Splits outside brackets and quotes. Runs of blanks count once, and empty fields at the end are dropped. */
    public static List<String> split(String text, String separators) {
        String content = unwrapped(text.strip());
        List<String> fields = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= content.length(); i++) {
            char c = i < content.length() ? content.charAt(i) : 0;
            quoted ^= c == '"';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (i == content.length() || (depth == 0 && !quoted && separators.indexOf(c) >= 0)) {
                String field = content.substring(start, i).replace('"', ' ').strip();
                if (!field.isEmpty() || !separators.isBlank()) {
                    fields.add(field);
                }
                start = i + 1;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** The inside of a tuple such as (1/2, 0), as we print points ourselves. */
    private static String unwrapped(String text) {
        if (!text.matches("[(\\[].*[)\\]]")) {
            return text;
        }
        int depth = 0;
        for (int i = 0; i < text.length() - 1; i++) {
            depth += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return text;
            }
        }
        return text.substring(1, text.length() - 1);
    }
}
