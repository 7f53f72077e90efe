package dev.propwright.migrate;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** One line that rewrites itself on a terminal, and nothing anywhere else. */
final class Progress implements Consumer<String>, AutoCloseable {
    private final boolean isShown = isTerminal();
    private int width;

    /** The diff is often redirected, and then Java has no console although standard error is a terminal. */
    private static boolean isTerminal() {
        try {
            return Path.of("/dev/stderr").toRealPath().toString().matches("/dev/(pts|tty).*") || hasTerminalConsole();
        } catch (IOException e) {
            return hasTerminalConsole();
        }
    }

    /** From JDK 22 on there may be a console without a terminal, and a method that JDK 17 lacks tells which. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminalConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    @Override
    public void accept(String step) {
        if (isShown) {
            System.err.print("\r" + step + " ".repeat(Math.max(0, width - step.length())) + "\r");
            width = step.length();
        }
    }

    @Override
    public void close() {
        accept("");
    }
}
