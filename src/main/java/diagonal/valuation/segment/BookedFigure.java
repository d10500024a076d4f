package diagonal.valuation.segment;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Adjustment;
import diagonal.study.BookingChoices;
import diagonal.study.Earning;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A segment's booked figure by origin, line by line and as cash flows. */
public final class BookedFigure {
    public enum Side {
        GROSS,
        CEDED
    }

    /** Claims are the earned reserve with its load. */
    public enum Piece {
        CLAIMS,
        ADJUSTMENTS,
        HANDLING
    }

    private final SegmentValuation valuation;
    private final BookingChoices choices;
    private final Axes axes;
    private final Once<Result<Doubles>> handling = new Once<>();
    private final Once<Result<Cession>> cession = new Once<>();

    BookedFigure(SegmentValuation valuation) {
        this.valuation = valuation;
        this.choices = valuation.segment().booking();
        this.axes = valuation.axes();
    }

    private Doubles nil() {
        return Doubles.tabulate(axes.size(), i -> 0);
    }

    /** Each adjustment's amount is put on its origin. */
    Doubles byOrigin(ToDoubleFunction<Adjustment> amount) {
        double[] sums = new double[axes.size()];
        choices.adjustments().forEach(one -> sums[one.row(axes)] += amount.applyAsDouble(one));
        return Doubles.of(sums);
    }

    public Doubles takenOut(Measure measure) {
        return byOrigin(one -> one.liesIn(axes) ? one.takenOut(measure, axes.valuationMonth()) : 0);
    }

    /** Typed, or the expenses over the claims paid in the same periods. */
    public Result<Double> handlingRate() {
        Double typed = choices.handlingRate();
        if (typed != null || choices.handlingExpenses().isEmpty()) {
            return Result.success(requireNonNullElse(typed, 0.0));
        }
        Optional<Triangle> paid = valuation.segment().triangle(Measure.PAID);
        ToDoubleFunction<Origin> within =
                period -> paid.map(all -> all.standingAt(Math.min(period.endMonth(), axes.valuationMonth()))
                                .minus(all.standingAt(period.startMonth()))
                                .sum())
                        .orElse(Double.NaN);
        Optional<Origin> unknown =
                Lists.first(choices.handlingExpenses().keySet(), period -> !(within.applyAsDouble(period) > 0));
        return Result.unless(
                unknown.map(BookingNotice.HANDLING_WITHOUT_PAYMENTS::with),
                Doubles.of(choices.handlingExpenses().values()).sum()
                        / Doubles.of(choices.handlingExpenses().keySet(), within)
                                .sum());
    }

    /** K: those of claims taken out count too. */
    public Result<Doubles> caseReserves() {
        return valuation
                .selected()
                .map(selected -> selected.incurred().isEmpty()
                        ? nil()
                        : selected.caseReserves().plus(takenOut(Measure.CASE_RESERVES)));
    }

    /** rate × (K / 2 + max(0, R − K)): half the work on a known claim is done. */
    private Result<Doubles> handling() {
        return handling.get(() -> handlingRate()
                .flatMap(rate -> rate == 0
                        ? Result.success(nil())
                        : claims().flatMap(claims -> caseReserves().map(known -> {
                            Doubles unpaid = claims.plus(byOrigin(Adjustment::amount));
                            Doubles open = known.map(amount -> Math.max(0, amount));
                            return Doubles.tabulate(
                                    axes.size(),
                                    i -> rate * (open.get(i) / 2 + Math.max(0, unpaid.get(i) - open.get(i))));
                        }))));
    }

    public Result<Cession> cession() {
        return cession.get(() -> Cession.of(valuation));
    }

    /** Before the load. */
    Result<Doubles> earnedReserves() {
        return valuation
                .selected()
                .flatMap(selected ->
                        valuation.unearned().map(unearned -> selected.reserves().minus(unearned.amounts())));
    }

    private Result<Doubles> claims() {
        return earnedReserves().flatMap(reserves -> line(BookedLine.LOAD).map(reserves::plus));
    }

