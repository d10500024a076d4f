package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.development.CashFlows;
import diagonal.core.inflation.Outlook;

/**
 * What excess inflation adds to each future payment.
 *
 * @param index I(t) for each period of the cash flows
 * @param passThrough for each origin, the product of its pass-through factors
 * @param exposed for each origin, the unpaid amount that takes the load: what is left once the methods that model
 *     inflation have had their share
 * @param ownInflation the inflation that those methods bring
 */
public record InflationLoad(
        Outlook outlook,
        Doubles index,
        Doubles passThrough,
        Doubles exposed,
        CashFlows ownInflation,
        CashFlows amounts) {
    public double total() {
        return amounts.byOrigin().sum();
    }
}
