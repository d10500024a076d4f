package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.development.CashFlows;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import java.util.List;

/**
 * The part of each origin's ultimate that is for claims yet to occur: (1 − e) U, and never more than a positive reserve.
 *
 * @param kept the share of each origin's reserve, and so of its flows, that is left
 * @param capped the origins where the reserve was too small
 */
public record Unearned(Doubles amounts, Doubles kept, List<Origin> capped) {
    static Unearned of(SelectedUltimates selected, Doubles earned) {
        Doubles reserves = selected.reserves();
        Doubles wanted = earned.map(share -> 1 - share).times(selected.ultimates());
        Doubles amounts = Doubles.tabulate(wanted.size(), i -> Math.max(0, Math.min(wanted.get(i), reserves.get(i))));
        Doubles kept =
                Doubles.tabulate(wanted.size(), i -> amounts.get(i) == 0 ? 1 : 1 - amounts.get(i) / reserves.get(i));
        Axes axes = selected.axes();
        return new Unearned(
                amounts,
                kept,
                Lists.filter(
                        axes.origins(),
                        origin -> wanted.get(axes.row(origin)) > (1 + 1e-9) * amounts.get(axes.row(origin))));
    }

    public boolean isNil() {
        return amounts.sum() == 0;
    }

    public CashFlows leftOf(CashFlows flows) {
        return isNil() ? flows : flows.times((i, t) -> kept.get(i));
    }
}
