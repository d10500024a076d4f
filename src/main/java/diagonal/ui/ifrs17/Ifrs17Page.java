package diagonal.ui.ifrs17;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.exhibit.ifrs17.EntityExhibits;
import diagonal.exhibit.ifrs17.LiabilityExhibits;
import diagonal.io.importing.RateTables;
import diagonal.study.Segment;
import diagonal.study.setting.Range;
import diagonal.study.setting.RiskSettings;
import diagonal.study.setting.StudySettings;
import diagonal.study.setting.Values;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import diagonal.valuation.ifrs17.Liability;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;

public final class Ifrs17Page extends Page {

    private final AtomicReference<Boolean> asShares = new AtomicReference<>(false);

    public Ifrs17Page(Desk desk) {
        super(desk);

        tile("value", view -> own(view).presentValue());
        simulated(() -> tile("adjustment", view -> own(view).adjustment()));
        simulated(() -> tile("entity", view -> whole(view).adjustment()));
        simulated(() -> tile("level", view -> whole(view).level()));
        form.heading("term.risk-adjustment");
        form.slider(
                "setting.level",
                () -> 0.6,
                0.995,
                0.005,
                level -> LiabilityExhibits.level(words, level),
                session.study().at(StudySettings.LEVEL));
        segmentFields.add(RiskSettings.ROUTE);
        step("step.adjustment", () -> simulated(this::adjustment));
        step("step.discounting", this::discounting);
        step("step.entity", () -> simulated(this::entity));
        step("step.steadying", () -> simulated(this::steadying));
        step("step.stress", () -> simulated(this::stress));
        step("step.combined", () -> simulated(this::combined));
        form.note(session.note(Segment.Topic.IFRS17));
    }

    private static Liability liability(View view) {
        return view.study().figures(view.segment()).liability(view.risk().plan().runs(), view.progress());
    }

    private static LiabilityExhibits own(View view) {
        return new LiabilityExhibits(view.words(), liability(view));
    }

    private static EntityExhibits whole(View view) {
        return new EntityExhibits(view.words(), view.portfolioRisk().entity());
    }

    private Node adjustment() {
        studyFields.add(StudySettings.COST_OF_CAPITAL);
        curveFields();
        return Styled.stacked(
                0.56,
                card("routes", view -> own(view).routes())
                        .onLink(route ->
                                session.segment().at(RiskSettings.ROUTE).change("setting.route", old -> (Route) route)),
                Styled.tiled(
                        2,
                        card("discounted", view -> own(view).distribution()),
                        card("levels", view -> own(view).levels())));
    }

    private void curveFields() {
        Lens<DiscountCurve> curve = session.study().at(StudySettings.CURVE);
        form.heading("setting.curve");
        form.typed(
                "field.spot-rates",
                Values.numbers(Range.RATE, 1),
                curve.at(Ifrs17Page::yearlyRates, (old, rates) -> DiscountCurve.yearly(rates, 0)));
        studyFields.add(StudySettings.ILLIQUIDITY);
        form.buttons(form.button("ifrs17.pick-curve", () -> desk.read(RateTables::curves, this::pick)));
    }

    private void pick(List<DiscountCurve> all) {
        desk.prompts()
                .choose(words.get("ifrs17.which-curve"), all, DiscountCurve::label)
                .ifPresent(curve -> session.study().at(StudySettings.CURVE).change("ifrs17.pick-curve", old -> curve));
    }

    /** The field holds whole years, so a curve on other maturities is read at those. */
    private static Doubles yearlyRates(DiscountCurve curve) {
        return Doubles.tabulate(
                curve.isFlat() ? 1 : (int) Math.ceil(curve.maturities().last()), year -> curve.spot(year + 1));
    }

    private Node discounting() {
        curveFields();
        return Styled.tiled(
                2,
                card("discounting", view -> own(view).discounting()),
                Styled.tiled(
                        1,
                        card("curve", view -> own(view).curve()),
                        card("flows", view -> own(view).flows())));
    }

    private Node entity() {
        form.heading("step.entity");
        studyFields.add(StudySettings.ENTITY);
        form.remark(() -> words.get("ifrs17.lines"));
        return Styled.stacked(
                0.55,
                card("entity", view -> whole(view).allocation()),
                Styled.tiled(
                        2,
                        card("entity-levels", view -> whole(view).levels()),
                        card("allocation", view -> whole(view).chart())));
    }

    private Node steadying() {
        form.heading("step.steadying");
        segmentFields.add(RiskSettings.STEADYING);
        return Styled.stacked(
                0.45,
                card("history", view -> own(view).history()),
                card("history-chart", view -> own(view).historyChart()));
    }

    private Node stress() {
        form.heading("step.stress");
        studyFields.add(StudySettings.STRESS);
        form.check("ifrs17.as-shares", viewing(asShares));
        return Styled.stacked(
                0.45,
                card(
                        "stress-rules",
                        view -> own(view).stressByRule(view.study().study().scenarios())),
                card(
                        "stress-routes",
                        view -> own(view)
                                .stressByRoute(view.study().study().scenarios(), requireNonNull(asShares.get()))));
    }

    private Node combined() {
        segmentFields.add(RiskSettings.ACQUISITION);
        form.buttons(form.button("action.import", desk::importFile))
                .when(() -> !session.currentValuation().premium().succeeded());
        return Styled.tiled(
                2,
                card("combined", view -> own(view).combinedRatios()),
                card("combined-chart", view -> own(view).combinedChart()));
    }

    @Override
    protected List<Notice> simulatedNotices(View view) {
        return liability(view).notices();
    }
}
