package amalgam.internal.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
    private static final int MAX_LISTED = 16;
    private static final int MAX_COMPARED_LENGTH = 200;

    private Suggestions() {}

    /** The known name that is closest, if any is close. Case, hyphens and underscores do not count. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = plain(name);
        int allowed = (typed.length() + 1) / 3;
        return known.stream()
                .sorted()
                .filter(candidate -> distance(typed, plain(candidate)) <= allowed || isPart(typed, plain(candidate)))
                .min(Comparator.comparingInt(candidate -> distance(typed, plain(candidate))));
    }

    /** A clause to end a message with: the nearest name, else the known ones when they are few, else nothing. */
    public static String hint(String name, Collection<String> known) {
        return nearest(name, known)
                .map(match -> "; did you mean '" + match + "'?")
                .orElseGet(() -> known.isEmpty() || known.size() > MAX_LISTED
                        ? ""
                        : "; use one of: " + String.join(", ", new TreeSet<>(known)));
    }

    private static boolean isPart(String typed, String candidate) {
        return typed.length() >= 3 && (candidate.startsWith(typed) || candidate.endsWith(typed));
    }

    private static String plain(String name) {
        String start = name.substring(0, Math.min(name.length(), MAX_COMPARED_LENGTH));
        return start.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    }

    /** The Damerau-Levenshtein distance (optimal string alignment): swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
