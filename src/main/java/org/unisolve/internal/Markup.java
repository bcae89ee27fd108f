package org.unisolve.internal;

/** Keeps text as text in HTML, SVG and XML. */
public final class Markup {
    private Markup() {}

    /** Safe between tags and within quoted attributes. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]", " ");
    }
}
