package dev.propwright.processor.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the advice for a misspelt name. */
public final class Suggestions {
    private static final int MOST_LISTED = 12;

    private Suggestions() {}

    /**
     * Finds the advice.
     *
     * @param listed the names to list when none is close
     * @param others further names that may have been meant
     */
    public static String forName(String written, Collection<String> listed, Collection<String> others) {
        List<String> several = List.of(written.strip().split("\\s*[,;|\\s]\\s*", -1));
        if (several.size() > 1) {
            return "Write each name as a string of its own: {\"" + String.join("\", \"", several) + "\"}.";
        }
        // People also write the name of an accessor, a field or a key.
        String bare = written.replaceAll("^(get|set|is)(?=\\p{Lu})|(_PROPERTY|Property)(\\(\\))?$|_", "");
        boolean isDecorated = Stream.concat(listed.stream(), others.stream()).anyMatch(bare::equalsIgnoreCase);
        String lower = (isDecorated ? bare : written).toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, (written.length() + 1) / 3);
        String own = nearest(lower, listed, allowed, true);
        if (own != null) {
            return "Did you mean \"" + own + "\"?";
        }
        // After a rename, a toolkit's property of a similar name would compile and be wrong.
        String other = nearest(lower, others, Math.min(allowed, 2), false);
        if (listed.isEmpty()) {
            return other != null ? "Did you mean \"" + other + "\"?" : "Declare it with @DependencyProperty.";
        }
        return "Write one of: " + listed.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (listed.size() > MOST_LISTED ? ", ..." : ".")
                + (other != null ? " Or did you mean the toolkit's \"" + other + "\"?" : "");
    }

    private static @Nullable String nearest(String lower, Collection<String> names, int allowed, boolean prefixCounts) {
        String best = null;
        int bestDistance = allowed + 1;
        for (String candidate : names) {
            int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
            if (prefixCounts && lower.length() > 2 && candidate.startsWith(lower)) {
                distance = Math.min(distance, 1);
            }
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** Edits, with a swap of two neighbours counting as one. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
