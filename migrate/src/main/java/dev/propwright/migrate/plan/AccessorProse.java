package dev.propwright.migrate.plan;

import dev.propwright.processor.model.PropertyNames;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords what was written for one accessor so that it fits the field, and with that all its accessors. */
final class AccessorProse {
    private static final Pattern ACCESSOR_VERB = Pattern.compile(
            "(?is)(?:this method |used to |call to )?(?:gets?|returns?|retrieves?|obtains?|sets?|(?:getter|setter) for)\\s+(?!to\\b|this to\\b)(.*)");
    private static final Pattern NOUN_PHRASE = Pattern.compile("(?is)(the|an?|this|whether|how|which|what|where)\\s.*");
    private static final Pattern TRUE_IF =
            Pattern.compile("(?is)(?:true|\\{@code true}|<(?:code|tt)>true</(?:code|tt)>),?\\s+(?:if|when)\\s.*");
    private static final Pattern CONDITION = Pattern.compile("(?is)(if|when)\\s.*");
    private static final Pattern THIRD_PERSON_VERB = Pattern.compile("(?s)\\p{Lu}\\p{Ll}+[^sui]s\\s.*");
    private static final Pattern VALUE_TAG =
            Pattern.compile("(?s)@(?:return|param\\s+(?!target\\b|node\\b|child\\b)\\w+)\\s+(?:-\\s+)?(\\S.*)");
    private static final Pattern THROWS_TAG = Pattern.compile("(?s)@(?:throws|exception)\\s+(\\S+)\\s*(.*)");

    private AccessorProse() {}

    /** "Gets the title." and "Sets the title." become "The title." */
    static String description(String text, boolean isSetter) {
        Matcher verb = ACCESSOR_VERB.matcher(text);
        if (verb.matches()) {
            return aboutValue(verb.group(1));
        }
        return isSetter && THIRD_PERSON_VERB.matcher(text).matches() ? "Setting it " + uncapitalised(text) : text;
    }

    /**
     * The sentence for a {@code @param}, {@code @return} or {@code @throws} tag; empty for any other.
     *
     * @param leads whether the sentence has to describe the property, since its comment has no description
     */
    static String tag(String tag, boolean isSetter, boolean leads) {
        Matcher value = VALUE_TAG.matcher(tag);
        if (value.matches()) {
            if (CONDITION.matcher(value.group(1)).matches()) {
                return sentence(PropertyNames.capitalised(value.group(1)));
            }
            return sentence(leads ? aboutValue(value.group(1)) : "The value is " + inMidSentence(value.group(1)));
        }
        Matcher thrown = THROWS_TAG.matcher(tag);
        return thrown.matches()
                ? sentence((isSetter ? "Setting" : "Reading") + " it throws {@code " + thrown.group(1) + "} "
                        + thrown.group(2))
                : "";
    }

    private static String aboutValue(String phrase) {
        if (NOUN_PHRASE.matcher(phrase).matches()) {
            return PropertyNames.capitalised(phrase);
        }
        return (TRUE_IF.matcher(phrase).matches() ? "The value is " : "The ") + inMidSentence(phrase);
    }

    private static String inMidSentence(String phrase) {
        return NOUN_PHRASE.matcher(phrase).matches() || TRUE_IF.matcher(phrase).matches()
                ? uncapitalised(phrase)
                : phrase;
    }

    private static String uncapitalised(String text) {
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    private static String sentence(String text) {
        return text.strip().endsWith(".") ? text.strip() : text.strip() + ".";
    }
}
