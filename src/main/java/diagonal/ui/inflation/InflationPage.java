package diagonal.ui.inflation;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.SmoothedLambda;
import diagonal.core.statistics.ResidualTest;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.exhibit.inflation.CatchUpExhibits;
import diagonal.exhibit.inflation.IndexExhibits;
import diagonal.exhibit.inflation.ScenarioExhibits;
import diagonal.study.InflationChoices;
import diagonal.study.InflationChoices.Deflator;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.InflationSettings;
import diagonal.study.setting.Range;
import diagonal.study.setting.ScenarioSettings;
import diagonal.study.setting.StudySettings;
import diagonal.study.setting.Values;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.ScenarioFields;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import diagonal.valuation.segment.MeasuredInflation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

public final class InflationPage extends Page {
    private enum Explaining {
        SERIES,
        REGRESSION,
        RESIDUALS
    }

    private final AtomicReference<Explaining> explaining = new AtomicReference<>(Explaining.SERIES);
    private final ScenarioFields scenario;
    private final SeriesFields series;
    private final Lens<Set<Place>> dropped;

    public InflationPage(Desk desk) {
        super(desk);
        scenario = new ScenarioFields(form, desk);
        series = new SeriesFields(form, desk);
        dropped = session.inflation().at(InflationChoices::dropped, InflationChoices::withDropped);
        tile("reserve", view -> view.headlines().reserve());
        tile("load", view -> view.headlines().load());
        tile("embedded", view -> view.lambda().embeddedRate());
        tile("recent", view -> view.lambda().recentRate());
        tile("corrector", view -> scenarios(view).corrector());
        step("step.measure", this::measure);
        step("step.smooth", this::smooth);
        step("step.explain", this::explain);
        step("step.project", this::project);
        step("step.apply", this::apply);
        step("step.catch-up", this::catchUp);
        step("step.compare", this::compare);
        form.note(session.note(Segment.Topic.INFLATION));
    }

    private static ScenarioExhibits scenarios(View view) {
        return new ScenarioExhibits(view.words(), view.valuation());
    }

    private static IndexExhibits indices(View view) {
        return new IndexExhibits(view.words(), view.valuation());
    }

    private Node measure() {
        form.heading("step.measure");
        segmentFields.add(InflationSettings.MEASURE);
        Supplier<MeasuredInflation> measured = () -> session.currentValuation().inflation();
        form.action("inflation.import-counts", desk::importFile)
                .when(() -> !measured.get().isPerClaim());
        form.action("inflation.drop-excluded", this::dropExcluded)
                .when(() -> !measured.get().exclusionsStillInLambda().isEmpty());
        form.when(() -> !dropped.get().isEmpty(), () -> {
            Supplier<String> cells = () -> String.join("; ", words.names(dropped.get()));
            form.remark(() -> words.get("notice.at-place", words.get("setting.dropped"), cells.get()));
            form.action("inflation.undrop", () -> dropped.set("inflation.undrop", Set.of()));
        });
        return Styled.tiled(
                2,
                card("variants", view -> view.lambda().variants()),
                card("lambda-table", view -> view.lambda().table()),
                card("patterns", view -> view.lambda().patterns()),
                card("separation-residuals", view -> view.lambda().residuals())
                        .onLink(cell -> desk.goTo(Segment.Topic.DATA, Measure.PAID, cell)));
    }

    private void dropExcluded() {
        SegmentValuation valuation = session.currentValuation();
        Grain step = valuation.axes().step();
        List<Place> cells = Lists.map(
                valuation.inflation().exclusionsStillInLambda(), ratio -> MeasuredInflation.closingCell(ratio, step));
        dropped.change("inflation.drop-excluded", old -> Set.copyOf(Lists.concat(old, cells)));
    }

    private Node smooth() {
        form.heading("series.loess");
        scenario.span();
        segmentFields.add(InflationSettings.SMOOTH);
        form.action("inflation.suggested", this::useSuggestedSpan);
        return Styled.overRow(
                0.55,
                card("spans", view -> view.lambda().spans()).onLink(scenario::leaveOut),
                card("validation", view -> view.lambda().crossValidation()),
                lambdaChart());
    }

    private void useSuggestedSpan() {
        MeasuredInflation inflation = session.currentValuation().inflation();
        int id = session.segment().get().id();
        Runnable none = () -> desk.prompts().tell(words.get("note.no-validation"));
        desk.inBackground(
                "job.valuing",
                progress -> Result.success(SmoothedLambda.best(inflation.crossValidation())),
                best -> best.ifPresentOrElse(found -> setSpan(id, found.span()), none));
    }

    private void setSpan(int segment, double span) {
        session.edit("setting.span", study -> study.withSegment(segment, one -> InflationSettings.SPAN.set(one, span)));
    }

    private Node lambdaChart() {
        return card("lambda", view -> view.lambda().chart(view.baselineValuation()))
                .onLink(scenario::leaveOut);
    }

