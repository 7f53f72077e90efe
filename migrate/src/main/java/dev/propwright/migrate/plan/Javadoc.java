package dev.propwright.migrate.plan;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A doc comment as lines without their margin: a description, and block tags. */
record Javadoc(List<String> description, List<List<String>> tags, boolean isMarkdown, boolean isSetter) {
    /** A field cannot have these. What they say goes into the description. */
    private static final Pattern ACCESSOR_TAG = Pattern.compile(
            "@(param|return|throws|exception)\\b.*|@see\\s+#(get|set|is)\\w+(\\(.*\\))?\\s*|@see\\s+#\\w+Property(\\(\\))?\\s*");

    private static final Set<String> FILLER = Set.of(
            "setting reading otherwise a an and are as be by current currently for get gets getter given if in is it its new of on or property represent represents return returns see set sets setter specified that the this to true false use used value whether which will with link code"
                    .split(" ", -1));

    static Javadoc parse(String comment, boolean isSetter) {
        boolean isMarkdown = comment.startsWith("///");
        String inner = isMarkdown
                ? comment
                : comment.substring(3, comment.length() - 2).stripLeading();
        List<String> description = new ArrayList<>();
        List<List<String>> tags = new ArrayList<>();
        boolean inCode = false;
        for (String raw : inner.lines().toList()) {
            String line = raw.replaceFirst(isMarkdown ? "^\\s*/// ?" : "^\\s*\\*+ ?", "")
                    .stripTrailing();
            if (!inCode && line.stripLeading().startsWith("@")) {
                tags.add(new ArrayList<>());
            }
            inCode = line.contains("<pre") ? !line.contains("</pre") : inCode && !line.contains("</pre");
            (tags.isEmpty() ? description : tags.get(tags.size() - 1)).add(line);
        }
        return new Javadoc(
                trimmed(description), tags.stream().map(Javadoc::trimmed).toList(), isMarkdown, isSetter);
    }

    private static List<String> trimmed(List<String> lines) {
        return String.join("\n", lines).replaceAll("^\n+|\n+$", "").lines().toList();
    }

    /** Joins a property's comments. One that only repeats the others' words, as "Sets the title." does, is left out. */
    static Javadoc merge(String property, List<Javadoc> all) {
        List<String> description = new ArrayList<>();
        Map<String, List<String>> tags = new LinkedHashMap<>();
        Set<String> said = words(List.of(property));
        boolean isMarkdown = all.get(0).isMarkdown;
        for (Javadoc one : all) {
            for (String paragraph : one.paragraphs()) {
                List<String> text = paragraph.lines().toList();
                if (!text.isEmpty() && (said.addAll(words(text)) || description.isEmpty())) {
                    description.addAll(description.isEmpty() ? List.of() : List.of(isMarkdown ? "" : "<p>"));
                    description.addAll(text);
                }
            }
            for (List<String> tag : one.tags) {
                String first = tag.get(0).strip();
                if (!ACCESSOR_TAG.matcher(first).matches()) {
                    tags.putIfAbsent(
                            first.matches("@(since|defaultValue|deprecated)\\b.*")
                                    ? first.split("\\s", 2)[0]
                                    : String.join(" ", tag),
                            tag);
                }
            }
        }
        return new Javadoc(description, List.copyOf(tags.values()), isMarkdown, false);
    }

    /** The paragraphs that this comment gives the field: its description, and what its accessor's tags say. */
    private List<String> paragraphs() {
        String text = String.join("\n", description)
                .replace("{@inheritDoc}", "")
                .replaceFirst("(?s)^\\{@return\\s+((?:[^{}]|\\{[^{}]*})*+)}", "Returns $1.")
                .strip();
        List<String> paragraphs = new ArrayList<>(List.of(AccessorProse.description(text, isSetter)));
        tags.forEach(
                tag -> paragraphs.add(AccessorProse.tag(String.join("\n", tag).strip(), isSetter, text.isEmpty())));
        return paragraphs;
    }

    private static Set<String> words(List<String> lines) {
        return Stream.of(String.join(" ", lines).split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty() && !FILLER.contains(word))
                .map(word -> word.replaceFirst("s$", ""))
                .collect(Collectors.toCollection(HashSet::new));
    }

    boolean isEmpty() {
        return description.isEmpty() && tags.isEmpty();
    }

    String format(String newLine, boolean prefersOneLine) {
        List<String> lines = new ArrayList<>(description);
        if (!tags.isEmpty() && !lines.isEmpty()) {
            lines.add("");
        }
        tags.forEach(lines::addAll);
        if (isMarkdown) {
            return lines.stream().map(line -> ("/// " + line).stripTrailing()).collect(joining(newLine));
        }
        if (prefersOneLine && lines.size() == 1) {
            return "/** " + lines.get(0) + " */";
        }
        return lines.stream()
                .map(line -> newLine + (" * " + line).stripTrailing())
                .collect(joining("", "/**", newLine + " */"));
    }
}
