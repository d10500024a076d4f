package diagonal.io.rolling;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.triangle.Exposure;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was said of a file when it was imported, recovered from the study's sources so that the file is read the same way again. */
public final class RememberedAnswers {
    /** The headings of a table stand within so many rows of the top of its sheet, as does a sample of its books' names. */
    private static final int ROWS_SEARCHED = 2000;

    private static final int COLUMNS_SEARCHED = 100;

    /** One triangle or premium that was read from a table. */
    private record Read(String file, Reading reading, Layout.Rows rows, ColumnRole role) {}

    private RememberedAnswers() {}

    private static List<Read> tables(Study study) {
        List<Read> all = new ArrayList<>();
        for (Segment segment : study.segments()) {
            for (Source source : segment.sources()) {
                if (source.reading().layout() instanceof Layout.Rows rows) {
                    boolean premium = source.equals(
                            segment.exposure(Exposure.Kind.PREMIUM).source());
                    all.add(new Read(
                            source.file(),
                            source.reading(),
                            rows,
                            premium
                                    ? ColumnRole.PREMIUM
                                    : ColumnRole.of(source.reading().measure())));
                }
            }
        }
        return all;
    }

    /** For a file that the study names. */
    static ImportAnswers ofFile(Study study, String file) {
        return answers(Lists.filter(tables(study), read -> read.file().equals(file)));
    }

    /** For the next close's file, which may have any name: those of the earlier file whose headings and books it shares most. */
    public static ImportAnswers forSuccessor(Study study, Book book) {
        Map<String, List<Read>> byFile = tables(study).stream()
                .collect(Collectors.groupingBy(Read::file, LinkedHashMap::new, Collectors.toList()));
        Set<String> texts = byFile.isEmpty() ? Set.of() : textsOf(book);
        ToDoubleFunction<List<Read>> headingsFound = reads -> shareFound(
                texts,
                reads.stream()
                        .map(Read::rows)
                        .flatMap(rows -> Stream.concat(
                                Stream.of(rows.origin(), rows.development(), rows.amount()),
                                rows.filter().keySet().stream())));
        ToDoubleFunction<List<Read>> booksFound =
                reads -> shareFound(texts, reads.stream().flatMap(read -> read.rows().filter().values().stream()));
        return byFile.values().stream()
                .filter(reads -> headingsFound.applyAsDouble(reads) > 0)
                .max(Comparator.comparingDouble(headingsFound)
                        .thenComparingDouble(booksFound)
                        .thenComparing(
                                reads -> Spelling.undated(reads.get(0).file()).endsWith(Spelling.undated(book.name())))
                        .thenComparingLong(reads -> reads.stream()
                                .map(read -> read.rows().amount())
                                .distinct()
                                .count()))
                .map(RememberedAnswers::answers)
                .orElse(ImportAnswers.NONE);
    }

    private static Set<String> textsOf(Book book) {
        Set<String> texts = new HashSet<>();
        for (Sheet sheet : book.sheets()) {
            for (int row = 0; row < Math.min(ROWS_SEARCHED, sheet.height()); row++) {
                for (int column = 0; column < Math.min(COLUMNS_SEARCHED, sheet.width(row)); column++) {
                    if (sheet.at(row, column) instanceof String text) {
                        texts.add(Spelling.key(text));
                    }
                }
            }
        }
        return texts;
    }

    /** Two columns that were joined, as "Year + Month", are found by the first. */
    private static double shareFound(Set<String> texts, Stream<String> wanted) {
        return wanted.distinct()
                .mapToInt(text -> texts.contains(Spelling.key(text))
                                || texts.contains(Spelling.key(text.replaceFirst(" \\+ .*", "")))
                        ? 1
                        : 0)
                .average()
                .orElse(0);
    }

    private static ImportAnswers answers(List<Read> reads) {
        Map<String, ColumnRole> roles = new HashMap<>();
        Map<String, Map<String, ColumnRole>> rowTypes = new HashMap<>();
        ImportAnswers found = ImportAnswers.NONE;
        for (Read read : reads) {
            Layout.Rows rows = read.rows();
            roles.merge(rows.amount(), read.role(), (one, other) -> one == other ? one : ColumnRole.AMOUNT);
            roles.put(rows.origin(), ColumnRole.ORIGIN);
            roles.put(rows.development(), rows.numberedPeriods() ? ColumnRole.CALENDAR : ColumnRole.DEVELOPMENT);
            rows.rowTypes().keySet().forEach(heading -> roles.put(heading, ColumnRole.TYPE));
            rowTypes.putAll(rows.rowTypes());
            Layout.Transactions ledger = rows.ledger();
            if (ledger != null) {
                roles.put(ledger.claim(), ColumnRole.CLAIM);
                roles.put(ledger.reported(), ColumnRole.REPORTED);
                roles.put(ledger.recoveries(), ColumnRole.RECOVERIES);
            }
            if (ledger != null || !rows.addedOver().isEmpty()) {
                found = ImportAnswers.NONE
                        .with()
                        .by(List.copyOf(rows.filter().keySet()))
                        .originGrain(read.reading().originGrain())
                        .step(read.reading().step())
                        .yearStart(read.reading().yearStart())
                        .build();
            }
        }
        return found.withRoles(Maps.without(roles, "")).withRowTypes(rowTypes);
    }
}