    private Node explain() {
        form.choice("ultimates.show", List.of(Explaining.values()), viewing(explaining));
        series.management();
        form.heading("table.regression");
        segmentFields.add(InflationSettings.REGRESSION);
        Map<Explaining, Node> views = new EnumMap<>(Explaining.class);
        views.put(Explaining.SERIES, seriesCards());
        views.put(Explaining.REGRESSION, regressionCards());
        views.put(Explaining.RESIDUALS, residualCards());
        BorderPane holder = new BorderPane(views.get(Explaining.SERIES));
        bind(holder, view -> requireNonNull(explaining.get()), shown -> holder.setCenter(views.get(shown)));
        return holder;
    }

    private Node seriesCards() {
        Node levels = card("series", view -> indices(view).series());
        Node correlations = card("correlations", view -> indices(view).correlations());
        Node biplot = card("biplot", view -> indices(view).biplot());
        return Styled.overRow(0.55, levels, correlations, biplot);
    }

    private Node regressionCards() {
        return Styled.tiled(
                2,
                card("regression", view -> indices(view).coefficients()),
                card("index-fit", view -> indices(view).fit()),
                card("steps", view -> indices(view).steps()),
                card("stability", view -> indices(view).stability()));
    }

    private Node residualCards() {
        Node[] plots = Stream.of(ResidualTest.values()).map(this::plot).toArray(Node[]::new);
        return Styled.stacked(0.33, card("residual-tests", view -> indices(view).tests()), Styled.tiled(3, plots));
    }

    private Node plot(ResidualTest test) {
        String id = test.name().toLowerCase(Locale.ROOT);
        return card(id, view -> indices(view).plot(test));
    }

    private Node project() {
        form.heading("setting.scenario");
        scenario.path();
        scenario.embedded();
        form.when(
                () -> session.scenario().get().isDated(),
                () -> fields(session.scenario()).add(ScenarioSettings.MONTHS_PASSED));
        fields(session.scenario()).add(ScenarioSettings.LAST_SHARE);
        studyFields.add(StudySettings.MARKET);
        form.when(() -> session.scenario().get().future() instanceof Scenario.Future.Indices, series::paths);
        scenario.management();
        return Styled.tiled(
                2,
                card("rates", view -> scenarios(view).rates()),
                card("path", view -> scenarios(view).path()),
                lambdaChart(),
                card("series", view -> indices(view).series()));
    }

    private Node apply() {
        form.heading("term.inflation-load");
        fields(session.scenario()).add(ScenarioSettings.MID_YEAR);
        segmentFields.add(InflationSettings.LOAD);
        Lens<Doubles> youngestFirst =
                session.segment().at(InflationSettings.BY_MATURITY).as(own -> Doubles.of(own.values()), this::byAge);
        form.typed("setting.pass-maturity", Values.numbers(Range.SHARE, 0), youngestFirst);
        form.heading("table.methods");
        segmentFields.choice(InflationSettings.DEFLATOR, this::deflators);
        return Styled.overRow(
                0.42,
                card("inflation-methods", view -> scenarios(view).methods()),
                card("flows", view -> view.ultimates().cashFlows()),
                card("flows-chart", view -> view.ultimates().cashFlowChart()));
    }

    private Node catchUp() {
        form.heading("term.catch-up");
        segmentFields.add(InflationSettings.PAST_EXCESS);
        Function<View, CatchUpExhibits> exhibits = view -> new CatchUpExhibits(view.words(), view.valuation());
        return Styled.overRow(
                0.55,
                card("catch-up", view -> exhibits.apply(view).byOrigin()),
                card("past-excess", view -> exhibits.apply(view).rates()),
                card("load-parts", view -> exhibits.apply(view).chart()));
    }

    private Map<Age, Double> byAge(Doubles shares) {
        return IntStream.range(0, shares.size())
                .boxed()
                .collect(Collectors.toMap(session.currentValuation().axes()::age, shares::get));
    }

    private List<Deflator> deflators() {
        List<Deflator> imported = Lists.map(session.economy().get().series(), one -> new Deflator.Series(one.name()));
        return Lists.concat(List.of(new Deflator.Lambda(), new Deflator.Smoothed()), imported);
    }

    private Node compare() {
        form.heading("table.scenarios");
        form.action("scenario.standard-set", () -> session.edit("scenario.standard-set", this::withStandardSet));
        scenario.management();
        return Styled.overRow(
                0.48,
                card("comparison", view -> ScenarioExhibits.comparison(words, view.portfolio())),
                card("heat-map", view -> scenarios(view).heatMap()),
                card("tornado", view -> scenarios(view).tornado()));
    }

    private Study withStandardSet(Study study) {
        Study extended = study;
        Scenario central = session.scenario().get();
        for (Scenario variation : ScenarioExhibits.standardSet(words, central)) {
            extended = extended.adding(variation);
        }
        return extended;
    }

    @Override
    public void reveal(Object subject) {
        showStep(subject instanceof Origin ? 1 : 0);
    }
}
