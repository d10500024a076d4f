package diagonal.io.importing.vocabulary;

import diagonal.core.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Looks up the words of a title, a heading or a value in every language that Diagonal knows. */
public final class Vocabulary {
    static final List<String> LANGUAGES = List.of("en", "fr", "de", "es", "it", "nl");

    private static final List<Lexicon> LEXICONS = Lists.map(LANGUAGES, Lexicon::new);
    private static final int MOST_WORDS_IN_A_PHRASE = 4;

    /** Any shorter part of a compound would be found in almost every word, with the exception of a few abbreviations. */
    private static final int SHORTEST_PART = 3;

    private static final Set<String> SHORT_PARTS = Set.of("nr", "no", "id", "dt", "yr", "uw");
    private static final int LONGEST_COMPOUND = 40;
    private static final int SHORTEST_MEASURE = 7;
    private static final Set<Term> MEASURES = EnumSet.of(Term.PAYMENT, Term.RESERVE, Term.RECOVERY);

    /** A table's headings are asked about once for each of its hundreds of books. */
    private static final Map<String, Phrase> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 10_000;

    /**
     * One or more words that the vocabulary lists together.
     *
     * @param senses what they mean in each language, in the order of {@link #LANGUAGES}
     */
    private record Match(String written, List<Set<Term>> senses) {
        boolean isKnown() {
            return senses.stream().anyMatch(sense -> !sense.isEmpty());
        }
    }

    private Vocabulary() {}

    public static Phrase read(String text) {
        if (KNOWN.size() > MOST_KEPT) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(text, Vocabulary::lookedUp);
    }

    /** Whether a text has a word with any of these meanings. */
    public static boolean says(String text, Term... terms) {
        return read(text).has(terms);
    }

    private static Phrase lookedUp(String text) {
        List<String> words = Spelling.words(text.replace("%", " percent ")
                .replace("#", " no ")
                .replace("&", " and ")
                .replace("+", " and "));
        List<Match> matches = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            int length = Math.min(MOST_WORDS_IN_A_PHRASE, words.size() - from);
            while (length > 1 && !match(words.subList(from, from + length)).isKnown()) {
                length--;
            }
            Match found = match(words.subList(from, from + length));
            matches.addAll(
                    found.isKnown()
                            ? List.of(found)
                            : compound(Spelling.key(found.written()))
                                    .or(() -> partlyKnown(found.written()))
                                    .orElse(List.of(found)));
            from += length;
        }
        return new Phrase(Lists.map(matches, match -> new Phrase.Word(match.written(), meaning(match, matches))));
    }

    /** A phrase that some language lists exactly is not taken for an inflected form in another. */
    private static Match match(List<String> words) {
        String written = String.join(" ", words);
        String key = Spelling.key(written);
        Match exact = new Match(written, Lists.map(LEXICONS, lexicon -> lexicon.listed(key)));
        return exact.isKnown() ? exact : new Match(written, Lists.map(LEXICONS, lexicon -> lexicon.inflected(key)));
    }

    /** Splits "schadenzahlungen" or "accidentyear" into known words, the longest first. */
    private static Optional<List<Match>> compound(String word) {
        for (int cut = Math.min(word.length(), LONGEST_COMPOUND); cut >= 2; cut--) {
            String head = word.substring(0, cut);
            Match first = match(List.of(head));
            if ((cut >= SHORTEST_PART || SHORT_PARTS.contains(head)) && first.isKnown() && !isFiller(first)) {
                Optional<List<Match>> rest =
                        cut == word.length() ? Optional.of(List.of()) : compound(word.substring(cut));
                if (rest.isPresent()) {
                    return rest.map(others -> Lists.prepend(first, others));
                }
            }
        }
        return Optional.empty();
    }

    /** "Schlusszahlung" is some kind of payment, although "Schluss" is unknown. Only a long word for a measure is looked for. */
    private static Optional<List<Match>> partlyKnown(String word) {
        Predicate<Match> namesMeasure = part -> part.written().length() >= SHORTEST_MEASURE
                && part.senses().stream().anyMatch(sense -> !Collections.disjoint(sense, MEASURES));
        return IntStream.rangeClosed(
                        SHORTEST_PART, word.length() <= LONGEST_COMPOUND ? word.length() - SHORTEST_PART : 0)
                .mapToObj(cut -> List.of(match(List.of(word.substring(0, cut))), match(List.of(word.substring(cut)))))
                .filter(parts -> parts.stream().anyMatch(namesMeasure))
                .findFirst();
    }

    private static boolean isFiller(Match match) {
        return match.senses().stream().anyMatch(sense -> sense.contains(Term.FILLER));
    }

    /**
     * A word that several languages know takes its meaning from the language that knows most of the words around it: "charges" are
     * expenses in "Paid losses and charges", and incurred claims in "Charges cumulées". On its own, it takes the meaning that
     * comes first in {@link Term}.
     */
    private static Set<Term> meaning(Match match, List<Match> context) {
        if (match.written().chars().allMatch(Character::isDigit)) {
            return Set.of(Term.FILLER);
        }
        ToLongFunction<Integer> wordsKnown = language -> context.stream()
                .filter(other -> !other.senses().get(language).isEmpty())
                .count();
        return IntStream.range(0, LANGUAGES.size())
                .boxed()
                .filter(language -> !match.senses().get(language).isEmpty())
                .min(Comparator.comparingLong(wordsKnown)
                        .reversed()
                        .thenComparing(
                                language -> Collections.min(match.senses().get(language))))
                .map(match.senses()::get)
                .orElse(Set.of());
    }
}
