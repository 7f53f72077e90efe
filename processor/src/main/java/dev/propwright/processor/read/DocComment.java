package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** A member's Javadoc, made fit to stand in another class. */
record DocComment(String description, String tags, boolean markdown) {
    private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^[ \\t]*@(?=[a-zA-Z])");
    private static final String REFERENCE = "([^\\s(}\\]]+(?:\\([^)]*\\))?)";

    /** What is shown as it is written. */
    private static final String CODE = "\\{@(?:code|literal|snippet)\\s(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+}";

    private static final String MARKDOWN_CODE = "(?s:```.*?```|~~~.*?~~~|``.*?``)|`[^`]*+`|(?m:^(?: {4}|\\t).*+)";
    private static final Pattern LINK = Pattern.compile(
            "\\{@(link|linkplain|value)\\s+" + REFERENCE + "\\s*((?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+)}");
    private static final Pattern MARKDOWN_LINK = Pattern.compile("(\\[[^\\[\\]]*])?\\[" + REFERENCE + "](?![(\\[:])");
    private static final Pattern SEE = Pattern.compile("(?s)see\\s+(?![\"<])" + REFERENCE + "(.*)");
    private static final Pattern INLINE_TAG = Pattern.compile("(?s)\\{@(\\w+)\\s*(.*)}");
    private static final Pattern LINK_BODY = Pattern.compile("(?s)" + REFERENCE + "\\s*(.*)");

    /** A full stop that ends no abbreviation, and is not followed by a small letter. */
    private static final Pattern SENTENCE_END =
            Pattern.compile("(?<!\\b(?i:e\\.g|i\\.e|vs|cf|approx|incl|resp))\\. (?!\\p{Ll})");

    /** They describe the member itself, and the accessors have their own. */
    private static final Pattern NOT_PASSED_ON =
            Pattern.compile("(?s)(param|return|throws|exception|serial|serialData|serialField)(\\s.*)?");

    static DocComment of(Compilation compilation, Element member) {
        String raw = compilation.elements.getDocComment(member);
        if (raw == null) {
            return new DocComment("", "", false);
        }
        boolean markdown = isMarkdown(compilation.elements, member);
        DocLinks links = new DocLinks(compilation, requireNonNull(Mirrors.outerOf(member)));
        // The space after each asterisk is part of a traditional comment, except on the latest compilers.
        boolean indented = !markdown && raw.lines().skip(1).allMatch(line -> line.isEmpty() || line.startsWith(" "));
        String text = raw.lines()
                .map(line -> indented && line.startsWith(" ") ? line.substring(1) : line)
                .map(line -> markdown ? line : line.stripTrailing())
                .collect(Collectors.joining("\n"));
        Pattern code = Pattern.compile(markdown ? CODE + "|" + MARKDOWN_CODE : CODE);
        List<String> parts = splitAtBlockTags(text, code);
        parts.replaceAll(part -> withoutEscapes(withLinks(part, code, links, markdown)));
        String description = withoutReturnTag(parts.get(0).strip());
        StringBuilder tags = new StringBuilder();
        for (String tag : parts.subList(1, parts.size())) {
            if (description.isEmpty() && tag.startsWith("return ")) {
                description = PropertyNames.capitalised(
                                tag.substring("return ".length()).strip()) + ".";
            } else if (!NOT_PASSED_ON.matcher(tag).matches()) {
                tags.append('@').append(withSeeLink(tag.strip(), links)).append('\n');
            }
        }
        return new DocComment(description, tags.toString(), markdown);
    }

    /** The first sentence, as plain text. */
    String summary() {
        if (description.isEmpty()) {
            return "";
        }
        String text = markdown
                ? description
                        .replaceAll("(?s)\n\n.*", "")
                        .replaceAll("\\[([^\\]]*)](\\[[^\\]]*]|\\([^)]*\\))?", "$1")
                        .replaceAll("`|\\*\\*", "")
                : description.replaceAll("(?is)<p>.*", "").replaceAll("</?[a-zA-Z]+>(?![^{]*})", "");
        String plain = withoutInlineTags(text).replaceAll("\\s+", " ").strip();
        Matcher end = SENTENCE_END.matcher(plain);
        return (end.find() ? plain.substring(0, end.start() + 1) : plain)
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("\\u005c", "\\")
                .replace("&amp;", "&");
    }

