package diagonal.ui.control;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds texts by what is typed: every word of it, in any order, whatever the case and the accents. */
public final class Search {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    private Search() {}

    public static Predicate<String> of(String typed) {
        List<String> wanted = List.of(folded(typed).split("[\\s,]+", -1));
        return typed.isBlank() ? text -> true : text -> wanted.stream().allMatch(folded(text)::contains);
    }

    public static String folded(String text) {
        return MARKS.matcher(Normalizer.normalize(text.strip(), Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
