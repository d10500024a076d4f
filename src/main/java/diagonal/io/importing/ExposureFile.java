package diagonal.io.importing;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.series.Vectors;
import diagonal.io.importing.text.HeadingRow;
import diagonal.io.importing.text.Places;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.ExposureData;
import diagonal.study.source.Assumption;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The exposure in a file that was given for one: a table of origin and value, a long table, or a triangle of premiums.
 *
 * @param assumptions which column was taken, where that was not evident
 */
public record ExposureFile(ExposureData data, List<Assumption> assumptions) {
    /** @param heading of the column, or empty to go by the kind
     * @param selection the rows to keep, where the file has such columns
     */
    public static Result<ExposureFile> read(
            Importer importer, Exposure.Kind kind, String heading, Map<String, String> selection) {
        Book book = importer.book();
        List<Reading> gridded = Lists.filter(
                importer.find(Progress.IGNORED),
                reading -> Vocabulary.read(reading.title()).exposure().equals(Optional.of(kind))
                        || reading.title().equalsIgnoreCase(heading));
        List<Reading> developing = Lists.filter(
                gridded,
                reading -> !(reading.layout() instanceof Layout.Vector)
                        && Candidate.read(importer, reading, kind, "", true).agreesWith(selection));
        if (!developing.isEmpty() && gridded.stream().noneMatch(reading -> reading.layout() instanceof Layout.Vector)) {
            return chosen(importer, developing, kind, heading);
        }
        for (Sheet whole : book.sheets()) {
            Sheet sheet = selected(whole, selection);
            // A part of a sheet cannot be found again by a refresh.
            Importer own = sheet.equals(whole) ? importer : new Importer(new Book(book.name(), null, List.of(sheet)));
            List<Reading> columns =
                    Lists.map(Vectors.table(sheet), vector -> importer.answered(own.reading(sheet, vector)));
            // A table may have a column for each line, of which one is selected.
            Optional<String> line = Lists.first(
                    selection.values(),
                    value -> heading.isEmpty()
                            && columns.stream()
                                    .anyMatch(column -> column.title().equalsIgnoreCase(value)));
            if (!columns.isEmpty()) {
                return chosen(own, columns, kind, line.orElse(heading));
            }
        }
        return Result.failure(ImportNotice.AT_PLACE.with(book.name(), ImportNotice.NO_VALUES.with()));
    }

    private static Sheet selected(Sheet sheet, Map<String, String> selection) {
        Sheet kept = sheet;
        for (Map.Entry<String, String> wanted : selection.entrySet()) {
            Predicate<String> named = text -> Spelling.fold(text).equals(Spelling.fold(wanted.getKey()));
            Optional<HeadingRow> headings = HeadingRow.all(new Book("", null, List.of(sheet)))
                    .filter(row -> !row.columns(named).isEmpty())
                    .findFirst();
            if (headings.isPresent()) {
                int top = headings.orElseThrow().row();
                int column = headings.orElseThrow().columns(named).get(0);
                kept = kept.keeping(row -> row <= top || sheet.text(row, column).equalsIgnoreCase(wanted.getValue()));
            }
        }
        return kept;
    }

    private static String heading(Reading reading) {
        return reading.layout() instanceof Layout.Rows rows ? rows.amount() : reading.title();
    }

    private static Result<ExposureFile> chosen(
            Importer importer, List<Reading> all, Exposure.Kind kind, String heading) {
        Book book = importer.book();
        Function<Reading, Optional<Exposure.Kind>> said = reading -> Vocabulary.read(heading(reading))
                .exposure()
                .or(() -> Vocabulary.read(heading(reading))
                        .measure()
                        .filter(Measure.REPORTED_COUNTS::equals)
                        .map(counts -> Exposure.Kind.CLAIMS));
        List<Reading> fitting = Lists.filter(
                all,
                reading -> heading.isEmpty()
                        ? said.apply(reading).equals(Optional.of(kind))
                        : heading(reading).equalsIgnoreCase(heading));
        if (fitting.isEmpty() && !heading.isEmpty()) {
            return Result.failure(ImportNotice.AT_PLACE.with(
                    book.name(),
                    ImportNotice.NO_SUCH_COLUMN.with(
                            heading, String.join(", ", Lists.map(all, ExposureFile::heading)))));
        }
        List<Reading> candidates = fitting.isEmpty() ? all : fitting;
        Reading taken = Collections.min(
                candidates,
                Comparator.comparing((Reading one) ->
                                fitting.isEmpty() && said.apply(one).isPresent())
                        .thenComparingInt(one -> Vocabulary.read(heading(one)).rank()));
        // Earned beside written, or gross beside net, is a known choice.
        int rank = Vocabulary.read(heading(taken)).rank();
        boolean outranks = !fitting.isEmpty()
                && fitting.stream()
                        .allMatch(other -> other.equals(taken)
                                || Vocabulary.read(heading(other)).rank() > rank);
        boolean evident =
                outranks || (candidates.size() == 1 && said.apply(taken).isEmpty());
        List<Assumption> assumed = Lists.first(
                        Lists.concat(candidates, all), other -> !heading(other).equals(heading(taken)))
                .or(() -> Optional.of(taken))
                .filter(rival -> !evident)
                .map(rival -> new Assumption(
                        Assumption.Question.EXPOSURE_COLUMN,
                        heading(rival),
                        List.of(heading(taken)),
                        Codes.of(kind),
                        Codes.of(kind)))
                .stream()
                .toList();
        return Places.located(book, taken, importer.exposure(taken))
                .map(values -> new ExposureFile(ExposureData.of(values, Importer.source(book, taken)), assumed));
    }
}