    /** Puts the text of each inline tag in its place. Tags may be nested, and may hold balanced braces. */
    private static String withoutInlineTags(String text) {
        int start = text.indexOf("{@");
        int end = start < 0 ? -1 : closingBrace(text, start);
        Matcher tag = end < 0 ? null : INLINE_TAG.matcher(text.substring(start, end + 1));
        if (tag == null || !tag.matches()) {
            return text;
        }
        String body = tag.group(2);
        Matcher link = LINK_BODY.matcher(body);
        if (tag.group(1).matches("link|linkplain|value") && link.matches()) {
            body = link.group(2).isBlank()
                    ? link.group(1).replaceFirst("^([a-z]\\w*\\.)+", "").replace('#', '.')
                    : withoutInlineTags(link.group(2));
        } else if (!tag.group(1).matches("code|literal")) {
            body = withoutInlineTags(body);
        }
        return text.substring(0, start) + body + withoutInlineTags(text.substring(end + 1));
    }

    /** The place of the brace that closes the one given, or -1. */
    private static int closingBrace(String text, int opening) {
        int depth = 0;
        for (int i = opening; i < text.length(); i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** An annotation at the start of a line in a code sample is no block tag. */
    private static List<String> splitAtBlockTags(String text, Pattern code) {
        List<MatchResult> samples = code.matcher(text).results().toList();
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (MatchResult tag : BLOCK_TAG.matcher(text).results().toList()) {
            if (!isInside(tag.end() - 1, samples)) {
                parts.add(text.substring(start, tag.start()));
                start = tag.end();
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static boolean isInside(int position, List<MatchResult> samples) {
        return samples.stream().anyMatch(sample -> sample.start() <= position && position < sample.end());
    }

    private static String withLinks(String text, Pattern code, DocLinks links, boolean markdown) {
        String linked = outside(code, text, LINK, link -> inlineLink(link, links))
                .replaceAll("\\{@(inheritDoc|value)\\s*}", "");
        return !markdown
                ? linked
                : outside(code, linked, MARKDOWN_LINK, link -> {
                    String target = links.qualify(link.group(2));
                    String label = link.group(1) != null
                            ? link.group(1)
                            : "[`" + link.group(2).replaceFirst("^#", "") + "`]";
                    return target == null ? link.group() : label + "[" + target + "]";
                });
    }

    private static String outside(
            Pattern code, String text, Pattern wanted, Function<MatchResult, String> replacement) {
        List<MatchResult> samples = code.matcher(text).results().toList();
        return wanted.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        isInside(found.start(), samples) ? found.group() : replacement.apply(found)));
    }

    private static String inlineLink(MatchResult link, DocLinks links) {
        String target = links.qualify(link.group(2));
        String label = link.group(3).strip();
        if (target != null) {
            return "{@" + link.group(1) + " " + target + (label.isEmpty() ? "" : " " + label) + "}";
        }
        String constant = link.group(1).equals("value") ? links.constant(link.group(2)) : null;
        return label.isEmpty() ? asCode(constant != null ? constant : link.group(2)) : label;
    }

    private static String asCode(String reference) {
        return "{@code " + reference.replaceFirst("^#", "") + "}";
    }

    private static String withSeeLink(String tag, DocLinks links) {
        Matcher see = SEE.matcher(tag);
        if (!see.matches()) {
            return tag;
        }
        String target = links.qualify(see.group(1));
        return "see "
                + (target != null ? target + see.group(2) : '"' + see.group(1).replaceFirst("^#", "") + '"');
    }

    /** The compiler would read a backslash before a u as the start of an escape, even in a comment. */
    private static String withoutEscapes(String text) {
        return text.replaceAll("\\\\(?=\\\\*[u\\P{ASCII}])", "\\\\u005c");
    }

    private static String withoutReturnTag(String description) {
        int end = description.startsWith("{@return ") ? closingBrace(description, 0) : -1;
        return end < 0
                ? description
                : PropertyNames.capitalised(
                                description.substring("{@return ".length(), end).strip()) + "."
                        + description.substring(end + 1);
    }

    /** {@code ///} comments came with JDK 23, and this is compiled for 17. */
    private static boolean isMarkdown(Elements elements, Element member) {
        try {
            return Runtime.version().feature() >= 23
                    && String.valueOf(Elements.class
                                    .getMethod("getDocCommentKind", Element.class)
                                    .invoke(elements, member))
                            .equals("END_OF_LINE");
        } catch (ReflectiveOperationException unsupported) {
            return false;
        }
    }
}
