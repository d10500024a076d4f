package diagonal.valuation.treaty;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.claims.WageIndex;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Severity;
import diagonal.core.treaty.TreatyNotice;
import diagonal.study.LossIndex;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.MeasuredInflation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A generator's losses at the prices of the treaty's year.
 *
 * @param complete the highest restated reporting threshold: only above it has every year all its losses
 */
public record RestatedLosses(Losses losses, double complete) {
    private static final MathContext SHOWN = new MathContext(5);

    public static Result<RestatedLosses> of(Valuation valuation, Treaty.Generator generator) {
        Losses past = generator.losses();
        LossIndex index = generator.lossIndex();
        if (past == null) {
            return Result.failure(TreatyNotice.NO_LOSSES.with());
        } else if (index.prices() == LossIndex.LossPrices.AS_THEY_STAND) {
            return Result.success(new RestatedLosses(past, 0));
        }
        int first = Collections.min(past.exposures().keySet());
        int year = requireNonNullElse(
                index.year(), Collections.max(past.exposures().keySet()) + 1);
        return levels(valuation, generator).flatMap(levels -> {
            if (levels.firstYear() > Math.min(first, year)) {
                return Result.failure(TreatyNotice.LOSS_INDEX_STARTS_LATE.with(levels.firstYear(), first));
            }
            IntToDoubleFunction factor = own -> levels.level(year) / levels.level(own);
            double reported =
                    requireNonNullElse(index.reportedFrom(), past.above(0).getOr(0, 0));
            return Result.success(new RestatedLosses(
                    past.restated(factor),
                    reported
                            * past.exposures().keySet().stream()
                                    .mapToDouble(factor::applyAsDouble)
                                    .max()
                                    .orElseThrow()));
        });
    }

    /** Past its end, a series or λ goes on at its mean growth. */
    private static Result<WageIndex> levels(Valuation valuation, Treaty.Generator generator) {
        LossIndex index = generator.lossIndex();
        Notice lacking = TreatyNotice.LOSS_INDEX_MISSING.with(generator.name());
        return switch (index.prices()) {
            case AS_THEY_STAND, RATE -> Result.success(WageIndex.steady(index.rate()));
            case SERIES ->
                Result.of(valuation.study().economy().series(index.series()), lacking)
                        .flatMap(series -> WageIndex.of(series, null));
            case LAMBDA ->
                Result.of(Optional.ofNullable(generator.segment()).flatMap(valuation.study()::segment), lacking)
                        .map(segment -> valuation.segment(segment).inflation())
                        .flatMap(RestatedLosses::ofLambda);
        };
    }

    private static Result<WageIndex> ofLambda(MeasuredInflation inflation) {
        return inflation
                .separation()
                .flatMap(separation -> inflation
                        .smoothed()
                        .map(smoothed -> IntStream.range(0, smoothed.levels().size())
                                .boxed()
                                .collect(Collectors.toMap(separation::calendar, smoothed.levels()::get))))
                .flatMap(levels -> WageIndex.of(new EconomicSeries("λ", levels), null));
    }

    /** Both laws, above the generator's threshold or the complete one, whichever is higher. Parameters are rounded to what a form can show. */
    public Result<Treaty.Generator> fit(Treaty.Generator generator, boolean byLikelihood) {
        Severity old = generator.severity();
        double threshold = Math.max(old.threshold(), rounded(complete));
        Severity start = old.law() == Severity.SeverityLaw.CUSTOM
                ? Severity.example(old.law(), threshold)
                : old.with(0, threshold);
        return losses.severity(start, byLikelihood)
                .flatMap(severity -> losses.frequency(generator.frequency().law(), threshold)
                        .map(frequency -> {
                            Severity shown = new Severity(
                                    severity.law(),
                                    Doubles.tabulate(
                                            severity.parameters().size(),
                                            k -> severity.parameters().get(k) == threshold
                                                    ? threshold
                                                    : rounded(severity.parameters()
                                                            .get(k))));
                            return generator
                                    .withSeverity(shown)
                                    .withFrequency(frequency
                                            .withMean(rounded(frequency.mean()))
                                            .withVariance(rounded(frequency.variance())));
                        }));
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(SHOWN).doubleValue();
    }

    /** Why the generator's laws may not be those of its losses at the treaty's prices. */
    static List<Notice> notices(Valuation valuation, Treaty.Generator generator) {
        if (generator.losses() == null) {
            return List.of();
        } else if (generator.lossIndex().prices() == LossIndex.LossPrices.AS_THEY_STAND) {
            return List.of(TreatyNotice.LOSSES_NOT_RESTATED.with(generator.name()));
        }
        return of(valuation, generator).notices(restated -> {
            double threshold = generator.severity().threshold();
            double seen = restated.losses
                    .frequency(Frequency.FrequencyLaw.POISSON, threshold)
                    .orNaN(Frequency::mean);
            boolean stale = threshold < 0.999 * restated.complete
                    || Math.abs(generator.frequency().mean() / seen - 1) > 0.1;
            return stale ? List.of(TreatyNotice.FIT_IS_STALE.with(generator.name())) : List.of();
        });
    }
}
