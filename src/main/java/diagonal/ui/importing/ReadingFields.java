package diagonal.ui.importing;

import diagonal.core.Lists;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.PeriodLabel;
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
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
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
        foundChoice(
                "import.decimal-mark",
                () -> List.of('.', ','),
                mark,
                sign -> form.words().get(sign == ',' ? "import.comma" : "import.point"),
                this::decimalMarkFound);
    }

    /** A choice that can be left to the file, and that then says what the file gave. */
    private <T> Form.Field foundChoice(
            String key,
            Supplier<List<T>> options,
            Lens<Optional<T>> lens,
            Function<T, String> naming,
            Supplier<Optional<T>> found) {
        // The name is part of the option, so that the box shows it afresh when the finding changes.
        Function<Optional<T>, Map.Entry<Optional<T>, String>> option = value -> Map.entry(
                value,
                value.map(naming)
                        .orElseGet(() -> asFound(
                                found.get().filter(any -> lens.get().isEmpty()).map(naming))));
        return form.choice(
                key,
                () -> Lists.map(Lists.noneOr(options.get()), option),
                Map.Entry::getValue,
                lens.as(option, Map.Entry::getKey));
    }

    private String asFound(Optional<String> finding) {
        return finding.map(text -> form.words().get("import.as-found-is", text))
                .orElse(form.words().get("import.as-found"));
    }

    private <T> Supplier<Optional<T>> found(Function<Axes, T> part) {
        return () -> model.candidate()
                .get()
                .triangle()
                .toOptional()
                .map(read -> part.apply(read.triangle().axes()));
    }

    private Supplier<String> prompt(Function<Axes, Object> part) {
        return () -> asFound(found(part).get().map(form.words()::name));
    }

    /** By the first cells of the block that can only be read one way. */
    private Optional<Character> decimalMarkFound() {
        Reading reading = model.reading().get();
        return model.book()
                .sheet(reading.sheet())
                .flatMap(sheet ->
                        DecimalMarks.atTopOf(sheet, reading.layout().range()).toOptional());
    }

    private Optional<Boolean> monthFirstFound() {
        Reading reading = model.reading().get();
        return model.importer().table(reading).flatMap(read -> read.isMonthFirst((Layout.Rows) reading.layout()));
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
        foundChoice(
                "term.basis",
                bases,
                basis,
                words::name,
                () -> model.candidate().get().triangle().toOptional().map(ReadTriangle::written));
        form.check("import.loss-ratios", reading.at(Reading::lossRatios, Reading::withLossRatios))
                .when(() -> reading.get().layout() instanceof Layout.Block
                        && (reading.get().lossRatios()
                                || model.candidate().get().looksLikeRatios()));
        Lens<Optional<Origin>> firstOrigin = reading.optional(Reading::firstOrigin, Reading::withFirstOrigin);
        form.typed("import.first-origin", Values.of(Origin.class).optional(), firstOrigin)
                .prompting(prompt(axes -> axes.origin(0)))
                .when(() -> !table.isLedger());
        Lens<Optional<Age>> firstAge = reading.optional(Reading::firstAge, Reading::withFirstAge);
        form.typed("import.first-age", Values.months(1200).optional(), firstAge)
                .prompting(prompt(axes -> axes.firstAge().months()))
                .when(() -> !table.isLedger());
        Supplier<List<Grain>> grains = () -> List.of(Grain.values());
        foundChoice(
                        "import.origins-by",
                        grains,
                        answer(Reading::originGrain, Reading::withOriginGrain, true),
                        words::name,
                        found(Axes::originGrain))
                .when(table::isLedger);
        Lens<Optional<Grain>> step = answer(Reading::step, Reading::withStep, true);
        foundChoice("import.step", grains, step, words::name, found(Axes::step));
        foundChoice(
                "import.year-start",
                () -> Lists.tabulate(12, k -> k + 1),
                answer(Reading::yearStart, Reading::withYearStart, true),
                month -> words.get("month." + month),
                found(axes -> axes.originGrain() == Grain.YEAR
                        ? Math.floorMod(axes.origin(0).startMonth(), 12) + 1
                        : 1));
        foundChoice(
                        "import.date-order",
                        () -> List.of(false, true),
                        answer(Reading::monthFirst, Reading::withMonthFirst, true),
                        monthFirst -> words.get(monthFirst ? "import.month-first" : "import.day-first"),
                        this::monthFirstFound)
                .when(() -> table.isLedger() && monthFirstFound().isPresent());
        Lens<Optional<LocalDate>> valuation = answer(Reading::valuation, Reading::withValuation, true);
        Lens<String> typed = valuation.as(
                date -> date.map(LocalDate::toString).orElse(""),
                text -> text.isBlank() ? Optional.empty() : Optional.of(date(text, words)));
        form.text("import.valuation", typed, false)
                .prompting(prompt(axes -> axes.origin(0).isDated() ? axes.valuationDate() : Words.UNKNOWN));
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
}
