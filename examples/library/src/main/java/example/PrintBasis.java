package example;

import org.unisolve.Unisolve;

/** Prints a basis as LaTeX, from a project that depends on the library. */
public final class PrintBasis {
    private PrintBasis() {}

    public static void main(String[] arguments) {
        System.out.print(Unisolve.latex(Unisolve.element("raviart-thomas", "triangle", 1)));
    }
}
