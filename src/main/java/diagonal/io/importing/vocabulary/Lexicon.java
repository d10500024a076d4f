package diagonal.io.importing.vocabulary;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.StringTokenizer;

/** The words of one language, as its vocabulary file lists them. */
final class Lexicon {
    private static final String ENDINGS = "endings";

    /** Taking an ending off a shorter stem would turn "paid" into a form of "pa". */
    private static final int SHORTEST_STEM = 3;

    private final Map<String, Set<Term>> meanings = new HashMap<>();
    private final List<String> endings;

    Lexicon(String language) {
        Properties file = load(language);
        endings = items(file.getProperty(ENDINGS, ""));
        for (String key : file.stringPropertyNames()) {
            if (!key.equals(ENDINGS)) {
                Term term = Term.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
                items(file.getProperty(key, "")).forEach(phrase -> add(phrase, term));
            }
        }
    }

    private static Properties load(String language) {
        String path = "/diagonal/vocabulary/" + language + ".properties";
        try (Reader text = new InputStreamReader(
                requireNonNull(Lexicon.class.getResourceAsStream(path), path), StandardCharsets.UTF_8)) {
            Properties file = new Properties();
            file.load(text);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        for (StringTokenizer parts = new StringTokenizer(list, ","); parts.hasMoreTokens(); ) {
            items.add(parts.nextToken().strip());
        }
        return items;
    }

    /** Systems without umlauts write "ue" for "ü", so both spellings are kept. */
    private void add(String phrase, Term term) {
        String spelledOut = phrase.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
        for (String spelling : List.of(phrase, spelledOut)) {
            String folded = Spelling.fold(spelling);
            meanings.putIfAbsent(folded, EnumSet.noneOf(Term.class));
            requireNonNull(meanings.get(folded)).add(term);
        }
    }

    /** The meanings of a folded phrase exactly as it is listed; empty for one that is not. */
    Set<Term> listed(String phrase) {
        return meanings.getOrDefault(phrase, Set.of());
    }

    /** The meanings of a folded phrase once one of the language's endings is taken off it. */
    Set<Term> inflected(String phrase) {
        for (String ending : endings) {
            int stem = phrase.length() - ending.length();
            if (stem >= SHORTEST_STEM && phrase.endsWith(ending) && meanings.containsKey(phrase.substring(0, stem))) {
                return listed(phrase.substring(0, stem));
            }
        }
        return Set.of();
    }
}
