package diagonal.ui.ultimates;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Place;
import diagonal.exhibit.review.OpinionExhibits;
import diagonal.study.Allotment;
import diagonal.study.Segment;
import diagonal.study.history.Acceptance;
import diagonal.study.history.Booked;
import diagonal.study.setting.Range;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.Values;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.Styled;
import diagonal.ui.manual.Chapter;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.RuleDialog;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;

public final class UltimatesPage extends Page {
    private final AtomicReference<SelectionContent.Shown> shown =
            new AtomicReference<>(SelectionContent.Shown.ULTIMATES);
    private static final int OPINION_TAB = 2;
    private final SelectionGrid selection;

    public UltimatesPage(Desk desk) {
        super(desk);
        selection = new SelectionGrid(desk);
        tile("reserve", view -> view.headlines().reserve());
        tile("ultimate", view -> view.headlines().ultimate());
        tile("ibnr", view -> view.headlines().ibnr());
        tile("load", view -> view.headlines().load());
        step("step.selection", () -> {
            form.heading("data.view");
            form.action(
                    "ultimates.choose",
                    () -> shownMethods()
                            .ask(desk.prompts())
                            .ifPresent(ids ->
                                    session.edit("setting.shown-methods", study -> study.withShownMethods(ids))));
            form.choice("ultimates.shown", List.of(SelectionContent.Shown.values()), viewing(shown));
            Node grid = grid("ultimates", selection.grid(), this::content);
            Node chart = card("ultimates", view -> view.ultimates().chart(view.baselineValuation()));
            return Styled.overRow(
                    0.6, grid, chart, card("range", view -> view.ultimates().rangeChart()));
        });
        step("step.methods", () -> {
            Node table = card("methods", view -> view.ultimates().methods());
            return Styled.beside(
                    0.6, table, card("methods-chart", view -> view.ultimates().methodsChart()));
        });
        step("method.second-opinion", () -> {
            form.action("opinion.manual", () -> desk.manual(Chapter.SECOND_OPINION));
            return Styled.beside(
                    0.66,
                    card("opinion-workings", view -> new OpinionExhibits(words, view.valuation()).workings()),
                    card("opinion", view -> new OpinionExhibits(words, view.valuation()).range()));
        });
        step("step.reserves", () -> card("reserves", view -> view.ultimates().table()));
        step("step.cash-flows", () -> {
            patternFields();
            return Styled.row(
                    card("flows", view -> view.ultimates().cashFlows()),
                    card("flows-chart", view -> view.ultimates().cashFlowChart()));
        });
        form.heading("table.methods");
        form.remark(this::rules);
        form.buttons(
                form.button(
                        "rule.add",
                        () -> new RuleDialog(desk)
                                .ask(change -> session.segment().change("rule.add", change))),
                form.button(
                        "rule.clear",
                        () -> session.segment().at(SegmentSettings.UNDER_AGE).set("rule.clear", Map.of())));
        Lists.filter(SegmentSettings.METHODS, setting -> !setting.hasOwnControl())
                .forEach(setting -> segmentFields
                        .add(setting)
                        .when(() -> shownMethods().reads(setting, session.currentValuation())));
        form.when(() -> session.currentValuation().premium().succeeded(), () -> {
            Stream.of(SegmentSettings.PRIOR_TO, SegmentSettings.PRIOR_FROM)
                    .forEach(end -> segmentFields.optionalChoice(
                            end, () -> session.currentValuation().axes().origins().stream()));
            segmentFields.add(SegmentSettings.PRIOR_LEVELS);
        });
        form.action("action.import", desk::importFile);
        form.note(session.note(Segment.Topic.ULTIMATES));
    }

    private GridContent content(View view) {
        Optional<Booked> closed = view.study()
                .history()
                .lastClose()
                .map(close -> close.results().get(view.segment().id()));
        return new SelectionContent(words, view.valuation(), requireNonNull(shown.get()), closed)
                .content(new ShownMethods(view.study().shownMethods()).of(view.valuation()));
    }

    private ShownMethods shownMethods() {
        return new ShownMethods(session.study().get().shownMethods());
    }

    private void patternFields() {
        Lens<PaymentPattern> pattern = session.segment().at(SegmentSettings.PATTERN);
        List<PaymentPattern> kinds = List.of(
                PaymentPattern.DEFAULT,
                new PaymentPattern.MeanOfOrigins(),
                PaymentPattern.Typed.yearly(Doubles.of(0.4, 0.3, 0.2, 0.1)));
        Function<PaymentPattern, String> naming =
                kind -> kind instanceof PaymentPattern.Typed ? words.get("term.typed") : words.name(kind);
        form.heading("table.cash-flows");
        form.wideChoice("setting.pattern", () -> kinds, naming, pattern.kindAmong(kinds));
        form.whenKind(pattern, PaymentPattern.Typed.class, typed -> {
            Lens<Grain> step = typed.at(
                    PaymentPattern.Typed::step,
                    (old, every) -> old.withStep(every).withFirstAge(new Age(every.months())));
            form.choice("field.shares-step", List.of(Grain.values()), step);
            form.typed(
                    "field.shares-from",
                    Values.months(1200),
                    typed.at(PaymentPattern.Typed::firstAge, PaymentPattern.Typed::withFirstAge));
            form.typed(
                    "field.shares",
                    Values.numbers(Range.SHARE, 1),
                    typed.at(PaymentPattern.Typed::shares, PaymentPattern.Typed::withShares));
        });
    }

    @Override
    public void reveal(Object subject) {
        if (subject == Acceptance.Reason.SECOND_OPINION) {
            showStep(OPINION_TAB);
            return;
        }
        selection.grid().goTo(subject instanceof Place place ? place.origin() : subject);
        showStep(0);
    }

    private String rules() {
        Optional<Allotment> allotment = session.valuation()
                .figures(session.segment().get())
                .inputs()
                .allotment()
                .orElse(Optional.empty());
        Stream<String> rules = session.ultimates().get().underAge().entrySet().stream()
                .map(rule -> words.get("rule.text", rule.getKey(), rule.getValue()));
        return allotment
                .map(part ->
                        words.get("derived.allotted", part.whole().segment().name()))
                .orElseGet(() -> rules.collect(joining("\n")));
    }
}
