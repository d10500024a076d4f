package diagonal.valuation.claims;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Codes;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.WageIndex;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Separation;
import diagonal.core.reserving.MethodKey;
import diagonal.core.statistics.Line;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.ExposureData;
import diagonal.study.InflationChoices;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.stream.IntStream;

/** How much faster than wages a triangle of average costs grows. The reserving methods project it as a segment would be. */
public final class Superimposed {
    /** A figure for each period, over the range chosen, and the wage index beside it. */
    public record Growth(Doubles times, Doubles values, Doubles wages) {
        private double endToEnd(Doubles levels) {
            return Math.pow(levels.last() / levels.get(0), 1 / (times.last() - times.get(0))) - 1;
        }

        private double fitted(Doubles levels) {
            return Line.fit(times, levels.map(Math::log))
                    .map(line -> Math.expm1(line.slope()))
                    .orElse(Double.NaN);
        }

        /** The regression's line at each period. */
        public Doubles line() {
            return Line.fit(times, values.map(Math::log))
                    .map(line -> times.map(time -> Math.exp(line.at(time))))
                    .orElse(Doubles.unknown(times.size()));
        }

        /** The standard error of its slope. */
        public double error() {
            Doubles gaps = values.map(Math::log).minus(line().map(Math::log));
            double mean = times.mean();
            return Math.sqrt(gaps.times(gaps).sum()
                    / (times.size() - 2)
                    / times.map(time -> (time - mean) * (time - mean)).sum());
        }

        public double rate(boolean byRegression) {
            return byRegression ? fitted(values) : endToEnd(values);
        }

        public double excess(boolean byRegression) {
            return rate(byRegression) - (byRegression ? fitted(wages) : endToEnd(wages));
        }
    }

    private final Triangle triangle;
    private final WageIndex index;
    private final LargeClaims.Trend choices;
    private final SegmentValuation projected;

    Superimposed(Triangle triangle, WageIndex index, LargeClaims.Trend choices) {
        this.triangle = triangle;
        this.index = index;
        this.choices = choices;
        Exposure ones = Exposure.of(triangle.axes(), Doubles.tabulate(triangle.origins(), i -> 1));
        Segment averages = Segment.of("averages", Measure.PAID, Dataset.of(triangle, Basis.CUMULATIVE, null))
                .withInflation(InflationChoices.DEFAULT.withPerClaim(true))
                .withExposure(Exposure.Kind.PREMIUM, ExposureData.of(ones, null));
        projected = new SegmentValuation(averages, Scenario.of("own trend", Scenario.Future.NONE), Economy.DEFAULT);
    }

    public Triangle triangle() {
        return triangle;
    }

    public Result<Growth> growth(LargeClaims.GrowthOf reading) {
        List<Origin> origins = triangle.axes().origins();
        return switch (reading) {
            case FIRST_COLUMN -> over(origins, Doubles.tabulate(origins.size(), i -> triangle.at(i, 0)));
            case LAMBDA -> projected.inflation().separation().flatMap(this::overDiagonals);
            default -> {
                MethodKey method = new MethodKey(Codes.of(reading), Measure.PAID);
                yield projected.projection(method).flatMap(found -> over(origins, found.ultimates()));
            }
        };
    }

    private Result<Growth> overDiagonals(Separation separation) {
        return over(Lists.tabulate(separation.lambda().size(), separation::calendar), separation.lambda());
    }

    private Result<Growth> over(List<Origin> periods, Doubles values) {
        int from = Math.max(index.firstYear(), requireNonNullElse(choices.fromYear(), 0));
        int to = requireNonNullElse(choices.toYear(), Integer.MAX_VALUE);
        int[] kept = IntStream.range(0, periods.size())
                .filter(k -> periods.get(k).calendarYear() >= from
                        && periods.get(k).calendarYear() <= to
                        && !Double.isNaN(values.get(k)))
                .toArray();
        Doubles levels = Doubles.tabulate(kept.length, k -> values.get(kept[k]));
        if (kept.length < 2 || levels.stream().anyMatch(level -> level <= 0)) {
            return Result.failure(ClaimsNotice.GROWTH_UNDEFINED.with());
        }
        List<Origin> used = Lists.tabulate(kept.length, k -> periods.get(kept[k]));
        Doubles wages = Doubles.of(used, period -> index.level(period.calendarYear()));
        return Result.success(new Growth(Doubles.of(used, Origin::time), levels, wages));
    }

    /** Wages in the years after a valuation year, plus the excess by regression; each segment keeps its own embedded rate. */
    public Result<Scenario> scenario(String name, int valuationYear) {
        int known = Math.max(1, index.firstYear() + index.levels().size() - valuationYear);
        Doubles wages = Doubles.tabulate(
                        known, t -> index.level(valuationYear + t + 1) / index.level(valuationYear + t) - 1)
                .map(rate -> Double.isNaN(rate) ? index.growth() : rate);
        IntStream unsettled = IntStream.range(0, known).filter(t -> Math.abs(wages.get(t) - wages.last()) > 1e-9);
        Doubles changing = wages.slice(0, unsettled.max().orElse(-1) + 2);
        return growth(choices.reading())
                .map(growth -> changing.map(rate -> Math.rint(1e6 * (rate + growth.excess(true))) / 1e6))
                .map(rates -> Scenario.of(name, new Scenario.Future.Typed(rates)));
    }
}
