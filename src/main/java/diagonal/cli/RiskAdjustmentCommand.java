package diagonal.cli;

import static java.util.stream.Collectors.joining;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.ifrs17.Route;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.ifrs17.LiabilityExhibits;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.series.RateTables;
import diagonal.io.importing.text.NumberText;
import diagonal.io.sheet.Book;
import diagonal.study.Ifrs17Choices;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.Study;
import diagonal.study.source.LinkedFile;
import diagonal.valuation.Valuation;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.risk.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(description = "Discount the reserve with its inflation, and give the IFRS 17 risk adjustment by every route.")
final class RiskAdjustmentCommand extends Analysing {
    @Mixin
    ReserveOptions options = new ReserveOptions();

    @Mixin
    RunOptions runs = new RunOptions();

    @Option(
            names = "--discount",
            paramLabel = "RATE|FILE",
            description = "A flat rate, or a table of maturities and spot rates. Default: 0.")
    String discount = "0";

    @Option(names = "--curve", paramLabel = "NAME", description = "Which curve, where that file holds several.")
    String curveName = "";

    @Option(names = "--level", converter = Choices.Positive.class, description = "From 0.5 to below 1. Default: 0.85.")
    double level = Ifrs17Choices.DEFAULT.level();

    @Option(names = "--law", paramLabel = "normal|lognormal", description = "Default: lognormal.")
    Law law = Law.LOGNORMAL;

    @Option(
            names = "--line",
            paramLabel = "1-12",
            converter = Choices.Count.class,
            description = "The Solvency II line whose deviation the regulatory routes use. Default: 1.")
    int line = 1;

    @Override
    public void run() {
        if (level < 0.5 || level >= 1 || line > StandardFormula.LINES) {
            throw wrongCall("--level lies from 0.5 to below 1, and --line from 1 to 12");
        }
        Route chosen = law == Law.NORMAL ? Route.NORMAL : Route.LOGNORMAL;
        Study loaded = discounted(options.study(this)
                .withRuns(runs.plan(this, RunPlan.DEFAULT))
                .withIfrs17(Ifrs17Choices.DEFAULT.withLevel(level)));
        Study study = loaded.withSegment(
                loaded.segments().get(0).id(),
                one -> one.withRiskAdjustment(RiskAdjustmentChoices.DEFAULT.withRoute(chosen))
                        .withRisk(one.risk().withLine(line)));
        Valuation valuation = Valuation.of(study, new Samples(runs.threads));
        Liability liability = valuation.figures(study.segments().get(0)).liability(Progress.IGNORED);
        PresentValue value = need(liability.presentValue());
        warnAbout(valuation, study.segments().get(0));
        warn(liability.notices());
        Json routes = new Json();
        for (Route route : Route.values()) {
            Result<Double> adjustment = noted(liability.adjustment(route, RiskAdjustmentChoices.Steadying.NONE));
            Result<Double> reached = adjustment.map(amount -> liability.levelOf(route, amount));
            Json figures = new Json().put("riskAdjustment", adjustment).put("level", reached);
            routes.put(Codes.of(route), figures);
        }
        LiabilityExhibits exhibits = new LiabilityExhibits(words(), liability);
        Json json = new Json()
                .put("presentValue", value.total())
                .put("duration", value.duration())
                .put("riskAdjustment", liability.adjustment())
                .put("routes", routes);
        answer(valuation, json, () -> List.of(exhibits.discounting(), exhibits.routes()));
    }

    private Study discounted(Study study) {
        if (NumberText.isNumber(discount.replace("%", ""))) {
            try {
                return study.withIfrs17(
                        study.ifrs17().withCurve(DiscountCurve.flat(Choices.number(discount, -0.5, 1))));
            } catch (TypeConversionException e) {
                throw wrongCall("--discount: " + e.getMessage());
            }
        }
        Book book = options.data.reading.open(Path.of(discount), this);
        List<DiscountCurve> all = need(RateTables.curves(book));
        List<DiscountCurve> named = Lists.filter(
                all, curve -> curve.label().toLowerCase(Locale.ROOT).contains(curveName.toLowerCase(Locale.ROOT)));
        if (named.size() != 1) {
            List<DiscountCurve> listed = named.isEmpty() ? all : named;
            String choices = listed.stream()
                    .limit(50)
                    .map(curve -> "\n  " + Terminal.plain(curve.label()))
                    .collect(joining());
            throw new BadInput(words().get("cli.several-curves", discount) + choices);
        }
        return LinkedFiles.linking(
                study.withIfrs17(study.ifrs17().withCurve(named.get(0))),
                book,
                LinkedFile.Kind.CURVE,
                named.get(0).label());
    }
}
