package diagonal.study.setting;

import static diagonal.study.setting.Range.SHARE;
import static diagonal.study.setting.Range.SIZE;
import static diagonal.study.setting.Range.between;
import static diagonal.study.setting.Values.choice;
import static diagonal.study.setting.Values.flag;
import static diagonal.study.setting.Values.number;
import static diagonal.study.setting.Values.numbered;
import static diagonal.study.setting.Values.whole;

import diagonal.core.ifrs17.Route;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.MackBootstrap;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import java.util.List;
import java.util.stream.IntStream;

/** A segment's reserve risk and risk adjustment. */
public final class RiskSettings {

    private static final Part<Segment, RiskChoices> RISK =
            Part.<Segment>whole().into("risk", Segment::risk, Segment::withRisk);
    private static final Part<Segment, MackOptions> MACK = RISK.into(RiskChoices::mack, RiskChoices::withMack);
    private static final Part<Segment, RiskAdjustmentChoices> ADJUSTMENT =
            Part.<Segment>whole().into("adjustment", Segment::riskAdjustment, Segment::withRiskAdjustment);
    private static final Values<Measure> AMOUNTS = Values.of(Measure.class).offering(List.of(Measure.INCURRED));
    private static final Values<Integer> LINES = numbered("line", 1, StandardFormula.LINES)
            .offering(IntStream.rangeClosed(1, StandardFormula.LINES).boxed().toList());
    private static final Values<Integer> CLOSES =
            whole(2, RiskAdjustmentChoices.MOST_CLOSES).offering(List.of(2, 3, 4, 5));

    public static final Setting<Segment, RiskChoices.Model> MODEL = RISK.setting(
                    "model", choice(RiskChoices.Model.class), RiskChoices::model, RiskChoices::withModel)
            .main();
    public static final Setting<Segment, Boolean> RANDOM_INFLATION =
            RISK.setting("random-inflation", flag(), RiskChoices::randomInflation, RiskChoices::withRandomInflation);
    public static final Setting<Segment, Boolean> STEADIED =
            RISK.setting("steadied", flag(), RiskChoices::steadied, RiskChoices::withSteadied);
    public static final List<Setting<Segment, ?>> DISTRIBUTION = List.of(
            RISK.setting(
                            "centring",
                            choice(RiskChoices.Centring.class),
                            RiskChoices::centring,
                            RiskChoices::withCentring)
                    .main(),
            RISK.optional("risk-measure", AMOUNTS, RiskChoices::measure, RiskChoices::withMeasure)
                    .storedAs("measure")
                    .when(segment -> segment.triangles().size() > 1),
            RISK.setting("prudent", flag(), RiskChoices::prudent, RiskChoices::withPrudent));
    public static final List<Setting<Segment, ?>> MODELS = List.of(
            MACK.setting(
                            "sigma-rule",
                            choice(MackOptions.SigmaRule.class),
                            MackOptions::sigmaRule,
                            MackOptions::withSigmaRule)
                    .main(),
            MACK.optional("tail-sigma", number(between(0, 1e12)), MackOptions::tailSigma, MackOptions::withTailSigma),
            MACK.optional("tail-error", number(between(0, 10)), MackOptions::tailError, MackOptions::withTailError),
            RISK.setting(
                    "process", choice(MackBootstrap.StepLaw.class), RiskChoices::process, RiskChoices::withProcess),
            RISK.setting("on-increments", flag(), RiskChoices::onIncrements, RiskChoices::withOnIncrements),
            STEADIED);
    public static final List<Setting<Segment, ?>> CAPITAL = List.of(
            RISK.setting("line", LINES, RiskChoices::line, RiskChoices::withLine)
                    .main(),
            RISK.setting("uncovered", number(SIZE), RiskChoices::uncovered, RiskChoices::withUncovered));

    public static final Setting<Segment, Route> ROUTE = ADJUSTMENT
            .setting("route", choice(Route.class), RiskAdjustmentChoices::route, RiskAdjustmentChoices::withRoute)
            .main();
    public static final List<Setting<Segment, ?>> STEADYING = List.of(
            ADJUSTMENT
                    .setting(
                            "steadying",
                            choice(RiskAdjustmentChoices.Steadying.class),
                            RiskAdjustmentChoices::steadying,
                            RiskAdjustmentChoices::withSteadying)
                    .main(),
            ADJUSTMENT.setting("closes", CLOSES, RiskAdjustmentChoices::closes, RiskAdjustmentChoices::withCloses));
    public static final Setting<Segment, Double> ACQUISITION = ADJUSTMENT.setting(
            "acquisition-costs",
            number(SHARE),
            RiskAdjustmentChoices::acquisitionCosts,
            RiskAdjustmentChoices::withAcquisitionCosts);

    static final List<Setting<Segment, ?>> ALL = Setting.all(List.of(
            List.of(MODEL, RANDOM_INFLATION),
            DISTRIBUTION,
            MODELS,
            CAPITAL,
            List.of(ROUTE),
            STEADYING,
            List.of(ACQUISITION)));

    private RiskSettings() {}
}
