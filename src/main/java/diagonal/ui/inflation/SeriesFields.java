package diagonal.ui.inflation;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.IndexChoices;
import diagonal.core.inflation.SeriesPath;
import diagonal.exhibit.Words;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import diagonal.study.Study;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.study.source.LinkedFile;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Bringing economic series into the study, and this segment's judgements on each. */
final class SeriesFields {
    private static final List<SeriesPath> PATHS = List.of(
            new SeriesPath.Crystallised(), new SeriesPath.Polynomial(2), new SeriesPath.Typed(Doubles.of(0.02)));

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
        return Lists.map(economy.get().series(), EconomicSeries::name);
    }

    private EconomicSeries current() {
        return economy.get()
                .series(chosen)
                .orElseGet(() -> economy.get().series().get(0));
    }

    private void chooser() {
        Lens<String> shown = Lens.of(() -> current().name(), name -> chosen = name);
        form.choice("series.chosen", this::names, name -> name, shown);
    }

    void management() {
        form.heading("chart.series");
        form.buttons(
                form.button("series.import", () -> desk.read(this::series, this::add)),
                form.button("series.paste", this::paste));
        form.when(() -> !names().isEmpty(), () -> {
            chooser();
            form.choice(
                    "series.role",
                    List.of(IndexChoices.Role.values()),
                    choices.at(own -> own.role(current()), this::withRole));
            form.buttons(form.button("series.rebase", this::rebase), form.button("series.remove", this::remove));
            form.when(() -> names().size() > 1, this::splicing);
        });
    }

    private IndexChoices withRole(IndexChoices own, IndexChoices.Role role) {
        return own.withRoles(Maps.with(own.roles(), current().name(), role));
    }

    private void remove() {
        rework("series.remove", all -> all.removing(current().name()));
    }

    private Result<UnaryOperator<Study>> series(Book book) {
        return Vectors.seriesUsually(book, words.decimalMark())
                .map(series -> study -> LinkedFiles.withSeries(study, book, series));
    }

    private void add(UnaryOperator<Study> adding) {
        desk.session().edit("series.import", adding);
    }

    /** A series that is reworked here is no longer its file's, and a refresh leaves it alone. */
    private void rework(String key, UnaryOperator<Economy> change) {
        String name = current().name();
        desk.session()
                .edit(
                        key,
                        study -> study.withEconomy(change.apply(study.economy()))
                                .unlinking(LinkedFile.Kind.SERIES, name));
    }

    private void paste() {
        String text = Styled.clipboardText();
        desk.inBackground(
                "job.reading",
                progress -> Books.pasted(words.get("import.clipboard"), text).flatMap(this::series),
                this::add);
    }

    private void rebase() {
        String question = words.get("series.rebase-year", current().name());
        desk.prompts().text(question, "").ifPresent(year -> {
            EconomicSeries rebased =
                    Refusal.unless(current().rebased((int) new Entry(words).number(year, Range.YEAR)), words);
            rework("series.rebase", all -> all.adding(List.of(rebased)));
        });
    }

    private Economy spliced(Economy all) {
        Result<EconomicSeries> joined = current().splicedOnto(all.series(older).orElseThrow(), link.orElse(null));
        return all.adding(List.of(Refusal.unless(joined, words))).removing(older);
    }

    private void splicing() {
        Supplier<List<String>> others =
                () -> Lists.filter(names(), name -> !name.equals(current().name()));
        Supplier<Optional<String>> base = () -> Optional.of(older).filter(others.get()::contains);
        form.optionalChoice("series.older", "term.none", others, Lens.of(base, name -> older = name.orElse("")));
        form.when(() -> base.get().isPresent(), () -> {
            form.typed(
                    "series.link",
                    Values.number(Range.POSITIVE).optional(),
                    Lens.of(() -> link, typed -> link = typed));
            form.action("series.splice", () -> rework("series.splice", this::spliced));
        });
    }

    void paths() {
        Lens<SeriesPath> path = choices.at(
                own -> own.path(current()),
                (own, changed) -> own.withPaths(Maps.with(own.paths(), current().name(), changed)));
        form.when(() -> !names().isEmpty(), () -> {
            chooser();
            Function<SeriesPath, String> naming = kind -> words.get("series.path-" + PATHS.indexOf(kind));
            form.choice("series.path", () -> PATHS, naming, path.kindAmong(PATHS));
            form.whenKind(path, SeriesPath.Polynomial.class, polynomial -> {
                Lens<Integer> degree = polynomial.as(SeriesPath.Polynomial::degree, SeriesPath.Polynomial::new);
                form.typed("series.degree", Values.whole(1, 3), degree);
            });
            form.whenKind(path, SeriesPath.Typed.class, typed -> {
                Lens<Doubles> rates = typed.as(SeriesPath.Typed::yearlyRates, SeriesPath.Typed::new);
                form.typed("series.rates", Values.numbers(Range.RATE, 1), rates);
            });
        });
    }
}
