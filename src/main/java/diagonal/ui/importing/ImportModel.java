package diagonal.ui.importing;

import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.io.FileNotice;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportNotice;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Vectors;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Lens;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The blocks of one book as the analyst corrects them. */
final class ImportModel {
    private static final Notice BEING_READ = ImportNotice.BEING_READ.with();

    private final Jobs jobs;
    private final Importer importer;
    private final ObservableList<Candidate> candidates;
    private final IntegerProperty index = new SimpleIntegerProperty();

    /** By position, the newest reading that was asked for. An older one that ends is dropped. */
    private final Map<Integer, Supplier<Candidate>> asked = new HashMap<>();

    ImportModel(Jobs jobs, Importer importer, List<Candidate> proposed) {
        this.jobs = jobs;
        this.importer = importer;
        this.candidates = FXCollections.observableArrayList(proposed);
    }

    Book book() {
        return importer.book();
    }

    ObservableList<Candidate> candidates() {
        return candidates;
    }

    IntegerProperty index() {
        return index;
    }

    Optional<Candidate> current() {
        return index.get() < candidates.size() ? Optional.of(candidates.get(index.get())) : Optional.empty();
    }

    Lens<Candidate> candidate() {
        return Lens.of(() -> current().orElseThrow(), changed -> candidates.set(index.get(), changed));
    }

    Lens<Reading> reading() {
        return Lens.of(
                () -> candidate().get().reading(),
                reading -> reread(
                        index.get(), candidate().get().withReading(reading).withSelected(true)));
    }

    static boolean isBeingRead(Candidate block) {
        return block.problem().equals(Optional.of(BEING_READ));
    }

    private void reread(int position, Candidate changed) {
        read(position, changed, () -> changed.reread(importer, changed.reading()));
    }
    /** In the background. Until then the block cannot be imported, and what the analyst does with it is kept. */
    private void read(int position, Candidate meanwhile, Supplier<Candidate> reading) {
        asked.put(position, reading);
        candidates.set(
                position, meanwhile.withTriangle(Result.failure(BEING_READ)).withValues(Result.failure(BEING_READ)));
        jobs.urgently("job.reading", reading, read -> {
            if (asked.remove(position, reading)) {
                Candidate shown = candidates.get(position);
                candidates.set(position, read.withSegment(shown.segment()).withSelected(shown.selected()));
            }
        });
    }

    /** What a block can be: a measure for a grid, a kind of exposure for a column, either in a long table. */
    List<Enum<?>> roles() {
        Layout layout = reading().get().layout();
        return Stream.<Enum<?>>concat(
                        layout instanceof Layout.Vector ? Stream.empty() : Stream.of(Measure.values()),
                        layout instanceof Layout.Block ? Stream.empty() : Stream.of(Exposure.Kind.values()))
                .toList();
    }

    Lens<Enum<?>> role() {
        return Lens.of(() -> candidate().get().role(), role -> {
            Candidate old = candidate().get().withSelected(true);
            Candidate changed = role instanceof Measure measure
                    ? old.withReading(old.reading().withMeasure(measure)).withExposure(null)
                    : old.withExposure((Exposure.Kind) role);
            reread(index.get(), changed);
        });
    }

    /** A single column or row is an exposure, labelled by the periods nearest before it. */
    private Candidate at(Sheet sheet, CellRange range, String segment) {
        if (range.width() > 1 && range.height() > 1) {
            return Candidate.read(importer, importer.reading(sheet, range), null, segment, true);
        }
        Reading reading = importer.reading(sheet, Vectors.at(sheet, range)).withRangeChosen(true);
        return Candidate.read(importer, reading, Importer.exposureKind(reading).orElseThrow(), segment, true);
    }

    /** The current block keeps the analyst's answers when it moves to another range of the same kind. */
    void useRange(Sheet sheet, CellRange range) {
        Candidate old = current().orElseThrow();
        read(index.get(), old.withSelected(true), () -> moved(old, sheet, range));
    }

    private Candidate moved(Candidate old, Sheet sheet, CellRange range) {
        Candidate moved = at(sheet, range, old.segment());
        Reading found = moved.reading();
        Layout was = old.reading().layout();
        boolean alike = found.layout() instanceof Layout.Block
                && was instanceof Layout.Block
                && was.range().overlaps(range);
        Reading answered = old.reading()
                .withSheet(sheet.name())
                .withTitle(found.title())
                .withLayout(found.layout())
                .withRangeChosen(true);
        return alike ? moved.reread(importer, answered) : moved;
    }

    void addRange(Sheet sheet, CellRange range) {
        String segment = current().map(Candidate::segment).orElse(FileNotice.stem(book().name()));
        jobs.urgently("job.reading", () -> at(sheet, range, segment), added -> {
            candidates.add(added);
            index.set(candidates.size() - 1);
        });
    }

    /** An answer about the date or the decimal mark usually holds for the whole file. */
    void answerOthersAlike() {
        Reading answered = reading().get();
        for (int k = 0; k < candidates.size(); k++) {
            Candidate other = candidates.get(k);
            NoticeKind question = other.problem().map(Notice::kind).orElse(null);
            if (question == ImportNotice.ASK_VALUATION && answered.valuation() != null) {
                reread(k, other.withReading(other.reading().withValuation(answered.valuation())));
            } else if (question == ImportNotice.ASK_DECIMAL_MARK && answered.decimalMark() != null) {
                reread(k, other.withReading(other.reading().withDecimalMark(answered.decimalMark())));
            }
        }
    }
}
