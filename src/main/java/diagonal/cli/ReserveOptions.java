package diagonal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.ChainLadder;
import diagonal.core.reserving.GrowthCurve;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.ReservingMethod;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.io.FileNames;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.series.Vectors;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.sheet.Book;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choices of {@code reserve}, which the other commands on a triangle share. */
final class ReserveOptions {
    @Mixin
    SegmentOptions data = new SegmentOptions();

    @Option(
            names = "--exclude",
            split = ",",
            paramLabel = "ORIGIN:PERIOD",
            description = "2004:3 is origin 2004's step from its third period to its fourth.")
    List<String> exclusions = new ArrayList<>();

    @Option(names = "--average", paramLabel = "volume|simple|regression|median|geometric")
    Average average = Average.VOLUME;

    @Option(
            names = "--last",
            paramLabel = "N",
            converter = Choices.Count.class,
            description = "Average the N newest ratios of each column.")
    int last;

    @Option(names = "--drop-high", description = "Leave out each column's highest ratio.")
    boolean dropHigh;

    @Option(names = "--drop-low", description = "Leave out each column's lowest ratio.")
    boolean dropLow;

    @Option(names = "--tail", paramLabel = "1.05|exponential|inverse-power|weibull")
    TailChoice tail = TailChoice.NONE;

    @Option(names = "--sigma", paramLabel = "mack|log-linear", description = "How Mack's last sigma is extrapolated.")
    MackOptions.SigmaRule sigma = MackOptions.SigmaRule.MACK;

    @Option(
            names = "--excess-inflation",
            split = ",",
            paramLabel = "RATE",
            converter = Choices.Rate.class,
            description = "Yearly rates above the triangle's own, then none.")
    List<Double> excess = new ArrayList<>();

    @Option(names = "--mid-year", description = "Payments fall in the middle of their period.")
    boolean midYear;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "Default: chain-ladder. A wrong name lists them all.")
    ReservingMethod method = new ChainLadder();

    @Option(
            names = "--loss-ratio",
            paramLabel = "RATIO",
            converter = Choices.Positive.class,
            description = "The a priori, as a fraction.")
    @Nullable
    Double lossRatio;

    @Option(
            names = "--future-inflation",
            paramLabel = "RATE",
            converter = Choices.Rate.class,
            description = "The yearly rate at which the methods of inflation project. Default: the trend of lambda.")
    @Nullable
    Double futureInflation;

    @Option(
            names = "--index",
            paramLabel = "FILE",
            description = "The series by which as-if deflates. Default: lambda.")
    @Nullable
    Path index;

    @Option(
            names = "--trend",
            paramLabel = "RATE",
            converter = Choices.Rate.class,
            description = "The yearly trend of Cape Cod, or of Berquist-Sherman's case reserves.")
    @Nullable
    Double trend;

    @Option(
            names = "--decay",
            paramLabel = "WEIGHT",
            converter = Choices.Share.class,
            description = "Cape Cod's decay, above 0 and up to 1. Default: 1.")
    double decay = 1;

    @Option(
            names = "--alpha",
            paramLabel = "POWER",
            description = "The power in the credibility method's weights. Default: 1.")
    double alpha = 1;

    @Option(names = "--growth-curve", paramLabel = "log-logistic|weibull", description = "Clark's curve.")
    GrowthCurve curve = GrowthCurve.LOG_LOGISTIC;

    /** Ends the command if there is no reserve. */
    Study study(Answering command) {
        return study(command, new SetOptions());
    }

    Study study(Answering command, SetOptions settings) {
        // The method decides how the exposure is read.
        Optional.ofNullable(settings.values.get("method"))
                .flatMap(text -> Methods.byId(text.replaceFirst(":.*", "")))
                .ifPresent(set -> method = set);
        boolean perClaim = method.projectsTotalInflation();
        if (futureInflation != null && !perClaim) {
            throw command.wrongCall(
                    "--future-inflation goes with separation, geometric-separation, as-if and iterated-deflation. Use --excess-inflation with "
                            + method.id());
        } else if (lossRatio != null && lossRatio > 10) {
            throw command.wrongCall("--loss-ratio is a fraction: 0.7 for 70%");
        }
        data.reading.anticipate(settings);
        Study study = data.load(command, perClaim ? Exposure.Kind.CLAIMS : Exposure.Kind.PREMIUM);
        Scenario scenario = excess.isEmpty()
                ? study.scenarios().get(0).withMidYear(midYear)
                : Scenario.of(command.words().get("scenario.excess"), new Scenario.Future.Excess(Doubles.of(excess)))
                        .withMidYear(midYear);
        Segment segment = study.segments().get(0);
        Measure own = requireNonNull(segment.risk().measure());
        Triangle triangle = located(command, new PreparedData(segment).triangle(own));
        DevelopmentChoices choices = DevelopmentChoices.DEFAULT
                .withAveraging(new Averaging(average, last, dropHigh, dropLow))
                .withTail(tail)
                .excluding(Lists.map(exclusions, text -> ratio(text, triangle, command)));
        MethodOptions options = new MethodOptions(
                lossRatio, Map.of(), requireNonNullElse(trend, 0.0), decay, alpha, curve, null, trend, true);
        InflationChoices inflation = segment.inflation().withEmbeddedRate(futureInflation);
        if (index != null) {
            Book book = data.reading.open(index, command);
            List<EconomicSeries> all = command.need(Vectors.series(book, data.reading.decimalMark));
            EconomicSeries series = all.get(0);
            if (all.size() > 1) {
                command.warn(command.words().get("cli.first-series", series.name(), all.size()));
            }
            study = LinkedFiles.withSeries(study, book, List.of(series));
            inflation = inflation.withDeflator(new InflationChoices.Deflator.Series(series.name()));
        }
        MethodKey key = new MethodKey(
                method.id(),
                method.measures().contains(own) ? own : method.measures().get(0));
        Segment chosen = segment.withChoices(own, old -> choices)
                .with()
                .ultimates(segment.ultimates().withOptions(options).withCommon(Selection.of(key)))
                .inflation(inflation)
                .scenario(scenario.name())
                .risk(segment.risk().withMack(MackOptions.DEFAULT.withSigmaRule(sigma)))
                .build();
        study = settings.apply(study.adding(scenario).withSegments(List.of(chosen)), command);
        SegmentValuation valuation = Valuation.of(study).segments().get(0);
        located(command, valuation.selected());

        return study;
    }

    private <T> T located(Answering command, Result<T> result) {
        return command.need(result.problem()
                .map(problem -> Result.<T>failure(ImportNotice.AT_PLACE.with(FileNames.nameOf(data.file), problem)))
                .orElse(result));
    }

    private Place ratio(String text, Triangle triangle, Answering command) {
        int colon = text.lastIndexOf(':');
        if (colon < 1 || !text.substring(colon + 1).strip().matches("\\d{1,3}")) {
            throw command.wrongCall("--exclude takes ORIGIN:PERIOD, such as 2004:3, not '" + text + "'");
        }
        String label = text.substring(0, colon).strip();
        int i = Lists.map(triangle.axes().origins(), Origin::label)
                .indexOf(PeriodLabel.origin(label).map(Origin::label).orElse(label));
        int j = Integer.parseInt(text.substring(colon + 1).strip()) - 1;
        if (i < 0 || j < 0 || !triangle.hasLink(i, j)) {
            throw new BadInput(command.words().get("cli.no-such-ratio", FileNames.nameOf(data.file), text));
        }
        return triangle.axes().place(i, j);
    }
}
