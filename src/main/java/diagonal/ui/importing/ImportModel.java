package diagonal.ui.importing;

import diagonal.core.Notice;
import diagonal.core.NoticeKind;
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
import diagonal.ui.session.Lens;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The blocks of one book as the analyst corrects them. */
final class ImportModel {
    private final Importer importer;
    private final ObservableList<Candidate> candidates;
    private final IntegerProperty index = new SimpleIntegerProperty();

    ImportModel(Importer importer, List<Candidate> proposed) {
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
        return candidate()
                .at(
                        Candidate::reading,
                        (candidate, reading) ->
                                candidate.reread(importer, reading).withSelected(true));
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
        return candidate()
                .at(
                        Candidate::role,
                        (old, role) -> Candidate.read(
                                importer,
                                role instanceof Measure measure ? old.reading().withMeasure(measure) : old.reading(),
                                role instanceof Exposure.Kind kind ? kind : null,
                                old.segment(),
                                true));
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
        Candidate moved = at(sheet, range, old.segment());
        boolean alike = moved.reading().layout() instanceof Layout.Block
                && old.reading().layout() instanceof Layout.Block
                && old.reading().layout().range().overlaps(range);
        candidates.set(
                index.get(),
                alike
                        ? moved.reread(
                                importer,
                                old.reading()
                                        .with()
                                        .sheet(sheet.name())
                                        .title(moved.reading().title())
                                        .layout(moved.reading().layout())
                                        .rangeChosen(true)
                                        .build())
                        : moved);
    }

    void addRange(Sheet sheet, CellRange range) {
        candidates.add(at(sheet, range, current().map(Candidate::segment).orElse(FileNotice.stem(book().name()))));
        index.set(candidates.size() - 1);
    }

    /** An answer about the date or the decimal mark usually holds for the whole file. */
    void answerOthersAlike() {
        Reading answered = reading().get();
        for (int k = 0; k < candidates.size(); k++) {
            Candidate other = candidates.get(k);
            NoticeKind question = other.problem().map(Notice::kind).orElse(null);
            if (question == ImportNotice.ASK_VALUATION && answered.valuation() != null) {
                candidates.set(k, other.reread(importer, other.reading().withValuation(answered.valuation())));
            } else if (question == ImportNotice.ASK_DECIMAL_MARK && answered.decimalMark() != null) {
                candidates.set(k, other.reread(importer, other.reading().withDecimalMark(answered.decimalMark())));
            }
        }
    }
}
