package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.construction.ConstructionExhibits;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.segment.SegmentValuation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Value a ten-year building cover: outstanding claims, and claims not yet manifested.")
final class ConstructionCommand extends Analysing {
    @Option(names = "--incurred", required = true, paramLabel = "FILE", description = "Incurred by occurrence year.")
    Path incurred = Path.of("");

    @Option(names = "--paid", required = true, paramLabel = "FILE", description = "Paid by occurrence year.")
    Path paid = Path.of("");

    @Option(
            names = "--by-opening",
            required = true,
            paramLabel = "FILE",
            description = "Today's incurred by site-opening year and delay to occurrence.")
    Path byOpening = Path.of("");

    @Option(
            names = "--premium",
            paramLabel = "FILE",
            description = "Premiums by opening year, for the report's one-year risk.")
    @Nullable
    Path premium;

    @Option(
            names = "--excess-inflation",
            split = ",",
            paramLabel = "RATE",
            converter = Choices.Rate.class,
            description = "Yearly rates above the triangles' own, then none.")
    List<Double> excess = new ArrayList<>();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    SetOptions settings = new SetOptions();

    @Override
    public void run() {
        SegmentOptions files = new SegmentOptions();
        files.reading = reading;
        files.file = incurred;
        files.paid = paid;
        files.exposure = premium;
        if (files.reading.find(incurred, this).triangles().size() > 1) {
            files.reading.measure = Codes.of(Measure.INCURRED);
        }
        Scenario scenario = Scenario.of(words().get("scenario.excess"), new Scenario.Future.Excess(Doubles.of(excess)));
        Study loaded = files.companion(files.load(this, Exposure.Kind.PREMIUM), byOpening, Measure.BY_OPENING, this)
                .adding(scenario);
        Valuation valuation = Valuation.of(settings.apply(
                loaded.withSegment(loaded.segments().get(0).id(), one -> one.withScenario(scenario.name())), this));
        SegmentValuation segment = valuation.segments().get(0);
        Construction cover = need(Construction.of(segment));
        warnAbout(valuation, segment.segment());
        warn(cover.notices());
        ConstructionExhibits exhibits = new ConstructionExhibits(words(), Result.success(cover));
        Json json = new Json()
                .put("outstanding", cover.inflatedOutstanding())
                .put("olderSites", cover.inflatedOlderSites())
                .put("notYetManifested", cover.notManifested().sum());
        answer(valuation, json, () -> List.of(exhibits.byOccurrence(), exhibits.byOpening()));
    }
}