    public Result<Doubles> amounts(Side side, Piece piece) {
        return switch (piece) {
            case CLAIMS ->
                side == Side.GROSS
                        ? claims()
                        : cession()
                                .flatMap(ceded -> line(BookedLine.LOAD)
                                        .map(load -> ceded.reserves()
                                                .plus(ceded.ratios().times(load))));
            case ADJUSTMENTS -> shares(side).map(share -> byOrigin(one -> one.amount() * share.applyAsDouble(one)));
            case HANDLING -> side == Side.GROSS ? handling() : Result.success(nil());
        };
    }

    private Result<ToDoubleFunction<Adjustment>> shares(Side side) {
        return side == Side.GROSS
                ? Result.success(one -> 1)
                : cession()
                        .map(ceded -> one -> requireNonNullElse(
                                one.cededShare(), ceded.ofAdjustments().get(one.row(axes))));
    }

    public Result<Doubles> amounts(Side side) {
        return Result.all(Lists.map(List.of(Piece.values()), piece -> amounts(side, piece)))
                .map(all -> all.stream().reduce(Doubles::plus).orElseThrow());
    }

    /** To date. Expenses are in no triangle. */
    public Result<Doubles> paid(Side side, Piece piece) {
        Measure main = valuation.data().main();
        return switch (piece) {
            case CLAIMS ->
                side == Side.GROSS
                        ? valuation.triangle(main).map(Triangle::latest)
                        : cession().map(Cession::paid);
            case ADJUSTMENTS ->
                side == Side.GROSS ? Result.success(takenOut(main)) : cession().map(Cession::paidApart);
            case HANDLING -> Result.success(nil());
        };
    }

    public Result<Doubles> paid(Side side) {
        return paid(side, Piece.CLAIMS)
                .flatMap(claims -> paid(side, Piece.ADJUSTMENTS).map(claims::plus));
    }

    /** What is paid and what is still to pay, without handling. */
    public Result<Doubles> estimates(Side side) {
        return paid(side)
                .flatMap(paid -> amounts(side, Piece.CLAIMS)
                        .flatMap(claims -> amounts(side, Piece.ADJUSTMENTS)
                                .map(more -> paid.plus(claims).plus(more))));
    }

    public Result<Doubles> line(BookedLine line) {
        return switch (line) {
            case RESERVE -> valuation.selected().map(SelectedUltimates::reserves);
            case LOAD -> valuation.load().map(load -> load.amounts().byOrigin());
            case UNEARNED -> valuation.unearned().map(Unearned::amounts);
            case ADJUSTMENTS -> amounts(Side.GROSS, Piece.ADJUSTMENTS);
            case HANDLING -> handling();
            case GROSS -> amounts(Side.GROSS);
            case CEDED -> amounts(Side.CEDED);
            case NET -> amounts(Side.GROSS).flatMap(gross -> amounts(Side.CEDED).map(gross::minus));
            case MARGIN -> Result.success(nil());
        };
    }

    public Result<Double> total(BookedLine line) {
        return switch (line) {
            case MARGIN -> Result.success(choices.margin());
            case GROSS ->
                total(BookedLine.RESERVE)
                        .flatMap(reserve -> total(BookedLine.LOAD)
                                .flatMap(load -> beyondLoad().map(lines -> reserve + load + lines.sum())));
            default -> line(line).map(Doubles::sum);
        };
    }

    /** Adjustments and handling, less what is unearned. */
    public Result<Doubles> beyondLoad() {
        return line(BookedLine.UNEARNED)
                .flatMap(unearned -> handling()
                        .map(costs -> byOrigin(Adjustment::amount).plus(costs).minus(unearned)));
    }

