package diagonal.ui.inflation;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.inflation.PassThrough;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SmoothedLambda;
import diagonal.core.statistics.Loess;
import diagonal.core.statistics.ResidualTest;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.exhibit.inflation.IndexExhibits;
import diagonal.exhibit.inflation.ScenarioExhibits;
import diagonal.io.importing.PeriodLabel;
import diagonal.study.Economy;
import diagonal.study.InflationChoices;
import diagonal.study.InflationChoices.Deflator;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.ScenarioFields;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.View;
import diagonal.valuation.segment.MeasuredInflation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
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
        form.heading("setting.variant");
        form.choice(
                "field.variant",
                List.of(Separation.Variant.values()),
                choices.at(InflationChoices::variant, InflationChoices::withVariant));
        form.check("setting.per-claim", choices.at(InflationChoices::perClaim, InflationChoices::withPerClaim));
        scenario.embeddedRate();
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
        Lens<Loess> loess = scenario.loess();
        form.heading("series.loess");
        scenario.span();
        form.choice(
                "setting.degree",
                List.of(1, 2),
                loess.at(Loess::degree, (old, degree) -> new Loess(old.span(), degree, old.robust())));
        form.check(
                "setting.robust",
                loess.at(Loess::robust, (old, robust) -> new Loess(old.span(), old.degree(), robust)));
        form.buttons(form.button("inflation.suggested", this::useSuggestedSpan));
        form.text(
                "setting.left-out",
                choices.at(InflationChoices::leftOut, InflationChoices::withLeftOut)
                        .at(periods -> String.join("; ", words.names(periods)), (old, text) -> periods(text)),
                true);
        return Styled.stacked(
                0.55,
                card("spans", view -> view.lambda().spans()).onLink(scenario::leaveOut),
                Styled.tiled(
                        2,
                        card("validation", view -> view.lambda().crossValidation()),
                        card("lambda", view -> view.lambda().chart(view.baselineValuation()))
                                .onLink(scenario::leaveOut)));
    }

    private Set<Origin> periods(String text) {
        return Stream.of(text.split("[;,\\s]+"))
                .filter(part -> !part.isEmpty())
                .map(part -> PeriodLabel.origin(part).orElseThrow(() -> new Refusal(words.get("entry.origin", part))))
                .collect(Collectors.toSet());
    }

    private void useSuggestedSpan() {
        double span = SmoothedLambda.best(session.currentValuation().inflation().crossValidation())
                .orElseThrow(() -> new Refusal(words.get("note.no-validation")))
                .span();
        scenario.loess().change("term.span", loess -> loess.withSpan(span));
    }

    private Node explain() {
        form.choice("ultimates.show", List.of(Explaining.values()), viewing(explaining));
        series.management();
        series.window();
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
        form.heading("term.scenario");
        scenario.path();
        scenario.embedded();
        form.number(
                "term.last-share", Entry.SHARE, session.scenario().at(Scenario::lastShare, Scenario::withLastShare));
        form.numbers("term.market-curve", Entry.RATE, 1, session.economy().at(Economy::market, Economy::withMarket));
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
        Lens<PassThrough> factors = choices.at(InflationChoices::passThrough, InflationChoices::withPassThrough);
        form.heading("term.inflation-load");
        form.check("term.mid-year", session.scenario().at(Scenario::midYear, Scenario::withMidYear));
        form.number("setting.pass-segment", Entry.SHARE, factors.at(PassThrough::segment, PassThrough::withSegment));
        form.number(
                "setting.pass-case", Entry.SHARE, factors.at(PassThrough::caseReserves, PassThrough::withCaseReserves));
        form.number("setting.pass-ibnr", Entry.SHARE, factors.at(PassThrough::ibnr, PassThrough::withIbnr));
        form.numbers(
                "setting.pass-maturity",
                Entry.SHARE,
                0,
                factors.at(
                        own -> Doubles.of(own.byMaturity().values()),
                        (own, shares) -> own.withByMaturity(byAge(shares))));
        form.heading("table.methods");
        form.choice(
                "setting.deflator",
                this::deflators,
                words::name,
                choices.at(InflationChoices::deflator, InflationChoices::withDeflator),
                false);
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
