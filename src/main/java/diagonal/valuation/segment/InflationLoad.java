package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.development.CashFlows;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.PassThrough;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Projection;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;

/**
 * What excess inflation adds to each future payment: pass-through × (payment × (I(t) − 1) + catch-up × I(t)) on the
 * share of an ultimate that takes a load, and pass-through × their own inflation for the methods that model it.
 *
 * @param index I(t) for each period of the cash flows
 * @param passThrough for each origin, the product of its pass-through factors
 * @param caseFade 1, or less for an origin whose case share fades out
 * @param modelled the part of the amounts that is due to the methods that model inflation, and likewise the catch-up
 */
public record InflationLoad(
        Outlook outlook,
        Doubles index,
        Doubles passThrough,
        Doubles caseFade,
        CashFlows modelled,
        CashFlows catchUp,
        CashFlows amounts) {
    /** Case reserves over unpaid jumps from 1 to 0 where an origin's flows cancel. So the case share fades once they come to less than this share of their size, slowly enough that a higher ultimate never lowers the reserve. */
    private static final double CANCELLED = 0.5;

    static InflationLoad of(
            SegmentValuation valuation, Outlook outlook, CashFlows flows, CashFlows perUnit, CashFlows catchUp) {
        SelectedUltimates selected = valuation.selected().orElseThrow();
        Axes axes = selected.axes();
        Doubles reserves = selected.reserves();
        Doubles caseReserves = selected.caseReserves();
        Doubles index =
                outlook.excessIndex(Math.max(flows.periods(), catchUp.periods()), axes.step(), valuation.midYear());
        Doubles loaded = Doubles.tabulate(axes.size(), selected::loadedShare);
        Doubles sizes = flows.sizes().plus(catchUp.sizes());
        Doubles fade = Doubles.tabulate(
                axes.size(),
                i -> sizes.get(i) == 0 ? 1 : Math.min(1, Math.abs(reserves.get(i)) / (CANCELLED * sizes.get(i))));
        PassThrough factors = valuation.segment().inflation().passThrough();
        Doubles passed = Doubles.tabulate(axes.size(), i -> {
            double caseShare = fade.get(i) * PassThrough.caseShare(caseReserves.get(i), reserves.get(i));
            return factors.factor(axes.age(selected.main().latestColumn(i)), caseShare);
        });
        CashFlows modelled = modelled(valuation, perUnit, index).times((i, t) -> passed.get(i));
        CashFlows late = catchUp.times((i, t) -> passed.get(i) * loaded.get(i) * index.get(t));
        CashFlows plain = flows.times((i, t) -> passed.get(i) * loaded.get(i) * (index.get(t) - 1));
        return new InflationLoad(
                outlook,
                index,
                passed,
                fade,
                modelled,
                late,
                plain.plus(modelled).plus(late));
    }

    /** In a mix, the load falls on the other methods' ultimates, which differ from the selected one. That gap is counted here too. */
    private static CashFlows modelled(SegmentValuation valuation, CashFlows perUnit, Doubles index) {
        SelectedUltimates selected = valuation.selected().orElseThrow();
        CashFlows sum = perUnit.times((i, t) -> 0);
        for (MethodKey key : valuation.selectedMethods()) {
            Projection projection = valuation.projection(key).orElseThrow();
            CashFlows own = projection.inflation();
            if (own != null) {
                Doubles shares = Doubles.of(
                        selected.selections(),
                        one -> one instanceof Selection.Weighted weighted ? weighted.share(key) : 0);
                Doubles gaps = selected.ultimates().minus(projection.ultimates());
                CashFlows onGap =
                        perUnit.times((i, t) -> selected.loadedShare(i) == 0 ? 0 : gaps.get(i) * (index.get(t) - 1));
                sum = sum.plus(own.plus(onGap).times((i, t) -> shares.get(i)));
            }
        }
        return sum;
    }

    public double total() {
        return amounts.total();
    }

    /** On what is earned. */
    InflationLoad without(Unearned unearned) {
        return new InflationLoad(
                outlook,
                index,
                passThrough,
                caseFade,
                unearned.leftOf(modelled),
                unearned.leftOf(catchUp),
                unearned.leftOf(amounts));
    }
}
