package diagonal.cli;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.LayerOutcome;
import diagonal.core.treaty.Severity;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.study.Economy;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Simulate one generator of claims through one excess-of-loss layer.")
final class TreatyCommand extends Analysing {
    @Option(
            names = "--frequency",
            required = true,
            paramLabel = "LAW",
            description = "poisson:MEAN or negative-binomial:MEAN,VARIANCE")
    String frequency = "";

    @Option(
            names = "--severity",
            required = true,
            paramLabel = "LAW",
            description = "gpd:MU,SIGMA,XI or lognormal:MEANLOG,SDLOG or pareto:L,H,SHAPE")
    String severity = "";

    @Option(names = "--priority", paramLabel = "AMOUNT", description = "Default: 0.")
    double priority;

    @Option(names = "--limit", paramLabel = "AMOUNT", description = "Default: unlimited.")
    double limit = Layer.UNLIMITED;

    @Option(names = "--aad", paramLabel = "AMOUNT", description = "The annual deductible. Default: 0.")
    double annualDeductible;

    @Option(names = "--aal", paramLabel = "AMOUNT", description = "The annual limit. Default: none.")
    double annualLimit = Layer.UNLIMITED;

    @Option(
            names = "--reinstatements",
            paramLabel = "N",
            description = "Each costs the full premium, pro rata. Default: unlimited and free.")
    @Nullable
    Integer reinstatements;

    @Option(names = "--premium", paramLabel = "AMOUNT", description = "Without it there is no loss ratio.")
    @Nullable
    Double premium;

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description = "Multiplies every claim; from 0.1 to 10. Default: 1.")
    double scale = 1;

    @Mixin
    RunOptions runs = new RunOptions();

    private Optional<double[]> parameters(String text, String law, int count) {
        String[] parts = text.split("[:,]", -1);
        if (parts.length != count + 1 || !parts[0].equals(law)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Stream.of(parts).skip(1).mapToDouble(Double::parseDouble).toArray());
        } catch (NumberFormatException e) {
            throw wrongCall("The parameters in " + text + " are not all numbers");
        }
    }

    private Treaty.Generator generator() {
        Frequency counts = parameters(frequency, "poisson", 1)
                .map(values -> Frequency.poisson(values[0]))
                .or(() -> parameters(frequency, "negative-binomial", 2)
                        .map(values -> Frequency.negativeBinomial(values[0], values[1])))
                .orElseThrow(() -> wrongCall("--frequency is poisson:MEAN or negative-binomial:MEAN,VARIANCE"));
        Severity amounts = parameters(severity, "gpd", 3)
                .map(values -> Severity.of(Severity.SeverityLaw.GENERALISED_PARETO, values))
                .or(() -> parameters(severity, "lognormal", 2)
                        .map(values -> Severity.of(Severity.SeverityLaw.LOGNORMAL, 0, values[0], values[1])))
                .or(() -> parameters(severity, "pareto", 3)
                        .map(values -> Severity.of(Severity.SeverityLaw.PARETO, values)))
                .orElseThrow(() ->
                        wrongCall("--severity is gpd:MU,SIGMA,XI or lognormal:MEANLOG,SDLOG or pareto:L,H,SHAPE"));
        return Treaty.Generator.of(words().get("treaty.generator"), counts, amounts, null)
                .withPattern(Doubles.of(1));
    }

    @Override
    public void run() {
        if (!(scale >= 0.1 && scale <= 10)) {
            throw wrongCall("--scale lies between 0.1 and 10");
        } else if (premium == null && writesFiles()) {
            throw wrongCall("--xlsx, --csv and --save need --premium");
        }
        RunPlan plan = runs.plan(this, RunPlan.DEFAULT.withRuns(Treaty.USUAL_YEARS));
        Layer free = Layer.of(limit, priority, requireNonNullElse(premium, 1.0))
                .withAnnualDeductible(annualDeductible)
                .withAnnualLimit(annualLimit);
        Layer layer = reinstatements == null
                ? free
                : free.withReinstatements(reinstatements).withRates(Doubles.of(1));
        List<Treaty.Section> sections = List.of(new Treaty.Section(layer, 0, null));
        Treaty terms = Treaty.of(words().name(layer), List.of(generator()), sections);
        // Paid within a year and priced on no inflation, a claim is scaled by exactly one plus the first rate.
        Study study = Defaults.study(words())
                .withEconomy(Economy.DEFAULT.withMarket(Doubles.of(0)))
                .withRuns(plan)
                .adding(terms.withPath(Doubles.of(scale - 1)).withYears(plan.runs()));
        Valuation valuation = Valuation.of(study, new Samples(runs.threads));
        TreatyValuation treaty = new TreatyValuation(valuation, study.treaties().get(0), Progress.IGNORED);
        need(treaty.cases());
        warn(treaty.notices());
        LayerOutcome ceded = treaty.central().outcome().total();
        double lossRatio = premium == null ? Double.NaN : ceded.lossRatio();
        Json json = new Json()
                .put("meanCeded", ceded.mean())
                .put("standardDeviation", ceded.standardDeviation())
                .put("lossRatio", lossRatio);
        Table.Builder table = Table.titled(words().name(layer))
                .headings("", words().get("term.value"))
                .row(words().get("treaty.ceded"), Datum.amount(ceded.mean()))
                .row(words().get("term.standard-deviation"), Datum.amount(ceded.standardDeviation()))
                .row(words().get("term.loss-ratio"), Datum.of(lossRatio, Format.RATE));
        answer(valuation, json, () -> List.of(table.build()));
    }
}
