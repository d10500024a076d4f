package diagonal.ui.importing;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.io.FileNames;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.series.Vectors;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Lens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The blocks of one book as the analyst corrects them. */
final class ImportModel {
    private static final Notice BEING_READ = ImportNotice.BEING_READ.with();

    private final Jobs jobs;
    private final UnaryOperator<List<Candidate>> naming;
    private Importer importer;
    private Object remapping = this;
    private boolean lastAnswerRefused;
    private int refusedAnswers;
    private final ObservableList<Candidate> candidates;
    private final IntegerProperty index = new SimpleIntegerProperty();

    /** By position, the newest reading that was asked for. An older one that ends is dropped. */
    private final Map<Integer, Supplier<Candidate>> asked = new HashMap<>();

    /** @param naming gives proposed segments names that the study does not have */
    ImportModel(Jobs jobs, Importer importer, List<Candidate> proposed, UnaryOperator<List<Candidate>> naming) {
        this.naming = naming;
        this.jobs = jobs;
        this.importer = importer;
        this.candidates = FXCollections.observableArrayList(naming.apply(proposed));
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

    Importer importer() {
        return importer;
    }

    /** Gives a column a role. The origins and the development change places if one is given the other's role. */
    void giveRole(TablePlan plan, TableColumn column, ColumnRole role) {
        Set<ColumnRole> axes = Set.of(ColumnRole.ORIGIN, ColumnRole.DEVELOPMENT);
        ImportAnswers answers = importer.answers().withRole(column.heading(), role);
        Optional<TableColumn> holder =
                plan.column(role).filter(other -> axes.contains(role) && axes.contains(plan.roleOf(column)));
        answer(holder.map(other -> answers.withRole(other.heading(), plan.roleOf(column)))
                .orElse(answers));
    }

    /** Proposes the segments again. Nothing can be imported until that is done. Answers that leave no table are not taken. */
    void answer(ImportAnswers answers) {
        Importer other = new Importer(importer.book(), answers, answersSoFar());
        List<Candidate> before = Lists.filter(candidates, one -> !isBeingRead(one));
        remapping = other;
        asked.clear();
        candidates.setAll(Lists.map(
                candidates,
                one -> one.withTriangle(Result.failure(BEING_READ)).withValues(Result.failure(BEING_READ))));
        jobs.urgently("job.reading", () -> Proposal.of(other, Progress.IGNORED), found -> {
            if (remapping.equals(other)) {
                lastAnswerRefused =
                        found.stream().noneMatch(one -> one.reading().layout() instanceof Layout.Rows);
                refusedAnswers += lastAnswerRefused ? 1 : 0;
                importer = lastAnswerRefused ? importer : other;
                List<Candidate> shown = lastAnswerRefused ? before : naming.apply(found);
                candidates.setAll(shown);
                index.set(0);
            }
        });
    }

    boolean lastAnswerRefused() {
        return lastAnswerRefused;
    }

    /** How often an answer has been refused, after each of which the fields must show the old one again. */
    int refusedAnswers() {
        return refusedAnswers;
    }

    /** What was said of each table, and of each column that keeps its measure, outlasts a new mapping. */
    private UnaryOperator<Reading> answersSoFar() {
        Map<String, Reading> tables = new HashMap<>();
        Map<List<Object>, Reading> columns = new HashMap<>();
        for (Candidate candidate : candidates) {
            tables.putIfAbsent(candidate.reading().address(), candidate.reading());
            columns.putIfAbsent(columnOf(candidate.reading()), candidate.reading());
        }
        return found -> {
            Reading table = tables.getOrDefault(found.address(), found);
            Reading own = columns.getOrDefault(columnOf(found), found);
            return found.with()
                    .valuation(table.valuation())
                    .shortDiagonal(table.shortDiagonal())
                    .decimalMark(table.decimalMark())
                    .originGrain(table.originGrain())
                    .step(table.step())
                    .yearStart(table.yearStart())
                    .monthFirst(table.monthFirst())
                    .basis(own.basis())
                    .control(own.control())
                    .build();
        };
    }

    private static List<Object> columnOf(Reading reading) {
        return List.of(
                reading.address(),
                reading.layout() instanceof Layout.Rows rows ? rows.amount() + reading.measure() : "");
    }

    /** The current block and the same column of every other book of its table. */
    IntStream column() {
        Reading own = reading().get();
        return IntStream.range(0, candidates.size())
                .filter(k -> columnOf(candidates.get(k).reading()).equals(columnOf(own)));
    }

    /** Changes the readings of several blocks, which are then read in one job. */
    void rereadAll(IntStream positions, UnaryOperator<Reading> change) {
        List<Candidate> shown = new ArrayList<>(candidates);
        Map<Integer, Supplier<Candidate>> readings = new LinkedHashMap<>();
        Importer reader = importer;
        positions.forEach(k -> {
            Candidate changed =
                    shown.get(k).withReading(change.apply(shown.get(k).reading()));
            readings.put(k, () -> changed.reread(reader, changed.reading()));
            shown.set(k, changed.withTriangle(Result.failure(BEING_READ)).withValues(Result.failure(BEING_READ)));
        });
        asked.putAll(readings);
        candidates.setAll(shown);
        jobs.urgently(
                "job.reading",
                () -> readings.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().get())),
                read -> {
                    List<Candidate> done = new ArrayList<>(candidates);
                    read.forEach((k, block) -> {
                        if (asked.remove(k, readings.get(k))) {
                            done.set(
                                    k,
                                    block.withSegment(done.get(k).segment())
                                            .withSelected(done.get(k).selected()));
                        }
                    });
                    candidates.setAll(done);
                });
    }

    /** In a table, an answer is for the whole column; a date and a decimal mark are for the whole table. */
    <T> Lens<T> answer(Function<Reading, T> read, BiFunction<Reading, T, Reading> write, boolean wholeTable) {
        return Lens.of(() -> read.apply(reading().get()), value -> {
            Reading own = reading().get();
            if (own.layout() instanceof Layout.Rows) {
                rereadAll(
                        wholeTable
                                ? IntStream.range(0, candidates.size())
                                        .filter(k -> candidates
                                                .get(k)
                                                .reading()
                                                .address()
                                                .equals(own.address()))
                                : column(),
                        one -> write.apply(one, value));
                return;
            }
            reading().set("", write.apply(own, value));
            if (wholeTable) {
                answerOthersAlike();
            }
        });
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
        return Candidate.read(importer, reading, importer.exposureKind(reading).orElseThrow(), segment, true);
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
        String segment = current().map(Candidate::segment).orElse(FileNames.stem(book().name()));
        jobs.urgently("job.reading", () -> at(sheet, range, segment), added -> {
            candidates.add(added);
            index.set(candidates.size() - 1);
        });
    }

    /** An answer about the date or the decimal mark usually holds for the whole file. */
    private void answerOthersAlike() {
        Reading answered = reading().get();
        for (int k = 0; k < candidates.size(); k++) {
            Candidate other = candidates.get(k);
            NoticeKind question = other.problem().map(Notice::kind).orElse(null);
            if ((question == ImportNotice.ASK_VALUATION
                            || question == ImportNotice.ASK_PART_YEAR
                            || question == ImportNotice.SHORT_DIAGONAL_NEEDS_DATE)
                    && answered.valuation() != null) {
                reread(
                        k,
                        other.withReading(other.reading()
                                .withValuation(answered.valuation())
                                .withShortDiagonal(answered.shortDiagonal())));
            } else if (question == ImportNotice.ASK_DECIMAL_MARK && answered.decimalMark() != null) {
                reread(k, other.withReading(other.reading().withDecimalMark(answered.decimalMark())));
            }
        }
    }
}
