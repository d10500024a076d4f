package diagonal.study;

import diagonal.core.Result;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.core.uncertainty.RunPlan;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;

/**
 * All that one segment's figures depend on. They are computed from this value alone, kept for as long as it stays
 * equal, and locked through it by a sign-off.
 *
 * @param segment with the patterns that it borrows
 * @param ifrs17 with the curve of its currency
 * @param regulatorySigma the standard formula's deviation for the segment's line
 * @param allotment if it takes its result from a derived segment; fails where its links allow it no result at all
 * @param net the segment that reserves the same book net, if one is linked
 * @param closes the same segment at each stored close, newest first
 */
@RecordBuilder
public record Inputs(
        Segment segment,
        Scenario scenario,
        Economy economy,
        RunPlan runs,
        Ifrs17Choices ifrs17,
        double regulatorySigma,
        Result<Optional<Allotment>> allotment,
        Optional<Inputs> net,
        List<Inputs> closes)
        implements InputsBuilder.With {
    public Inputs {
        closes = List.copyOf(closes);
    }

    public static Inputs of(Study study, Segment segment) {
        return new Links(study).inputs(segment);
    }

    /**
     * The same inputs, less the shared assumptions that only the segment's side exhibits read. Those stay free for the
     * segments that are still open. Whatever is not released here is locked.
     */
    public Inputs signed() {
        Route route = segment.riskAdjustment().route();
        boolean readsMarket = scenario.embedded() instanceof Scenario.Embedded.Market;
        boolean readsSeries = scenario.future() instanceof Scenario.Future.Indices
                || segment.inflation().deflator() instanceof InflationChoices.Deflator.Series;
        boolean readsPaths = scenario.future() instanceof Scenario.Future.MeanOfPaths
                || (segment.simulatesAdjustment() && segment.risk().randomInflation());
        Economy read = economy.withMarket(readsMarket ? economy.market() : Economy.ILLUSTRATIVE_MARKET)
                .withSeries(readsSeries ? economy.series() : List.of())
                .withPaths(readsPaths ? economy.paths() : null);
        Ifrs17Choices usual = Ifrs17Choices.DEFAULT;
        return withEconomy(read)
                .withAllotment(allotment.map(part -> part.map(Allotment::signed)))
                .withNet(net.map(Inputs::signed))
                .withRuns(segment.simulatesAdjustment() ? runs : RunPlan.DEFAULT)
                .withRegulatorySigma(route.isRegulatory() ? regulatorySigma : 0)
                .withIfrs17(ifrs17.withStress(usual.stress())
                        .withVolatility(usual.volatility())
                        .withLaw(usual.law()));
    }

    /** The segment some closes back, 0 being the last, with the closes before that one. */
    public Optional<Inputs> atClose(int back) {
        return back < closes.size()
                ? Optional.of(closes.get(back)
                        .withCloses(closes.subList(back + 1, closes.size()))
                        .withNet(closes.get(back)
                                .net()
                                .map(then -> net.flatMap(today -> today.segment.id() == then.segment.id()
                                                ? today.atClose(back)
                                                : Optional.empty())
                                        .orElse(then))))
                : Optional.empty();
    }
}
