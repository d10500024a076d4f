package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.io.FileNames;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Names the segments that a file's blocks go to, after their rows, their titles, their sheet or the file. */
final class SegmentNames {
    private static final int LONGEST_FROM_A_TITLE = 40;

    private SegmentNames() {}

    /** Before the blocks have been compared with one another. */
    static String proposed(Importer importer, Reading reading) {
        Book book = importer.book();
        Sheet sheet = book.sheet(reading.sheet()).orElseThrow();
        String ofRows = importer.table(reading)
                .map(table -> table.bookName((Layout.Rows) reading.layout()))
                .orElse("");
        if (sheet.codeName().startsWith(Importer.DATA_SHEET)) {
            return sheet.text(0, 0);
        } else if (!ofRows.isEmpty()) {
            return ofRows;
        }
        boolean numbered =
                book.sheets().size() > 1 && NumberText.isNumber(sheet.name().strip());
        return Vocabulary.read(sheet.name()).namesNoBook() && !numbered
                ? FileNames.stem(book.name())
                : sheet.name().strip();
    }

    static List<Candidate> settled(List<Candidate> candidates) {
        return namedByTitle(oneOfEachRole(candidates));
    }

    /** Blocks titled "Motor paid" and "Motor incurred", or on sheets so named, are one book wherever they stand. */
    static List<Candidate> joinedByBook(List<Candidate> candidates) {
        List<Candidate> bySheet = joined(candidates, Candidate::segment, one -> "");
        return joined(bySheet, one -> one.reading().title(), Candidate::segment);
    }

    /** Among blocks of one place, a book's name is given to its blocks if they are of several measures and there is another book. */
    private static List<Candidate> joined(
            List<Candidate> candidates, Function<Candidate, String> words, Function<Candidate, String> place) {
        Function<Candidate, String> book =
                one -> Vocabulary.read(words.apply(one)).bookName();
        Predicate<Candidate> named = one -> one.selected()
                && one.isTriangle()
                && !(one.reading().layout() instanceof Layout.Rows rows
                        && !rows.filter().isEmpty())
                && Vocabulary.read(words.apply(one)).measureOfName().isPresent()
                && !book.apply(one).isEmpty();
        Map<List<String>, List<Candidate>> books = candidates.stream()
                .filter(named)
                .collect(Collectors.groupingBy(one -> List.of(place.apply(one), Spelling.key(book.apply(one)))));
        return Lists.map(candidates, one -> {
            List<Candidate> own = named.test(one)
                    ? books.getOrDefault(List.of(place.apply(one), Spelling.key(book.apply(one))), List.of())
                    : List.<Candidate>of();
            boolean severalMeasures = own.size() > 1
                    && own.stream().map(Candidate::role).distinct().count() == own.size();
            if (!severalMeasures) {
                return one;
            }
            boolean apart = place.apply(one).isEmpty()
                    ? own.stream().map(Candidate::segment).distinct().count() > 1
                    : candidates.stream()
                            .anyMatch(other -> other.selected()
                                    && !own.contains(other)
                                    && other.segment().equals(one.segment())
                                    && own.stream().anyMatch(member -> member.role() == other.role()));
            return apart ? one.withSegment(shortened(book.apply(own.get(0)))) : one;
        });
    }

    /** A second paid triangle on a sheet starts a segment of its own, named by its title if it has one. */
    private static List<Candidate> oneOfEachRole(List<Candidate> candidates) {
        Set<List<Object>> filled = new HashSet<>();
        List<Candidate> named = new ArrayList<>();
        for (Candidate candidate : candidates) {
            String segment = candidate.segment();
            for (int number = 1; candidate.selected() && !filled.add(List.of(segment, candidate.role())); number++) {
                boolean titled = !Vocabulary.read(candidate.reading().title()).namesNoBook();
                segment = number == 1 && titled
                        ? shortened(candidate.reading().title())
                        : candidate.segment() + " " + (titled ? number : number + 1);
            }
            named.add(candidate.withSegment(segment));
        }
        return named;
    }

    static String shortened(String title) {
        return title.length() <= LONGEST_FROM_A_TITLE
                ? title
                : title.substring(0, LONGEST_FROM_A_TITLE).strip();
    }

    /** Where the later blocks of a sheet took their titles as names, so does the first. */
    private static List<Candidate> namedByTitle(List<Candidate> candidates) {
        Set<String> titled = candidates.stream()
                .filter(one -> one.selected()
                        && one.segment().equals(shortened(one.reading().title())))
                .map(one -> one.reading().sheet())
                .collect(Collectors.toSet());
        Map<String, Long> members = candidates.stream()
                .filter(Candidate::selected)
                .collect(Collectors.groupingBy(Candidate::segment, Collectors.counting()));
        return Lists.map(candidates, one -> {
            String title = one.reading().title();
            boolean alone = one.selected() && one.isTriangle() && members.getOrDefault(one.segment(), 0L) == 1;
            if (!alone || !titled.contains(one.reading().sheet())) {
                return one;
            }
            boolean usable = !Vocabulary.read(title).namesNoBook() && !members.containsKey(shortened(title));
            return usable ? one.withSegment(shortened(title)) : one;
        });
    }
}
