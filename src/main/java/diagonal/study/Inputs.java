package diagonal.study;

import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.core.uncertainty.RunPlan;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * All that one segment's figures depend on. They are computed from this value alone, kept for as long as it stays
 * equal, and locked through it by a sign-off.
 *
 * @param regulatorySigma the standard formula's deviation for the segment's line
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
        List<Inputs> closes)
        implements InputsBuilder.With {
    public Inputs {
        closes = List.copyOf(closes);
    }

    public static Inputs of(Study study, Segment segment) {
        List<Inputs> closes = new ArrayList<>();
        for (Close close : study.history().closes()) {
            close.study().segment(segment.id()).ifPresent(then -> closes.add(0, of(close.study(), then)));
        }
        double sigma = study.solvency().sigmas().get(segment.risk().line() - 1);
        return new Inputs(
                segment, study.scenarioOf(segment), study.economy(), study.runs(), study.ifrs17(), sigma, closes);
    }

    /**
     * The same inputs, less the shared assumptions that only the segment's side exhibits read. Those stay free for the
     * segments that are still open. Whatever is not released here is locked.
     */
    public Inputs signed() {
        Route route = segment.adjustment().route();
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
                .withRuns(segment.simulatesAdjustment() ? runs : RunPlan.DEFAULT)
                .withRegulatorySigma(route.isRegulatory() ? regulatorySigma : 0)
                .withIfrs17(ifrs17.withStress(usual.stress())
                        .withVolatility(usual.volatility())
                        .withLaw(usual.law()));
    }
}
