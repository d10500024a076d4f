package diagonal.ui.importing;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.PeriodLabel;
import diagonal.io.importing.ReadTriangle;
import diagonal.study.setting.Values;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the current block is read, each part open to correction, with the total to check it against. */
record ReadingFields(Form form, ImportModel model, List<String> existingSegments, TableFields table) {
    void add() {
        Words words = form.words();
        Lens<Reading> reading = model.reading();
        form.heading("import.goes-to");
        Lens<String> segment = model.candidate().at(Candidate::segment, Candidate::withSegment);
        form.text("term.segment", segment, false);
        Lens<String> existing = segment.at(
                name -> existingSegments.contains(name) ? name : "", (old, name) -> name.isEmpty() ? old : name);
        Function<String, String> naming = name -> name.isEmpty() ? Words.UNKNOWN : name;
        form.choice("import.existing", () -> Lists.prepend("", existingSegments), naming, existing)
                .when(() -> !existingSegments.isEmpty());
        form.choice("import.measure", model::roles, words::name, model.role());
        form.when(() -> reading.get().layout() instanceof Layout.Rows, table::add);
        form.heading("import.reading");
        form.text("term.range", Lens.of(() -> reading.get().layout().range().toString(), this::typeRange), false)
                .when(() -> !(reading.get().layout() instanceof Layout.Rows));
        form.check(
                        "import.across",
                        reading.at(one -> ((Layout.Block) one.layout()).originsAcross(), ReadingFields::turned))
                .when(() -> reading.get().layout() instanceof Layout.Block);
        form.when(() -> model.candidate().get().isTriangle(), () -> triangleFields(reading));
        Lens<Optional<Character>> mark = answer(Reading::decimalMark, Reading::withDecimalMark, true);
        form.optionalChoice("import.decimal-mark", "import.as-found", () -> List.of('.', ','), mark);
    }

    private static Reading turned(Reading reading, boolean originsAcross) {
        return reading.withLayout(new Layout.Block(reading.layout().range(), originsAcross))
                .withRangeChosen(true);
    }

    private void triangleFields(Lens<Reading> reading) {
        Words words = form.words();
        Lens<Optional<Basis>> basis = answer(Reading::basis, Reading::withBasis, false);
        Supplier<List<Basis>> bases = () ->
                List.of(reading.get().measure().isBalance() ? Basis.BALANCE : Basis.CUMULATIVE, Basis.INCREMENTAL);
        form.optionalChoice("term.basis", "import.as-found", bases, basis)
                .when(() ->
                        !reading.get().measure().isBalance() || reading.get().layout() instanceof Layout.Rows);
        form.check("import.loss-ratios", reading.at(Reading::lossRatios, Reading::withLossRatios))
                .when(() -> reading.get().layout() instanceof Layout.Block
                        && (reading.get().lossRatios()
                                || model.candidate().get().looksLikeRatios()));
        Lens<Optional<Origin>> firstOrigin = reading.optional(Reading::firstOrigin, Reading::withFirstOrigin);
        form.typed("import.first-origin", Values.of(Origin.class).optional(), firstOrigin)
                .when(() -> !table.isLedger());
        Lens<Optional<Age>> firstAge = reading.optional(Reading::firstAge, Reading::withFirstAge);
        form.typed("import.first-age", Values.months(1200).optional(), firstAge).when(() -> !table.isLedger());
        form.optionalChoice(
                        "import.origins-by",
                        "import.as-found",
                        () -> List.of(Grain.values()),
                        answer(Reading::originGrain, Reading::withOriginGrain, true))
                .when(table::isLedger);
        Lens<Optional<Grain>> step = answer(Reading::step, Reading::withStep, true);
        form.optionalChoice("import.step", "import.as-found", () -> List.of(Grain.values()), step);
        Lens<Optional<LocalDate>> valuation = answer(Reading::valuation, Reading::withValuation, true);
        Lens<String> typed = valuation.as(
                date -> date.map(LocalDate::toString).orElse(""),
                text -> text.isBlank() ? Optional.empty() : Optional.of(date(text, words)));
        form.text("import.valuation", typed, false);
        form.check(
                        "import.short-diagonal",
                        answer(
                                        Reading::shortDiagonal,
                                        (old, on) -> old.withShortDiagonal(Boolean.TRUE.equals(on)),
                                        true)
                                .as(on -> on.orElse(false), Optional::of))
                .when(() -> valuation.get().isPresent()
                        || model.candidate().get().reading().shortDiagonal());
        Supplier<Optional<LocalDate>> suggested =
                () -> model.candidate().get().problem().flatMap(problem -> problem.detail(LocalDate.class));
        form.action("import.use-diagonal", () -> valuation.change("", old -> suggested.get()))
                .when(() -> suggested.get().isPresent());
    }

    private <T> Lens<Optional<T>> answer(
            Function<Reading, @Nullable T> read, BiFunction<Reading, @Nullable T, Reading> write, boolean wholeTable) {
        return model.answer(
                reading -> Optional.ofNullable(read.apply(reading)),
                (reading, value) -> write.apply(reading, value.orElse(null)),
                wholeTable);
    }

    static Origin origin(String text, Words words) {
        return new Entry(words).named(Origin.class, text);
    }

    /** A year, a quarter or a month stands for its last day. */
    private static LocalDate date(String text, Words words) {
        PeriodLabel label = PeriodLabel.of(text.strip()).orElseThrow(() -> new Refusal(words.get("entry.date", text)));
        return Axes.dayBefore(
                label.form() == PeriodLabel.Form.MONTH
                        ? label.month() + 1
                        : origin(text, words).endMonth());
    }

    private void typeRange(String text) {
        CellRange range =
                CellRange.parse(text).orElseThrow(() -> new Refusal(form.words().get("entry.range", text)));
        model.useRange(model.book().sheet(model.reading().get().sheet()).orElseThrow(), range);
    }

    /** The reading in a sentence or two, or the question that stands in its way. */
    static String summary(Candidate candidate, Words words) {
        if (candidate.problem().isPresent()) {
            return words.name(candidate.problem().orElseThrow());
        } else if (candidate.exposure() != null) {
            return words.get(
                    "import.exposure-summary",
                    candidate.values().orElseThrow().values().size(),
                    words.format(candidate.total(), Format.SMALL_AMOUNT));
        }
        ReadTriangle read = candidate.triangle().orElseThrow();
        Axes axes = read.triangle().axes();
        String text = words.get(
                "import.summary",
                read.basis(),
                axes.origin(0),
                axes.newest(),
                axes.firstAge().months(),
                axes.age(axes.ages() - 1),
                axes.origin(0).isDated() ? axes.valuationDate() : Words.UNKNOWN,
                words.format(candidate.total(), Format.SMALL_AMOUNT));
        Stream<Notice> checks =
                read.basis() == Basis.BALANCE ? Stream.empty() : DataChecks.of(read.triangle()).stream();
        Stream<Notice> notices = Stream.concat(read.notices().stream(), checks).limit(4);
        return text + notices.map(notice -> "\n• " + words.name(notice)).collect(joining());
    }
}
