package diagonal.cli;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.inflation.IndexChoices;
import diagonal.core.inflation.IndexModel;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SmoothedLambda;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Exposure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.inflation.IndexExhibits;
import diagonal.exhibit.inflation.LambdaExhibits;
import diagonal.exhibit.inflation.ScenarioExhibits;
import diagonal.exhibit.reserving.UltimateExhibits;
import diagonal.io.FileNames;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.Corrector;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.MeasuredInflation;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Measure a paid triangle's inflation, project it and load the reserve.")
final class InflationCommand extends Analysing {
    @Mixin
    SegmentOptions data = new SegmentOptions();

    @Option(names = "--span", converter = Choices.Positive.class, description = "Of the loess. Default: 0.75.")
    double span = Loess.DEFAULT.span();

    @Option(names = "--degree", paramLabel = "1|2", description = "Of the loess. Default: 2.")
    int degree = Loess.DEFAULT.degree();

    @Option(names = "--robust", description = "Reweight the loess against outliers.")
    boolean robust;

    @Option(names = "--separation", paramLabel = "arithmetic|geometric|least-squares")
    Separation.Variant variant = Separation.Variant.ARITHMETIC;

    @Option(
            names = "--indices",
            paramLabel = "FILE",
            description = "Economic series; the index model then replaces the recent trend.")
    @Nullable
    Path indices;

    @Option(names = "--from", paramLabel = "YEAR", description = "The first year of the regression.")
    @Nullable
    Integer from;

    @Option(
            names = "--embedded-rate",
            paramLabel = "RATE",
            converter = Choices.Rate.class,
            description = "The inflation already in the triangle. Default: the trend of lambda.")
    @Nullable
    Double embeddedRate;

    @Override
    public void run() {
        Valuation valuation = Valuation.of(study());
        Segment segment = valuation.study().segments().get(0);
        SegmentValuation own = valuation.segment(segment);
        MeasuredInflation inflation = own.inflation();
        String file = FileNames.nameOf(data.file);
        Separation separation =
                need(inflation.separation().explained(problem -> ImportNotice.AT_PLACE.with(file, problem)));
        warnAbout(valuation, segment);
        Result<IndexModel> model = inflation.indexModel();
        Result<Doubles> futureRates = own.outlook()
                .map(Outlook::fromValuation)
                .map(outlook -> Doubles.tabulate(inflation.horizon(), outlook::future));
        Optional<SmoothedLambda.Validation> best = SmoothedLambda.best(inflation.crossValidation());
        Json json = new Json()
                .put("periods", Lists.tabulate(separation.lambda().size(), separation::calendar))
                .put("pattern", separation.pattern())
                .put("lambda", separation.lambda())
                .put("smoothed", noted(inflation.smoothed()).map(SmoothedLambda::levels))
                .put("embeddedRate", noted(inflation.embeddedRate()))
                .put("recentRate", noted(inflation.recentRate()))
                .put("futureRates", futureRates)
                .put("inflationLoad", own.wholeOrigins().load().map(InflationLoad::total))
                .put("suggestedSpan", best.map(SmoothedLambda.Validation::span).orElse(Double.NaN))
                .put("regression", model.map(InflationCommand::regression))
                .put("corrector", own.corrector().map(Corrector::claims));
        answer(valuation, json, () -> {
            List<Exhibit> exhibits = new ArrayList<>(List.of(new LambdaExhibits(words(), own).table()));
            if (indices != null) {
                exhibits.addAll(new IndexExhibits(words(), own).all());
            }
            exhibits.addAll(
                    List.of(new ScenarioExhibits(words(), own).path(), new UltimateExhibits(words(), own).cashFlows()));
            return exhibits;
        });
    }

    private Study study() {
        if (degree < 1 || degree > 2 || span > 100) {
            throw wrongCall("--degree is 1 or 2, and --span at most 100");
        } else if (from != null && indices == null) {
            throw wrongCall("--from goes with --indices");
        }
        Study study = data.load(this, Exposure.Kind.CLAIMS);
        Segment segment = study.segments().get(0);
        boolean unknown = !segment.inflation().perClaim()
                && new PreparedData(segment).claims().isEmpty();
        if (unknown) {
            warn(words().get("cli.taken-per-claim"));
        }
        Scenario scenario = indices == null
                ? study.scenario(words().get("scenario.recent-trend")).orElseThrow()
                : Scenario.of(words().get("term.index-model"), new Scenario.Future.Indices(0));
        InflationChoices choices = segment.inflation()
                .with()
                .perClaim(unknown || segment.inflation().perClaim())
                .variant(variant)
                .loess(new Loess(span, degree, robust))
                .embeddedRate(embeddedRate)
                .indices(IndexChoices.DEFAULT.withFromYear(from))
                .build();
        if (indices != null) {
            Book book = data.reading.open(indices, this);
            study = LinkedFiles.withSeries(study, book, need(Vectors.series(book, data.reading.decimalMark)));
        }
        return study.adding(scenario)
                .withSegment(segment.id(), one -> one.withInflation(choices).withScenario(scenario.name()));
    }

    private static Json regression(IndexModel model) {
        Json coefficients = new Json();
        for (int k = 0; k < model.kept().size(); k++) {
            coefficients.put(
                    model.kept().get(k).name(),
                    model.regression().coefficients().get(k + 1));
        }
        return new Json()
                .put("intercept", model.regression().coefficients().get(0))
                .put("coefficients", coefficients);
    }
}
