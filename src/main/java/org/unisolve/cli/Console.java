package org.unisolve.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Progress;

/** Standard output for results, and standard error for complaints and, on a terminal, one line of progress. */
final class Console {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long REFRESH_NANOS = 100_000_000;
    private static final String CLEAR_LINE = "\r\u001B[K";

    /** Standard output can take no more. */
    static final class ClosedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ClosedException(IOException cause) {
            super(cause.getMessage(), cause);
        }

        boolean isBrokenPipe() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    final PrintWriter out;
    private final PrintWriter err;
    private long nextReport = System.nanoTime() + QUIET_NANOS;
    private boolean showing;

    Console(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    private Console() {
        err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        // PrintWriter hides failures, and long output should stop when nobody is reading it.
        out = new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(
                        new FileOutputStream(FileDescriptor.out) {
                            @Override
                            public void write(byte[] bytes, int offset, int length) {
                                clearProgress();
                                try {
                                    super.write(bytes, offset, length);
                                } catch (IOException e) {
                                    throw new ClosedException(e);
                                }
                            }
                        },
                        StandardCharsets.UTF_8),
                1 << 16));
    }

    static Console standard() {
        Console console = new Console();
        // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
        if (Boolean.getBoolean("unisolve.terminal")) {
            Progress.listen(console::report);
            Runtime.getRuntime().addShutdownHook(new Thread(console::stopProgress));
        }
        return console;
    }

    private synchronized void report(String task, int done, int total) {
        if (System.nanoTime() - nextReport > 0) {
            nextReport = System.nanoTime() + REFRESH_NANOS;
            showing = true;
            err.print(CLEAR_LINE + task + ": " + done + (total > 0 ? " of " + total : ""));
            err.flush();
        }
    }

    private synchronized void clearProgress() {
        if (showing) {
            showing = false;
            err.print(CLEAR_LINE);
            err.flush();
        }
    }

    void stopProgress() {
        Progress.listen((task, done, total) -> {});
        clearProgress();
    }

    /** Prints a result, ending it with one line break on every system. */
    int print(Object result) {
        String text = result.toString();
        out.print(text);
        out.print(text.endsWith("\n") ? "" : "\n");
        return 0;
    }

    synchronized int complain(String message) {
        clearProgress();
        err.print("unisolve: " + message + "\n");
        err.flush();
        return Main.BAD_INPUT;
    }

    void finish() {
        out.flush();
    }

    /** One line for any failure. */
    static String describe(Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "this does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java was given; try a lower degree, or give more with UNISOLVE_JAVA_OPTS=-Xmx16g";
        }
        if (failure instanceof StackOverflowError) {
            return "the input is nested too deeply to work with";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "internal error, which is a bug in Unisolve: " + failure
                + Stream.of(trace)
                        .filter(frame -> frame.getClassName().startsWith("org.unisolve"))
                        .findFirst()
                        .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("");
    }
}