    /** Whether a line has anything to show. */
    public boolean uses(BookedLine line) {
        return switch (line) {
            case RESERVE, GROSS -> true;
            case LOAD -> total(line).orElse(Double.NaN) != 0;
            case UNEARNED -> valuation.data().isPartEarned();
            case ADJUSTMENTS -> !choices.adjustments().isEmpty();
            case HANDLING -> handlingRate().orElse(Double.NaN) != 0;
            case CEDED, NET ->
                Cession.basis(valuation.segment()) != Cession.Way.NONE
                        || choices.adjustments().stream().anyMatch(one -> one.cededShare() != null);
            case MARGIN -> choices.margin() != 0;
        };
    }

    /** Whether the gross figure is anything but the reserve and its load. */
    public boolean goesBeyondLoad() {
        return Stream.of(BookedLine.UNEARNED, BookedLine.ADJUSTMENTS, BookedLine.HANDLING)
                .anyMatch(this::uses);
    }

    /** Whether the booking has more to show by origin than the reserve and its load. */
    public boolean hasLines() {
        return goesBeyondLoad() || uses(BookedLine.CEDED);
    }

    public Result<CashFlows> flows(Side side, Piece piece) {
        Result<CashFlows> claims = valuation
                .cashFlows()
                .flatMap(flows -> valuation
                        .load()
                        .map(load ->
                                valuation.unearned().orElseThrow().leftOf(flows).plus(load.amounts())));
        return claims.flatMap(
                gross -> flows(side, piece, gross, valuation.schedule().orElseThrow()));
    }

    private Result<CashFlows> flows(Side side, Piece piece, CashFlows claims, CashFlows perUnit) {
        return switch (piece) {
            case CLAIMS ->
                side == Side.GROSS
                        ? Result.success(claims)
                        : amounts(side, piece).map(ceded -> {
                            CashFlows inRatio = claims.times(
                                    (i, t) -> cession().orElseThrow().ratios().get(i));
                            return inRatio.plus(claims.inStep(ceded.minus(inRatio.byOrigin())));
                        });
            case ADJUSTMENTS ->
                shares(side)
                        .map(share -> choices.adjustments().stream()
                                .map(one -> flows(one, one.amount() * share.applyAsDouble(one), perUnit))
                                .reduce(CashFlows.atOnce(nil()), CashFlows::plus));
            case HANDLING ->
                amounts(side, piece)
                        .flatMap(costs -> flows(Side.GROSS, Piece.ADJUSTMENTS, claims, perUnit)
                                .map(more -> claims.plus(more).inStep(costs)));
        };
    }

    private CashFlows flows(Adjustment one, double amount, CashFlows perUnit) {
        int row = one.row(axes);
        LocalDate date = one.paidOn();
        if (date == null) {
            return perUnit.times((i, t) -> i == row ? amount : 0);
        }
        int due = Math.max(0, Math.min(1200, Axes.monthAfter(date) - axes.valuationMonth()) - 1)
                / axes.step().months();
        return CashFlows.of(Lists.tabulate(
                axes.size(), i -> Doubles.tabulate(due + 1, t -> i == row && t == due ? amount : 0)));
    }

    public Result<CashFlows> flows(Side side) {
        return flows(Side.GROSS, Piece.CLAIMS)
                .flatMap(gross -> flows(side, Piece.CLAIMS).flatMap(claims -> withLines(side, claims, gross)));
    }

    /** Some flows of claims, with the adjustments and the handling that goes with them. With no payment pattern, adjustments fall at once. */
    public Result<CashFlows> withLines(CashFlows claims) {
        return withLines(Side.GROSS, claims, claims);
    }

