package diagonal.ui.ultimates;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.triangle.Place;
import diagonal.study.Segment;
import diagonal.study.history.Booked;
import diagonal.study.setting.Range;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.Values;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import java.util.List;
import java.util.Optional;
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
                    grid("ultimates", selection.grid(), this::content),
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
        form.heading("table.methods");
        segmentFields.add(SegmentSettings.METHODS);
        form.buttons(form.button("action.import", desk::importFile));
        form.note(session.note(Segment.Topic.ULTIMATES));
    }

    private GridContent content(View view) {
        Optional<Booked> closed = view.study()
                .study()
                .history()
                .lastClose()
                .map(close -> close.results().get(view.segment().id()));
        return new SelectionContent(words, view.valuation(), requireNonNull(shown.get()), closed).content();
    }

    private void patternFields() {
        Lens<PaymentPattern> pattern = session.segment().at(SegmentSettings.PATTERN);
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
        form.typed(
                        "field.shares",
                        Values.numbers(Range.SHARE, 1),
                        pattern.at(
                                typed -> ((PaymentPattern.Typed) typed).shares(),
                                (old, shares) -> new PaymentPattern.Typed(shares)))
                .when(() -> pattern.get() instanceof PaymentPattern.Typed);
    }

    @Override
    public void reveal(Object subject) {
        selection.grid().goTo(subject instanceof Place place ? place.origin() : subject);
        showStep(0);
    }
}
