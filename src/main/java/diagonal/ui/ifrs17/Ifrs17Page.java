package diagonal.ui.ifrs17;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.core.statistics.Law;
import diagonal.exhibit.ifrs17.EntityExhibits;
import diagonal.exhibit.ifrs17.LiabilityExhibits;
import diagonal.io.importing.RateTables;
import diagonal.study.AdjustmentChoices;
import diagonal.study.Ifrs17Choices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import diagonal.valuation.ifrs17.Liability;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;

public final class Ifrs17Page extends Page {
    private static final Entry SPOT = Entry.percent(-0.5, 1);

    private final AtomicReference<Boolean> asShares = new AtomicReference<>(false);
    private final Lens<Ifrs17Choices> entity;
    private final Lens<AdjustmentChoices> choices;

    public Ifrs17Page(Desk desk) {
        super(desk);
        entity = session.study().at(Study::ifrs17, Study::withIfrs17);
        choices = session.segment().at(Segment::adjustment, Segment::withAdjustment);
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
                entity.at(Ifrs17Choices::level, Ifrs17Choices::withLevel));
        form.choice(
                "setting.route",
                () -> List.of(Route.values()),
                words::name,
                choices.at(AdjustmentChoices::route, AdjustmentChoices::withRoute),
                true);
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
        form.number(
                "setting.cost-of-capital",
                Entry.SHARE,
                entity.at(Ifrs17Choices::costOfCapital, Ifrs17Choices::withCostOfCapital));
        curveFields();
        return Styled.stacked(
                0.56,
                card("routes", view -> own(view).routes())
                        .onLink(route -> choices.change("setting.route", old -> old.withRoute((Route) route))),
                Styled.tiled(
                        2,
                        card("discounted", view -> own(view).distribution()),
                        card("levels", view -> own(view).levels())));
    }

    private void curveFields() {
        Lens<DiscountCurve> curve = entity.at(Ifrs17Choices::curve, Ifrs17Choices::withCurve);
        form.heading("chart.curve");
        form.numbers(
                "field.spot-rates",
                SPOT,
                1,
                curve.at(Ifrs17Page::yearlyRates, (old, rates) -> DiscountCurve.yearly(rates, old.illiquidity())));
        form.number(
                "setting.illiquidity",
                Entry.percent(-0.2, 0.2),
                curve.at(DiscountCurve::illiquidity, DiscountCurve::withIlliquidity));
        form.buttons(form.button(
                "ifrs17.pick-curve",
                () -> desk.readBook(book -> {
                    Result<List<DiscountCurve>> found = RateTables.curves(book);
                    found.problem().ifPresent(desk.prompts()::problem);
                    found.toOptional()
                            .flatMap(all -> all.size() == 1
                                    ? Optional.of(all.get(0))
                                    : desk.prompts().choose(words.get("ifrs17.which-curve"), all, DiscountCurve::label))
                            .ifPresent(picked -> curve.change(
                                    "ifrs17.pick-curve", old -> picked.withIlliquidity(old.illiquidity())));
                })));
    }

    /** The field holds whole years, so a curve on other maturities is read at those. */
    private static Doubles yearlyRates(DiscountCurve curve) {
        return Doubles.tabulate(
                curve.isFlat() ? 1 : (int) Math.ceil(curve.maturities().last()),
                year -> curve.withIlliquidity(0).spot(year + 1));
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
        form.choice(
                "setting.volatility",
                () -> List.of(Ifrs17Choices.Volatility.values()),
                words::name,
                entity.at(Ifrs17Choices::volatility, Ifrs17Choices::withVolatility),
                true);
        form.choice("setting.law", List.of(Law.values()), entity.at(Ifrs17Choices::law, Ifrs17Choices::withLaw));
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
        form.choice(
                "setting.steadying",
                () -> List.of(AdjustmentChoices.Steadying.values()),
                words::name,
                choices.at(AdjustmentChoices::steadying, AdjustmentChoices::withSteadying),
                true);
        form.choice(
                "setting.closes",
                List.of(2, 3, 4, 5),
                choices.at(AdjustmentChoices::closes, AdjustmentChoices::withCloses));
        return Styled.stacked(
                0.45,
                card("history", view -> own(view).history()),
                card("history-chart", view -> own(view).historyChart()));
    }

    private Node stress() {
        form.heading("step.stress");
        form.number("setting.stress", Entry.SHARE, entity.at(Ifrs17Choices::stress, Ifrs17Choices::withStress));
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
        form.number(
                "setting.acquisition",
                Entry.SHARE,
                choices.at(AdjustmentChoices::acquisitionCosts, AdjustmentChoices::withAcquisitionCosts));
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