    private Result<CashFlows> withLines(Side side, CashFlows claims, CashFlows gross) {
        if (!uses(BookedLine.ADJUSTMENTS) && !uses(BookedLine.HANDLING)) {
            return Result.success(claims);
        }
        CashFlows perUnit = valuation.schedule().orElse(CashFlows.atOnce(nil().map(amount -> 1)));
        return flows(side, Piece.ADJUSTMENTS, gross, perUnit)
                .flatMap(more -> flows(side, Piece.HANDLING, gross, perUnit)
                        .map(costs -> claims.plus(more).plus(costs)));
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        valuation
                .unearned()
                .ifSucceeded(unearned ->
                        unearned.capped().forEach(origin -> notices.add(BookingNotice.UNEARNED_CAPPED.with(origin))));
        handlingRate().problem().ifPresent(notices::add);
        choices.toReview(axes.valuationMonth())
                .forEach(one -> notices.add(BookingNotice.ADJUSTMENT_TO_REVIEW.with(one.name(), one.reviewed())));
        Measure main = valuation.data().main();
        for (Adjustment one : choices.adjustments()) {
            if (!one.liesIn(axes) && one.amount() != 0) {
                notices.add(BookingNotice.ADJUSTMENT_WITHOUT_ORIGIN.with(
                        one.name(), one.origin(), axes.origin(one.row(axes))));
            } else if (one.takenOut(main, axes.valuationMonth()) > 0
                    && valuation
                                    .triangle(main)
                                    .orNaN(left -> left.row(one.row(axes)).stream()
                                            .filter(Double::isFinite)
                                            .min()
                                            .orElse(0))
                            < 0) {
                notices.add(BookingNotice.ADJUSTMENT_EXCEEDS_ORIGIN.with(one.name(), one.origin()));
            }
        }
        notices.addAll(overtaken());
        Cession.unusedData(valuation.segment()).ifPresent(notices::add);
        if (uses(BookedLine.CEDED) && total(BookedLine.GROSS).succeeded()) {
            notices.addAll(line(BookedLine.CEDED).notices(this::ofCeded));
        }
        return notices;
    }

    /** Typed figures that do not fit the valuation date. */
    private List<Notice> overtaken() {
        List<Notice> notices = new ArrayList<>();
        Earning earning = valuation.segment().earning();
        Doubles shares = earning.wholePremiums().isEmpty()
                ? Doubles.EMPTY
                : valuation.data().earnedShares();
        for (int i = 0; i < shares.size(); i++) {
            if (shares.get(i) < 1
                    && earning.byBasis(axes.origin(i), axes.valuationMonth()) >= 1
                    && !earning.shares().containsKey(axes.origin(i))) {
                notices.add(BookingNotice.ENDED_BUT_UNEARNED.with(axes.origin(i), new Notice.Rate(shares.get(i))));
            }
        }
        Origin newest = axes.newest();
        if (choices.cededShare() == null
                && choices.quotaShare(newest.plus(-1)) > 0
                && choices.cededShares().keySet().stream()
                        .allMatch(period -> period.endMonth() <= newest.startMonth())) {
            notices.add(BookingNotice.NO_SHARE_FOR_NEWEST.with(newest));
        }
        for (Adjustment one : choices.adjustments()) {
            Lists.first(
                            Lists.concat(
                                    List.copyOf(one.paidOut().keySet()),
                                    one.incurredOut().keySet()),
                            period -> period.endMonth() > axes.valuationMonth())
                    .ifPresent(period -> notices.add(BookingNotice.TAKEN_OUT_LATER.with(
                            one.name(),
                            period,
                            Origin.containing(
                                    axes.valuationMonth() - 1,
                                    axes.valuationMonth() % 3 == 0 ? Grain.QUARTER : Grain.MONTH))));
        }
        return notices;
    }

    /** Material is 1% of the gross figure. */
    private List<Notice> ofCeded(Doubles ceded) {
        Doubles gross = line(BookedLine.GROSS).orElseThrow().minus(handling().orElseThrow());
        double material = 0.01 * gross.map(Math::abs).sum();
        List<Notice> notices = new ArrayList<>();
        for (int i = 0; i < ceded.size(); i++) {
            if (ceded.get(i) < Math.min(0, gross.get(i)) - material) {
                notices.add(BookingNotice.CEDED_NEGATIVE.with(axes.origin(i), ceded.get(i)));
            } else if (ceded.get(i) > Math.max(0, gross.get(i)) + material) {
                notices.add(BookingNotice.CEDED_ABOVE_GROSS.with(axes.origin(i), ceded.get(i), gross.get(i)));
            }
        }
        return notices;
    }
}
