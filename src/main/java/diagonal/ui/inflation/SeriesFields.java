package diagonal.ui.inflation;

import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.IndexChoices;
import diagonal.core.inflation.SeriesPath;
import diagonal.exhibit.Words;
import diagonal.io.importing.Vectors;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Bringing economic series into the study, and this segment's judgements on each. */
final class SeriesFields {
    private static final List<SeriesPath> PATHS = List.of(
            new SeriesPath.Crystallised(), new SeriesPath.Polynomial(2), new SeriesPath.Typed(Doubles.of(0.02)));
    private static final Entry YEAR = Entry.whole(1900, 2199);

    private final Form form;
    private final Desk desk;
    private final Words words;
    private final Lens<Economy> economy;
    private final Lens<IndexChoices> choices;
    private String chosen = "";
    private String older = "";
    private Optional<Double> link = Optional.empty();

    SeriesFields(Form form, Desk desk) {
        this.form = form;
        this.desk = desk;
        this.words = form.words();
        this.economy = desk.session().economy();
        this.choices = desk.session().inflation().at(InflationChoices::indices, InflationChoices::withIndices);
    }

    private List<String> names() {
        return economy.get().series().stream().map(EconomicSeries::name).toList();
    }

    private EconomicSeries current() {
        return economy.get()
                .series(chosen)
                .orElseGet(() -> economy.get().series().get(0));
    }

    private void chooser() {
        form.choice(
                "setting.role",
                this::names,
                name -> name,
                Lens.of(() -> current().name(), name -> chosen = name),
                false);
    }

    void management() {
        form.heading("chart.series");
        form.buttons(
                form.button("series.import", () -> desk.readBook(this::add)),
                form.button(
                        "series.paste",
                        () -> add(Refusal.unless(
                                Books.pasted(words.get("import.clipboard"), Styled.clipboardText()), words))));
        form.when(() -> !names().isEmpty(), () -> {
            chooser();
            form.choice(
                    "series.role",
                    List.of(IndexChoices.Role.values()),
                    choices.at(
                            own -> own.role(current()),
                            (own, role) -> own.withRoles(
                                    Maps.with(own.roles(), current().name(), role))));
            form.buttons(
                    form.button("series.rebase", this::rebase),
                    form.button(
                            "series.remove",
                            () -> economy.change(
                                    "series.remove",
                                    all -> all.removing(current().name()))));
            form.when(() -> names().size() > 1, this::splicing);
        });
    }

    private void add(Book book) {
        Result<List<EconomicSeries>> found = Vectors.series(book, null);
        // Levels that read both ways, as 100,586 does, are read as this user writes numbers.
        Result<List<EconomicSeries>> read = found.succeeded() ? found : Vectors.series(book, words.decimalMark());
        read.problem().ifPresent(desk.prompts()::problem);
        read.toOptional().ifPresent(series -> economy.change("series.import", all -> all.adding(series)));
    }

    private void rebase() {
        EconomicSeries series = current();
        desk.prompts()
                .text(words.get("series.rebase-year", series.name()), "")
                .ifPresent(year -> economy.change(
                        "series.rebase",
                        all -> all.adding(
                                List.of(Refusal.unless(series.rebased((int) YEAR.parse(year, words)), words)))));
    }

    private void splicing() {
        Supplier<List<String>> others = () ->
                names().stream().filter(name -> !name.equals(current().name())).toList();
        Supplier<Optional<String>> base = () -> Optional.of(older).filter(others.get()::contains);
        form.optionalChoice("series.older", "term.none", others, Lens.of(base, name -> older = name.orElse("")));
        form.when(() -> base.get().isPresent(), () -> {
            form.optionalNumber("series.link", Entry.POSITIVE, Lens.of(() -> link, typed -> link = typed));
            form.buttons(form.button(
                    "series.splice",
                    () -> economy.change(
                            "series.splice",
                            all -> all.adding(List.of(Refusal.unless(
                                            current()
                                                    .splicedOnto(
                                                            all.series(older).orElseThrow(), link.orElse(null)),
                                            words)))
                                    .removing(older))));
        });
    }

    void window() {
        form.heading("table.regression");
        form.optionalWhole(
                "setting.from-year",
                YEAR,
                choices.optional(IndexChoices::fromYear, IndexChoices::withFromYear),
                year -> year,
                year -> year);
        form.optionalWhole(
                "setting.to-year",
                YEAR,
                choices.optional(IndexChoices::toYear, IndexChoices::withToYear),
                year -> year,
                year -> year);
    }

    void paths() {
        Lens<SeriesPath> path = choices.at(
                own -> own.path(current()),
                (own, changed) -> own.withPaths(Maps.with(own.paths(), current().name(), changed)));
        form.when(() -> !names().isEmpty(), () -> {
            chooser();
            form.choice(
                    "setting.series-path",
                    () -> PATHS,
                    kind -> words.get("series.path-" + PATHS.indexOf(kind)),
                    path.kindAmong(PATHS),
                    false);
            form.whole(
                            "series.degree",
                            1,
                            3,
                            path.at(
                                    own -> ((SeriesPath.Polynomial) own).degree(),
                                    (old, degree) -> new SeriesPath.Polynomial(degree)))
                    .when(() -> path.get() instanceof SeriesPath.Polynomial);
            form.numbers(
                            "series.rates",
                            Entry.RATE,
                            1,
                            path.at(
                                    own -> ((SeriesPath.Typed) own).yearlyRates(),
                                    (old, rates) -> new SeriesPath.Typed(rates)))
                    .when(() -> path.get() instanceof SeriesPath.Typed);
        });
    }
}
