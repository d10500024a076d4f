package diagonal.io.rolling;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.Once;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.FileNames;
import diagonal.io.importing.Importer;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.TableImporter;
import diagonal.io.importing.assembly.NilOrigins;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Places;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.sheet.Book;
import diagonal.study.CellChange;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A study with its sources read again. Judgements and edits are kept; a source that cannot be read keeps its old data.
 *
 * @param changes the cells whose imported value changed
 * @param reread the series, curves and listings that changed
 */
public record Refresh(Study study, List<CellChange> changes, List<Notice> reread, List<Notice> problems) {

    /** @param opener opens a source's file by the path that the study remembers */
    public static Refresh of(Study study, Function<String, Result<Book>> opener) {
        Rereader rereader = new Rereader(study, opener);
        Study refreshed = study.withSegments(Lists.map(study.segments(), rereader::segment))
                .withAssumedReadings(Lists.concat(study.assumedReadings(), rereader.assumed));
        rereader.noteOtherBooks();
        LinkedFiles linked = LinkedFiles.reread(refreshed, List.of(), opener);
        return new Refresh(
                linked.study(),
                List.copyOf(rereader.changes),
                linked.changed(),
                Lists.concat(List.copyOf(rereader.problems), linked.problems()));
    }

    private static final class Rereader {

        private static final Set<NoticeKind> LEFT_OUT = Set.of(
                ImportNotice.FUTURE_IGNORED,
                ImportNotice.LEDGER_ENDS_EARLY,
                ImportNotice.ROW_NOT_READ,
                ImportNotice.COLUMN_NOT_READ,
                ImportNotice.ROWS_WITHOUT_DATE,
                ImportNotice.ROWS_BEFORE_LOSS,
                ImportNotice.ROWS_AFTER_VALUATION);

        private record Opened(Importer importer, Once<Map<List<String>, List<Reading>>> blocks) {
            Map<List<String>, List<Reading>> found() {
                return blocks.get(() -> importer.find(Progress.IGNORED).stream()
                        .collect(Collectors.groupingBy(Rereader::sheetAndTitle)));
            }
        }

        private final Function<String, Result<Book>> opener;
        private final Map<String, Result<Opened>> files = new HashMap<>();
        private final Map<TableImporter, List<Layout.Rows>> tables = new LinkedHashMap<>();
        private final List<CellChange> changes = new ArrayList<>();
        private final Set<Notice> problems = new LinkedHashSet<>();

        private final List<AssumedReading> assumed = new ArrayList<>();
        private final Study study;

        Rereader(Study study, Function<String, Result<Book>> opener) {
            this.study = study;
            this.opener = opener;
        }

        Segment segment(Segment segment) {
            Map<Measure, Dataset> triangles = new TreeMap<>(segment.triangles());
            triangles.replaceAll((measure, old) -> triangle(segment, measure, old));
            Map<Exposure.Kind, ExposureData> exposures = new TreeMap<>(segment.exposures());
            exposures.replaceAll((kind, old) -> exposure(segment, kind, old));
            return NilOrigins.completed(
                    segment.with().triangles(triangles).exposures(exposures).build());
        }

        /** A line that is new in a table would otherwise be missing from the total in silence. */
        void noteOtherBooks() {
            tables.forEach((table, taken) -> {
                List<String> others = table.booksBeyond(taken);
                if (!others.isEmpty()) {
                    problems.add(ImportNotice.BOOKS_NOT_IN_STUDY.with(
                            table.plan().columns().sheet().name(), new Notice.Names(others)));
                }
            });
        }

