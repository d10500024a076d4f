package diagonal.cli;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.reserving.ChainLadder;
import diagonal.core.statistics.Distribution;
import diagonal.core.uncertainty.MackBootstrap;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Samples;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Bootstrap the chain-ladder reserve. The sample is printed as simulated, with any excess inflation.")
final class SimulateCommand extends Analysing {
    @Mixin
    ReserveOptions options = new ReserveOptions();

    @Mixin
    RunOptions runs = new RunOptions();

    @Option(names = "--model", paramLabel = "mack|odp|one-year")
    RiskChoices.Model model = RiskChoices.Model.MACK;

    @Option(
            names = "--process",
            paramLabel = "residual|gamma|lognormal",
            description = "The law of each step in the Mack bootstrap.")
    MackBootstrap.StepLaw process = MackBootstrap.StepLaw.RESIDUAL;

    @Option(names = "--steadied", description = "Refit the Poisson bootstrap on fitted cumulative amounts.")
    boolean steadied;

    @Override
    public void run() {
        RunPlan plan = runs.plan(this, RunPlan.DEFAULT);
        Study loaded = options.study(this).withRuns(plan);
        Segment first = loaded.segments().get(0);
        RiskChoices choices = first.risk().withModel(model).withProcess(process).withSteadied(steadied);
        Study study = loaded.replacing(first.withRisk(choices.withCentring(RiskChoices.Centring.NONE)));
        Segment segment = study.segments().get(0);
        Valuation valuation = Valuation.of(study, new Samples(runs.threads));
        RiskValuation risk = valuation.risk(segment);
        DistributionExhibits exhibits = new DistributionExhibits(words(), risk, risk.distribution(Progress.IGNORED));
        warnAbout(valuation, segment);
        warn(exhibits.notices());
        if (!(options.method instanceof ChainLadder)) {
            warn(words().get("cli.simulates-chain-ladder"));
        }
        Result<Distribution> outcomes = exhibits.result().map(ReserveDistribution::outcomes);

        Json json = new Json()
                .put("mean", outcomes.map(Distribution::mean))
                .put("standardDeviation", outcomes.map(Distribution::standardDeviation))
                .put("quantiles", RiskFigures.quantiles(exhibits.result()));
        answer(valuation, json, () -> List.of(exhibits.quantiles()));
    }
}
