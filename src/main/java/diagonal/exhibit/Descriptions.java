package diagonal.exhibit;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.development.Averaging;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.SeriesPath;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.study.Ifrs17Choices;
import diagonal.study.InflationChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The analyst's choices in words, the same in the window, the report and the terminal. */
final class Descriptions {
    private Descriptions() {}

    static Optional<String> of(Object value, Words words) {
        return development(value, words)
                .or(() -> reserving(value, words))
                .or(() -> inflation(value, words))
                .or(() -> TreatyDescriptions.of(value, words));
    }

    private static Optional<String> development(Object value, Words words) {
        if (value instanceof Averaging averaging) {
            List<String> parts = new ArrayList<>(List.of(words.name(averaging.average())));
            if (averaging.last() > 0) {
                parts.add(words.get("term.last", averaging.last()));
            }
            if (averaging.dropHigh() || averaging.dropLow()) {
                parts.add(words.get(
                        !averaging.dropLow()
                                ? "term.no-high"
                                : averaging.dropHigh() ? "term.no-high-low" : "term.no-low"));
            }
            return Optional.of(String.join(", ", parts));
        } else if (value instanceof FactorChoice.Typed typed) {
            return Optional.of(words.get("term.typed-value", typed.factor()));
        } else if (value instanceof TailChoice.Typed typed) {
            return Optional.of(
                    typed.factor() == 1 ? words.get("term.none") : words.get("term.typed-value", typed.factor()));
        } else if (value instanceof TailChoice.Fitted fitted) {
            String text = words.get("term.fitted-tail", fitted.curve(), fitted.periods());
            Age from = fitted.replaceFrom();
            return Optional.of(text
                    + (fitted.leftOut().isEmpty()
                            ? ""
                            : words.get("term.tail-without", String.join(", ", words.names(fitted.leftOut()))))
                    + (from == null ? "" : words.get("term.tail-replacing", from)));
        }
        return Optional.empty();
    }

    private static Optional<String> reserving(Object value, Words words) {
        if (value instanceof MethodKey key) {
            String name = words.get("method." + key.id());
            return Optional.of(
                    key.method().measures().size() == 1
                            ? name
                            : words.get("term.method-on", name, words.get(Words.key(key.measure()) + ".short")));
        } else if (value instanceof Selection.Weighted weighted) {
            return Optional.of(weighted.weights().keySet().stream()
                    .map(key -> (weighted.weights().size() == 1
                                    ? ""
                                    : words.format(weighted.share(key), Format.PERCENT) + " ")
                            + words.name(key))
                    .collect(joining(" + ")));
        } else if (value instanceof Selection.Typed typed) {
            return Optional.of(words.get(typed.includesInflation() ? "term.typed-with-inflation" : "term.typed"));
        } else if (value instanceof PaymentPattern.Typed typed) {
            return Optional.of(words.get("term.typed-value", words.rates(typed.shares())));
        } else if (value instanceof PaymentPattern pattern) {
            return Optional.of(words.get(
                    pattern instanceof PaymentPattern.MeanOfOrigins
                            ? "term.mean-of-origins"
                            : "term.paid-chain-ladder"));
        }
        return Optional.empty();
    }

    private static Optional<String> inflation(Object value, Words words) {
        if (value instanceof Scenario.Future.Excess excess) {
            return Optional.of(
                    excess.rates().isEmpty()
                            ? words.get("term.no-excess")
                            : words.get("term.excess", words.rates(excess.rates())));
        } else if (value instanceof Scenario.Future.Typed typed) {
            return Optional.of(words.get("term.typed-value", words.rates(typed.rates())));
        } else if (value instanceof Scenario.Future.RecentTrend trend) {
            return Optional.of(
                    trend.fadeYears() == 0
                            ? words.get("term.lasting-trend")
                            : words.get("term.fading-trend", trend.fadeYears()));
        } else if (value instanceof Scenario.Future.Indices indices) {
            return Optional.of(
                    indices.deviations() == 0
                            ? words.get("term.index-model")
                            : words.get("term.index-model-shifted", indices.deviations()));
        } else if (value instanceof Scenario.Future.MeanOfPaths) {
            return Optional.of(words.get("term.mean-of-paths"));
        } else if (value instanceof Scenario.Embedded.Rate typed) {
            return Optional.of(words.get("term.typed-value", words.format(typed.rate(), Format.RATE)));
        } else if (value instanceof Scenario.Embedded embedded) {
            return Optional.of(words.get(
                    embedded instanceof Scenario.Embedded.Market ? "term.market-curve" : "term.triangle-trend"));
        } else if (value instanceof InflationChoices.Deflator.Series series) {
            return Optional.of(series.name());
        } else if (value instanceof InflationChoices.Deflator deflator) {
            return Optional.of(
                    deflator instanceof InflationChoices.Deflator.Lambda ? "λ" : words.get("term.smoothed-lambda"));
        } else if (value instanceof SeriesPath.Polynomial polynomial) {
            return Optional.of(words.get("term.polynomial", polynomial.degree()));
        } else if (value instanceof SeriesPath.Typed typed) {
            return Optional.of(words.get("term.typed-value", words.rates(typed.yearlyRates())));
        } else if (value instanceof SeriesPath.Crystallised) {
            return Optional.of(words.get("term.crystallised"));
        } else if (value instanceof DiscountCurve curve) {
            String rates = curve.isFlat()
                    ? words.get("term.flat-curve", words.rates(curve.rates()))
                    : curve.label().isEmpty()
                            ? words.get("term.typed-curve", curve.maturities().last())
                            : curve.label();
            return Optional.of(rates
                    + (curve.label().equals(Ifrs17Choices.ILLUSTRATIVE_CURVE.label())
                            ? " (" + words.get("term.illustrative") + ")"
                            : "")
                    + (curve.illiquidity() == 0
                            ? ""
                            : words.get("term.plus-illiquidity", words.format(curve.illiquidity(), Format.RATE))));
        } else if (value instanceof RandomPaths.Imported imported) {
            return Optional.of(words.get("term.imported-paths", imported.rates().size(), imported.label()));
        } else if (value instanceof RandomPaths.Vasicek model) {
            return Optional.of(words.get(
                    "term.vasicek",
                    words.rates(Doubles.of(model.longRun())),
                    model.reversion(),
                    words.rates(Doubles.of(model.volatility())),
                    words.rates(Doubles.of(model.start()))));
        }
        return Optional.empty();
    }
}
