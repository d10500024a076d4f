package diagonal.io.importing;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A known book is written out among misleading columns, titles and names. No reading of it may be both wrong and silent. */
class MisleadingFilesTest {
    /** Of each layout. More can be asked for with -Dmisleading.files=5000. */
    private static final int FILES = Integer.getInteger("misleading.files", 150);

    enum Form {
        LONG_TABLE(KnownBook::longTable),
        MEASURES_IN_ROWS(KnownBook::tableWithMeasuresInRows),
        BOOKS(KnownBook::tableOfBooks),
        LEDGER(KnownBook::ledger),
        LEDGER_WITH_TYPES(KnownBook::ledgerWithTypes),
        GRIDS(KnownBook::grids);

        private final Function<KnownBook, String> text;

        Form(Function<KnownBook, String> text) {
            this.text = text;
        }
    }

    private enum Outcome {
        RIGHT,
        RIGHT_AND_ASSUMED,
        WRONG_AND_ASSUMED,
        QUESTION,
        REFUSED,
        WRONG_IN_SILENCE
    }

    private static Outcome outcome(KnownBook known, String text, List<String> said) {
        Book book = Books.pasted("book", text).orElseThrow();
        List<Candidate> blocks = Proposal.of(
                new Importer(book, ImportAnswers.NONE, reading -> reading.withValuation(known.valuation())),
                Progress.IGNORED);
        Result<Study> study = ImportPlan.apply(Defaults.study(Fixtures.ENGLISH), book, blocks);
        if (!study.succeeded()) {
            said.add(Fixtures.ENGLISH.name(study.problem().orElseThrow()));
            return Fixtures.failure(study) instanceof ImportNotice kind && kind.isQuestion()
                    ? Outcome.QUESTION
                    : Outcome.REFUSED;
        }
        study.orElseThrow().assumedReadings().forEach(assumed -> said.add(Fixtures.ENGLISH.name(assumed.notice())));
        double reserve = Doubles.of(
                        Valuation.of(study.orElseThrow()).segments(),
                        segment -> segment.reserve().orElse(Double.NaN))
                .sum();
        if (Math.abs(reserve - known.reserve()) < 0.01) {
            return said.isEmpty() ? Outcome.RIGHT : Outcome.RIGHT_AND_ASSUMED;
        }
        return said.isEmpty() ? Outcome.WRONG_IN_SILENCE : Outcome.WRONG_AND_ASSUMED;
    }

    private static Map<Outcome, List<String>> outcomes(Form form, boolean plain, int files) {
        Map<Outcome, List<String>> all = new EnumMap<>(Outcome.class);
        for (int seed = 0; seed < files; seed++) {
            KnownBook known = new KnownBook(7919L * seed + form.ordinal(), plain);
            String text = form.text.apply(known);
            List<String> said = new ArrayList<>();
            Outcome outcome = outcome(known, text, said);
            String words = form == Form.GRIDS
                            || form == Form.MEASURES_IN_ROWS
                            || form == Form.BOOKS
                            || form == Form.LEDGER_WITH_TYPES
                    ? Pattern.compile("\\p{L}[\\p{L} ]{2,}")
                            .matcher(text)
                            .results()
                            .map(MatchResult::group)
                            .distinct()
                            .collect(joining("; "))
                    : text.lines().limit(2).collect(joining(" / "));
            all.computeIfAbsent(outcome, first -> new ArrayList<>()).add("\nseed " + seed + ": " + words + " " + said);
        }
        return all;
    }

    @ParameterizedTest
    @EnumSource
    void aPlainFileIsReadRightlyAndInSilence(Form form) {
        Map<Outcome, List<String>> outcomes = outcomes(form, true, FILES / 3);

        outcomes.remove(Outcome.RIGHT);
        assertEquals(Map.of(), outcomes);
    }

    @ParameterizedTest
    @EnumSource
    void aMisleadingFileGivesTheRightFigureAnAssumptionOrAQuestion(Form form) {
        Map<Outcome, List<String>> outcomes = outcomes(form, false, FILES);

        assertEquals(List.of(), outcomes.getOrDefault(Outcome.WRONG_IN_SILENCE, List.of()));
        assertEquals(List.of(), outcomes.getOrDefault(Outcome.REFUSED, List.of()));
        // An importer that assumed or asked about everything would pass the test above, so most figures must be right
        // as well.
        int right = Stream.of(Outcome.RIGHT, Outcome.RIGHT_AND_ASSUMED)
                .mapToInt(kind -> outcomes.getOrDefault(kind, List.of()).size())
                .sum();
        assertTrue(right >= 0.75 * FILES, () -> right + " of " + FILES + " are right");
    }
}
