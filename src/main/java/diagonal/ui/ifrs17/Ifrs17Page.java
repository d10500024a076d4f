package diagonal.ui.ifrs17;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.ifrs17.EntityExhibits;
import diagonal.exhibit.ifrs17.LiabilityExhibits;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.series.RateTables;
import diagonal.io.sheet.Book;
import diagonal.study.Segment;
import diagonal.study.setting.Range;
import diagonal.study.setting.RiskSettings;
import diagonal.study.setting.StudySettings;
import diagonal.study.setting.Values;
import diagonal.study.source.LinkedFile;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import diagonal.valuation.ifrs17.Liability;
import java.util.List;
import java.util.Map;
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
        Lens<Double> level = session.study().at(StudySettings.LEVEL);
        form.slider("setting.level", () -> 0.6, 0.995, 0.005, one -> LiabilityExhibits.level(words, one), level);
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
        return view.whole().figures(view.segment()).liability(view.risk().plan().runs(), view.progress());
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
        ExhibitCard routes = card("routes", view -> own(view).routes());
        routes.onLink(route -> session.segment().at(RiskSettings.ROUTE).set("setting.route", (Route) route));
        Node discounted = card("discounted", view -> own(view).distribution());
        return Styled.overRow(
                0.56, routes, discounted, card("levels", view -> own(view).levels()));
    }

    private void curveFields() {
        Lens<DiscountCurve> curve = session.study()
                .at(
                        study -> study.curve(currency()).withIlliquidity(0),
                        (study, own) -> study.withCurve(currency(), own));
        form.heading("setting.curve");
        form.remark(() -> session.study().get().foreignCurrencies().isEmpty()
                ? ""
                : words.get(
                        "ifrs17.curve-of",
                        currency().isEmpty() ? session.study().get().currency() : currency()));
        Lens<Doubles> spotRates = curve.as(Ifrs17Page::yearlyRates, rates -> DiscountCurve.yearly(rates, 0));
        form.typed("field.spot-rates", Values.numbers(Range.RATE, 1), spotRates);
        studyFields.add(StudySettings.ILLIQUIDITY);
        form.action(
                "ifrs17.pick-curve",
                () -> desk.read(
                        book -> RateTables.curves(book).map(all -> Map.entry(book, all)),
                        found -> pick(found.getKey(), found.getValue())));
    }

    private String currency() {
        return session.segment().get().money().currency();
    }

    private void pick(Book book, List<DiscountCurve> all) {
        desk.prompts()
                .choose(words.get("ifrs17.which-curve"), all, DiscountCurve::label)
                .ifPresent(curve -> session.edit(
                        "ifrs17.pick-curve",
                        study -> LinkedFiles.linking(
                                study.withCurve(currency(), curve), book, LinkedFile.Kind.CURVE, curve.label())));
    }

    /** The field holds whole years, so a curve on other maturities is read at those. */
    private static Doubles yearlyRates(DiscountCurve curve) {
        return Doubles.tabulate(
                curve.isFlat() ? 1 : (int) Math.ceil(curve.maturities().last()), year -> curve.spot(year + 1));
    }

    private Node discounting() {
        curveFields();
        Node table = card("discounting", view -> own(view).discounting());
        Node curve = card("curve", view -> own(view).curve());
        Node flows = card("flows", view -> own(view).flows());
        return Styled.row(table, Styled.column(curve, flows));
    }

    private Node entity() {
        form.heading("step.entity");
        studyFields.add(StudySettings.ENTITY);
        form.remark(() -> words.get("ifrs17.lines"));
        return Styled.overRow(
                0.55,
                card("entity", view -> whole(view).allocation()),
                card("entity-levels", view -> whole(view).levels()),
                card("allocation", view -> whole(view).chart()));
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
        Node rules =
                card("stress-rules", view -> own(view).stressByRule(view.study().scenarios()));
        return Styled.stacked(0.45, rules, card("stress-routes", this::stressByRoute));
    }

    private Exhibit stressByRoute(View view) {
        return own(view).stressByRoute(view.study().scenarios(), requireNonNull(asShares.get()));
    }

    private Node combined() {
        segmentFields.add(RiskSettings.ACQUISITION);
        form.action("action.import", desk::importFile)
                .when(() -> !session.currentValuation().premium().succeeded());
        return Styled.row(
                card("combined", view -> own(view).combinedRatios()),
                card("combined-chart", view -> own(view).combinedChart()));
    }

    @Override
    protected List<Notice> simulatedNotices(View view) {
        return liability(view).notices();
    }
}
