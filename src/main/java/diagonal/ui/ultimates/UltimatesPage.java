package diagonal.ui.ultimates;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.reserving.GrowthCurve;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Place;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

public final class UltimatesPage extends Page {
    private final AtomicReference<SelectionContent.Shown> shown =
            new AtomicReference<>(SelectionContent.Shown.ULTIMATES);
    private final SelectionGrid selection;

    public UltimatesPage(Desk desk) {
        super(desk);
        selection = new SelectionGrid(desk);
        tile("reserve", view -> view.headlines().reserve());
        tile("ultimate", view -> view.headlines().ultimate());
        tile("ibnr", view -> view.headlines().ibnr());
        tile("load", view -> view.headlines().load());
        step("step.selection", () -> {
            form.choice("ultimates.shown", List.of(SelectionContent.Shown.values()), viewing(shown));
            return Styled.stacked(
                    0.6,
                    grid(
                            "ultimates",
                            selection.grid(),
                            view -> new SelectionContent(
                                            words,
                                            view.valuation(),
                                            requireNonNull(shown.get()),
                                            view.study()
                                                    .study()
                                                    .history()
                                                    .lastClose()
                                                    .map(close -> close.results()
                                                            .get(view.segment().id())))
                                    .content()),
                    Styled.tiled(
                            2,
                            card("ultimates", view -> view.ultimates().chart(view.baselineValuation())),
                            card("range", view -> view.ultimates().rangeChart())));
        });
        step(
                "step.methods",
                () -> Styled.beside(
                        0.6,
                        card("methods", view -> view.ultimates().methods()),
                        card("methods-chart", view -> view.ultimates().methodsChart())));
        step("step.reserves", () -> card("reserves", view -> view.ultimates().table()));
        step("step.cash-flows", () -> {
            patternFields();
            return Styled.tiled(
                    2,
                    card("flows", view -> view.ultimates().cashFlows()),
                    card("flows-chart", view -> view.ultimates().cashFlowChart()));
        });
        methodFields();
        form.note(session.note(Segment.Topic.ULTIMATES));
    }

    private void patternFields() {
        Lens<PaymentPattern> pattern = session.ultimates().at(UltimateChoices::pattern, UltimateChoices::withPattern);
        List<PaymentPattern> kinds = List.of(
                PaymentPattern.DEFAULT,
                new PaymentPattern.MeanOfOrigins(),
                new PaymentPattern.Typed(Doubles.of(0.4, 0.3, 0.2, 0.1)));
        form.heading("table.cash-flows");
        form.choice(
                "setting.pattern",
                () -> kinds,
                kind -> kind instanceof PaymentPattern.Typed ? words.get("term.typed") : words.name(kind),
                pattern.kindAmong(kinds),
                true);
        form.numbers(
                        "field.shares",
                        Entry.SHARE,
                        1,
                        pattern.at(
                                typed -> ((PaymentPattern.Typed) typed).shares(),
                                (old, shares) -> new PaymentPattern.Typed(shares)))
                .when(() -> pattern.get() instanceof PaymentPattern.Typed);
    }

    private void methodFields() {
        Lens<MethodOptions> options = session.ultimates().at(UltimateChoices::options, UltimateChoices::withOptions);
        form.heading("table.methods");
        form.optionalNumber(
                "setting.loss-ratio",
                Entry.LOSS_RATIO,
                options.optional(MethodOptions::lossRatio, MethodOptions::withLossRatio));
        form.number(
                "setting.cape-cod-trend",
                Entry.RATE,
                options.at(MethodOptions::capeCodTrend, MethodOptions::withCapeCodTrend));
        form.number(
                "setting.cape-cod-decay",
                Entry.SHARE,
                options.at(MethodOptions::capeCodDecay, MethodOptions::withCapeCodDecay));
        form.number(
                "setting.credibility-power",
                Entry.between(0, 2),
                options.at(MethodOptions::credibilityPower, MethodOptions::withCredibilityPower));
        form.choice(
                "setting.growth-curve",
                List.of(GrowthCurve.values()),
                options.at(MethodOptions::growthCurve, MethodOptions::withGrowthCurve));
        form.optionalWhole(
                "setting.growth-end",
                Entry.whole(1, 2400),
                options.optional(MethodOptions::growthEnd, MethodOptions::withGrowthEnd),
                Age::months,
                Age::new);
        form.optionalNumber(
                "setting.case-trend",
                Entry.RATE,
                options.optional(MethodOptions::caseTrend, MethodOptions::withCaseTrend));
        form.check(
                "setting.projectable",
                options.at(MethodOptions::averageCostsProjectable, MethodOptions::withAverageCostsProjectable));
        form.buttons(form.button("action.import", desk::importFile));
    }

    @Override
    public void reveal(Object subject) {
        selection.grid().goTo(subject instanceof Place place ? place.origin() : subject);
        showStep(0);
    }
}