        private Dataset triangle(Segment segment, Measure measure, Dataset old) {
            Optional<Dataset> refreshed = reread(
                    old.source(),
                    (importer, reading) ->
                            importer.triangle(reading).map(read -> NilOrigins.like(read, old.imported())),
                    (read, source) -> {
                        Dataset.changes(old.imported(), read.triangle(), old.basis())
                                .forEach(cell -> changes.add(CellChange.of(segment, measure, cell)));
                        // A stated valuation date hides a new diagonal, which must not pass in silence.
                        for (Notice notice : read.notices()) {
                            if (LEFT_OUT.contains(notice.kind())) {
                                problems.add(ImportNotice.AT_PLACE.with(segment.name(), notice));
                            }
                        }
                        if (source != null && !read.triangle().equals(old.imported())) {
                            assumed.addAll(
                                    NewAssumptions.of(read, old, FileNames.nameOf(Path.of(source.file())), segment));
                        }
                        return old.refreshed(Dataset.of(read.triangle(), read.basis(), source));
                    });
            return refreshed.orElse(old);
        }

        private ExposureData exposure(Segment segment, Exposure.Kind kind, ExposureData old) {
            Optional<ExposureData> refreshed = reread(old.source(), Importer::exposure, (fresh, source) -> {
                Exposure before = old.imported();
                for (Origin origin : new ExposureData(before, fresh, null).editedOrigins()) {
                    changes.add(new CellChange(segment.name(), kind, origin, before.at(origin), fresh.at(origin)));
                }
                return old.refreshed(ExposureData.of(fresh, source));
            });
            return refreshed.orElse(old);
        }

        private <T, D> Optional<D> reread(
                @Nullable Source source,
                BiFunction<Importer, Reading, Result<T>> reader,
                BiFunction<T, @Nullable Source, D> merge) {
            if (source == null) {
                return Optional.empty();
            }
            Result<D> result = files.computeIfAbsent(source.file(), this::open)
                    .flatMap(file -> relocated(file, source.reading()).flatMap(reading -> {
                        Book book = file.importer().book();
                        file.importer()
                                .table(reading)
                                .ifPresent(table -> tables.computeIfAbsent(table, first -> new ArrayList<>())
                                        .add((Layout.Rows) reading.layout()));
                        return Places.located(book, reading, reader.apply(file.importer(), reading))
                                .map(read -> merge.apply(read, Importer.source(book, reading)));
                    }));
            result.problem().ifPresent(problems::add);
            return result.toOptional();
        }

        private Result<Opened> open(String file) {
            return opener.apply(file)
                    .map(book -> new Opened(
                            new Importer(book, RememberedAnswers.ofFile(study, file), UnaryOperator.identity()),
                            new Once<>()));
        }

        private static List<String> sheetAndTitle(Reading reading) {
            return List.of(reading.sheet(), Spelling.undated(reading.title()));
        }

        private static boolean sameTitle(Reading one, Reading other) {
            return Spelling.undated(one.title()).equals(Spelling.undated(other.title()));
        }

        /** A block that was found is followed by its title as it grows or moves. A chosen range stays where it is. */
        private static Result<Reading> relocated(Opened file, Reading old) {
            Book book = file.importer().book();
            // A text file's one sheet is named after the file, which may have been renamed.
            String name = book.sheets().size() == 1 ? book.sheets().get(0).name() : old.sheet();
            return file.importer().sheet(name).flatMap(sheet -> {
                Reading reading = old.withSheet(sheet.name());
                Layout layout = old.layout();
                if (layout instanceof Layout.Rows rows) {
                    return Result.success(reading.withLayout(
                            file.importer().relocated(sheet, rows).orElse(rows)));
                }

                List<Reading> namesakes = Lists.filter(
                        file.found().getOrDefault(sheetAndTitle(reading), List.of()),
                        one -> one.layout().getClass() == layout.getClass());
                List<Reading> matches = Lists.filter(
                        namesakes,
                        one -> namesakes.size() == 1 || one.layout().range().overlaps(layout.range()));
                if (!old.rangeChosen() && matches.size() == 1) {
                    return Result.success(reading.withLayout(matches.get(0).layout())
                            .withTitle(matches.get(0).title()));
                }
                boolean inPlace =
                        matches.size() <= 1 && sameTitle(file.importer().reading(sheet, layout), old);
                return inPlace
                        ? Result.success(reading)
                        : Result.failure(ImportNotice.BLOCK_MOVED.with(Places.where(book, old), old.title()));
            });
        }
    }
}
