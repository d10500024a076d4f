package diagonal.io.sample;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Progress;
import diagonal.core.development.Borrowing;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.BornhuetterFerguson;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Words;
import diagonal.study.BookingChoices;
import diagonal.study.Close;
import diagonal.study.ExposureData;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Stamp;
import diagonal.study.setting.InflationSettings;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The study that Diagonal opens with: a simulated insurer's six books in two currencies, read from its claims system's
 * table, judged at one year end and rolled forward to the next.
 */
public final class CompanySample {
    private static final LocalDate LAST_CLOSE = LocalDate.of(2024, 12, 31);
    private static final LocalDate TODAY = LocalDate.of(2025, 12, 31);
    private static final Preparation YEARLY =
            Preparation.NONE.withOriginGrain(Grain.YEAR).withStep(Grain.YEAR);
    private static final Map<String, Integer> SOLVENCY_LINES =
            Map.of("Motor injury", 1, "Motor damage", 2, "Property", 4, "Liability", 5);

    private static final Doubles EXCESS_THEN = Doubles.of(0.015, 0.01, 0.005);
    private static final Doubles EXCESS_NOW = Doubles.of(0.02, 0.015, 0.01, 0.005);
    private static final int FRENCH_LIABILITY = 4;

    private CompanySample() {}

    public static Study of(Words words) {

        Study data = withBooks(Defaults.study(words)
                .adding(Scenario.of(words.get("sample.scenario"), new Scenario.Future.Excess(EXCESS_THEN))));
        Study then = priced(
                data.withSegments(Lists.map(data.segments(), segment -> judged(words, earlier(segment)))),
                1.2,
                0.023,
                0.041);
        Valuation closed = Valuation.of(then);
        Close close = new Signing(closed)
                .close(
                        new Stamp(LAST_CLOSE.plusDays(20).atStartOfDay().toInstant(ZoneOffset.UTC), "Diagonal"),
                        Progress.IGNORED);
        Study rolled = then.withSegments(Lists.map(
                then.segments(),
                segment -> data.segment(segment.id())
                        .map(now -> segment.withTriangles(now.triangles()).withExposures(now.exposures()))
                        .orElseThrow()));
        Study revised = rolled.withScenario(
                        words.get("sample.scenario"),
                        scenario -> scenario.withFuture(new Scenario.Future.Excess(EXCESS_NOW)))
                .withSegments(Lists.map(
                        rolled.segments(),
                        segment -> segment.scenario().equals(words.get("sample.scenario"))
                                ? InflationSettings.PAST_EXCESS.set(segment, Map.of(Origin.year(TODAY.getYear()), 0.02))
                                : segment));
        return priced(revised.changingHistory(history -> history.after(close)), 1.15, 0.025, 0.039);
    }

    private static Study withBooks(Study study) {
        Study all = study;
        for (Segment book : CompanyBooks.at(TODAY)) {
            all = all.adding(book);
        }

        // The first segment is the one in view, and a long tail gives every chart something to say.
        Stream<Segment> ordered = all.segments().stream()
                .sorted(Comparator.comparing(segment -> !segment.name().equals("France, Motor injury")));
        return all.withGrouping(List.of("entity"))
                .withSegments(
                        ordered.map(segment -> segment.withPreparation(YEARLY)).toList());
    }

    private static Segment earlier(Segment segment) {
        Exposure premium = segment.exposure(Exposure.Kind.PREMIUM).current();
        return segment.monthsAgo(12)
                .orElseThrow()
                .withExposure(
                        Exposure.Kind.PREMIUM,
                        ExposureData.of(
                                new Exposure(Maps.without(premium.values(), Origin.year(TODAY.getYear()))), null));
    }

    private static Study priced(Study study, double pound, double euroRate, double poundRate) {
        return study.withRate("GBP", pound)
                .withCurve("EUR", DiscountCurve.flat(euroRate))
                .withCurve("GBP", DiscountCurve.flat(poundRate));
    }

    private static Segment judged(Words words, Segment segment) {
        String line = segment.attribute("line");
        Segment own = segment.withBooking(BookingChoices.NONE.withHandlingRate(0.04))
                .withRisk(segment.risk().withLine(SOLVENCY_LINES.getOrDefault(line, 5)));
        if (line.equals("Motor damage") || line.equals("Property")) {
            return own.withNote(Segment.Topic.ULTIMATES, words.get("sample.note-short"));
        }
        Segment inflated = own.withScenario(words.get("sample.scenario"))
                .withNote(Segment.Topic.INFLATION, words.get("sample.note-inflation"));
        if (line.equals("Motor injury")) {
            return inflated.withChoices(
                            Measure.PAID, paid -> paid.withTail(TailChoice.Fitted.of(TailCurve.EXPONENTIAL)))
                    .withNote(Segment.Topic.FACTORS, words.get("sample.note-tail"));
        }
        Selection onPrior = Selection.of(new MethodKey(BornhuetterFerguson.PLAIN.id(), Measure.PAID));
        RolledPrior prior = RolledPrior.NONE
                .withFrom(Origin.year(2018))
                .withTo(Origin.year(2022))
                .withTrend(0.02);
        Segment ruled = inflated.withUltimates(own.ultimates()
                        .withUnderAge(Map.of(new Age(36), onPrior))
                        .withRolled(prior))
                .withNote(Segment.Topic.ULTIMATES, words.get("sample.note-rule"));
        if (segment.attribute("entity").equals("France")) {
            return ruled.withChoices(Measure.PAID, paid -> paid.withTail(TailChoice.Fitted.of(TailCurve.EXPONENTIAL)))
                    .withNote(Segment.Topic.FACTORS, words.get("sample.note-tail"));
        }
        Borrowing french = Borrowing.NONE.withSegment(FRENCH_LIABILITY).withTail(true);
        return ruled.withChoices(Measure.PAID, paid -> paid.withBorrowing(french))
                .withNote(Segment.Topic.FACTORS, words.get("sample.note-borrowed"));
    }
}
