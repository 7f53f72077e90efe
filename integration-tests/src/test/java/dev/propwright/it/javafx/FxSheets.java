package dev.propwright.it.javafx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;

/** Style sheets from strings. */
final class FxSheets {
    private FxSheets() {}

    static String of(String css) {
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
    }
}
