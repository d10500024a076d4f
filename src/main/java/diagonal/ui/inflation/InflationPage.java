package diagonal.ui.inflation;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.SmoothedLambda;
import diagonal.core.statistics.ResidualTest;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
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
import java.util.function.UnaryOperator;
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
    private final Lens<InflationChoices> choices;

    public InflationPage(Desk desk) {
        super(desk);
        scenario = new ScenarioFields(form, desk);
        series = new SeriesFields(form, desk);
        choices = session.inflation();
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
        form.buttons(form.button("inflation.import-counts", desk::importFile))
                .when(() -> !session.currentValuation().inflation().isPerClaim());
        form.buttons(form.button("inflation.drop-excluded", this::dropExcluded))
                .when(() -> !session.currentValuation()
                        .inflation()
                        .exclusionsStillInLambda()
                        .isEmpty());
        form.when(() -> !choices.get().dropped().isEmpty(), () -> {
            form.remark(() -> words.get(
                    "notice.at-place",
                    words.get("setting.dropped"),
                    String.join("; ", words.names(choices.get().dropped()))));
            form.buttons(form.button(
                    "inflation.undrop", () -> choices.change("inflation.undrop", old -> old.withDropped(Set.of()))));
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
        Stream<Place> cells = valuation.inflation().exclusionsStillInLambda().stream()
                .map(ratio ->
                        MeasuredInflation.closingCell(ratio, valuation.axes().step()));
        choices.change(
                "inflation.drop-excluded",
                old -> old.withDropped(
                        Stream.concat(old.dropped().stream(), cells).collect(Collectors.toSet())));
    }

    private Node smooth() {
        form.heading("series.loess");
        scenario.span();
        segmentFields.add(InflationSettings.SMOOTH);
        form.buttons(form.button("inflation.suggested", this::useSuggestedSpan));
        return Styled.stacked(
                0.55,
                card("spans", view -> view.lambda().spans()).onLink(scenario::leaveOut),
                Styled.tiled(
                        2,
                        card("validation", view -> view.lambda().crossValidation()),
                        card("lambda", view -> view.lambda().chart(view.baselineValuation()))
                                .onLink(scenario::leaveOut)));
    }

    private void useSuggestedSpan() {
        MeasuredInflation inflation = session.currentValuation().inflation();
        int id = session.segment().get().id();
        desk.inBackground(
                "job.valuing", progress -> Result.success(SmoothedLambda.best(inflation.crossValidation())), best -> {
                    if (best.isEmpty()) {
                        desk.prompts().tell(words.get("note.no-validation"));
                        return;
                    }
                    UnaryOperator<Segment> suggested = segment -> InflationSettings.SPAN.set(
                            segment, best.orElseThrow().span());
                    session.study().change("setting.span", study -> study.withSegment(id, suggested));
                });
    }

    private Node explain() {
        form.choice("ultimates.show", List.of(Explaining.values()), viewing(explaining));
        series.management();
        form.heading("table.regression");
        segmentFields.add(InflationSettings.REGRESSION);
        Map<Explaining, Node> views = new EnumMap<>(Explaining.class);
        views.put(
                Explaining.SERIES,
                Styled.stacked(
                        0.55,
                        card("series", view -> indices(view).series()),
                        Styled.tiled(
                                2,
                                card("correlations", view -> indices(view).correlations()),
                                card("biplot", view -> indices(view).biplot()))));
        views.put(
                Explaining.REGRESSION,
                Styled.tiled(
                        2,
                        card("regression", view -> indices(view).coefficients()),
                        card("index-fit", view -> indices(view).fit()),
                        card("steps", view -> indices(view).steps()),
                        card("stability", view -> indices(view).stability())));
        Node[] plots = Stream.of(ResidualTest.values())
                .map(test -> card(
                        test.name().toLowerCase(Locale.ROOT),
                        view -> indices(view).plot(test)))
                .toArray(Node[]::new);
        views.put(
                Explaining.RESIDUALS,
                Styled.stacked(
                        0.33, card("residual-tests", view -> indices(view).tests()), Styled.tiled(3, plots)));
        BorderPane holder = new BorderPane(views.get(Explaining.SERIES));
        bind(holder, view -> requireNonNull(explaining.get()), shown -> holder.setCenter(views.get(shown)));
        return holder;
    }

    private Node project() {
        form.heading("setting.scenario");
        scenario.path();
        scenario.embedded();
        fields(session.scenario()).add(ScenarioSettings.LAST_SHARE);
        studyFields.add(StudySettings.MARKET);
        form.when(() -> session.scenario().get().future() instanceof Scenario.Future.Indices, series::paths);
        scenario.management();
        return Styled.tiled(
                2,
                card("rates", view -> scenarios(view).rates()),
                card("path", view -> scenarios(view).path()),
                card("lambda", view -> view.lambda().chart(view.baselineValuation()))
                        .onLink(scenario::leaveOut),
                card("series", view -> indices(view).series()));
    }

    private Node apply() {
        form.heading("term.inflation-load");
        fields(session.scenario()).add(ScenarioSettings.MID_YEAR);
        segmentFields.add(InflationSettings.LOAD);
        Lens<Doubles> youngestFirst = session.segment()
                .at(InflationSettings.BY_MATURITY)
                .at(own -> Doubles.of(own.values()), (old, shares) -> byAge(shares));
        form.typed("setting.pass-maturity", Values.numbers(Range.SHARE, 0), youngestFirst);
        form.heading("table.methods");
        segmentFields.choice(InflationSettings.DEFLATOR, this::deflators);
        return Styled.stacked(
                0.42,
                card("inflation-methods", view -> scenarios(view).methods()),
                Styled.tiled(
                        2,
                        card("flows", view -> view.ultimates().cashFlows()),
                        card("flows-chart", view -> view.ultimates().cashFlowChart())));
    }

    private Map<Age, Double> byAge(Doubles shares) {
        return IntStream.range(0, shares.size())
                .boxed()
                .collect(Collectors.toMap(session.currentValuation().axes()::age, shares::get));
    }

    private List<Deflator> deflators() {
        return Stream.<Deflator>concat(
                        Stream.of(new Deflator.Lambda(), new Deflator.Smoothed()),
                        session.economy().get().series().stream().map(one -> new Deflator.Series(one.name())))
                .toList();
    }

    private Node compare() {
        form.heading("table.scenarios");
        form.buttons(form.button(
                "scenario.standard-set",
                () -> session.study().change("scenario.standard-set", study -> {
                    Study extended = study;
                    for (Scenario variation : ScenarioExhibits.standardSet(
                            words, session.scenario().get())) {
                        extended = extended.adding(variation);
                    }
                    return extended;
                })));
        scenario.management();
        return Styled.stacked(
                0.48,
                card("comparison", view -> ScenarioExhibits.comparison(words, view.portfolio())),
                Styled.tiled(
                        2,
                        card("heat-map", view -> scenarios(view).heatMap()),
                        card("tornado", view -> scenarios(view).tornado())));
    }

    @Override
    public void reveal(Object subject) {
        showStep(subject instanceof Origin ? 1 : 0);
    }
}
