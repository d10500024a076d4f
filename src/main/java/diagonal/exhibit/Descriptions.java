package diagonal.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Codes;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.claims.Listing;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Averaging;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario.Embedded;
import diagonal.core.inflation.Scenario.Future;
import diagonal.core.inflation.SeriesPath;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.Selection;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Severity;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.study.Adjustment;
import diagonal.study.Group;
import diagonal.study.Ifrs17Choices;
import diagonal.study.InflationChoices.Deflator;
import diagonal.study.source.Assumption;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Each type of value in words, the same in the window, the report and the terminal. */
final class Descriptions {
    private static final int MOST_NAMED = 12;
    private static final Map<Class<?>, BiFunction<Words, Object, String>> BY_TYPE = new HashMap<>();

    static {
        basics();
        reserving();
        inflation();
        treaties();
    }

    private Descriptions() {}
    /** @throws NullPointerException for a type that has no words: Java's own would mean nothing to the reader */
    static String of(Object value, Words words) {
        return requireNonNull(BY_TYPE.get(value.getClass()), value.getClass() + " has no description")
                .apply(words, value);
    }

    private static <T> void add(Class<T> type, BiFunction<Words, T, String> description) {
        BY_TYPE.put(type, (words, value) -> description.apply(words, type.cast(value)));
    }

    private static void add(Class<?> type, String key) {
        BY_TYPE.put(type, (words, value) -> words.get(key));
    }

    private static void basics() {
        List.of(String.class, Character.class, Long.class).forEach(type -> add(type, (words, text) -> text.toString()));
        add(Boolean.class, (words, flag) -> words.get(flag ? "term.yes" : "term.no"));
        add(Integer.class, (words, count) -> words.format(count, count < 10_000 ? Format.PLAIN : Format.COUNT));
        add(Double.class, (words, number) -> {
            double size = Math.abs(number);
            return words.pattern(number, size >= 1000 ? "#,##0" : size >= 10 ? "0.##" : "0.####");
        });
        add(LocalDate.class, (words, date) -> {
            Locale locale = words.language().locale();
            return DateTimeFormatter.ofPattern("d MMM y", locale).format(date);
        });
        add(Notice.class, (words, notice) -> {
            String key = Words.key((Enum<?>) notice.kind());
            return words.get(key, notice.details().toArray());
        });
        add(Notice.Names.class, (words, names) -> {
            String first = names.all().stream().limit(MOST_NAMED).collect(joining("; "));
            return names.all().size() > MOST_NAMED
                    ? words.get("term.and-others", first, names.all().size() - MOST_NAMED)
                    : first;
        });
        add(Notice.Several.class, (words, several) -> String.join(", ", words.names(several.all())));
        add(Notice.Rate.class, (words, rate) -> words.format(rate.value(), Format.PERCENT));
        add(Origin.class, (words, origin) -> {
            String label = origin.label();
            return words.language() == Language.FRENCH ? label.replace('Q', 'T').replace('H', 'S') : label;
        });
        add(Assumption.class, Descriptions::assumption);
        add(Age.class, (words, age) -> words.get("term.months", age.months()));
        add(Place.class, (words, place) -> words.get("term.place", place.origin(), place.age()));
    }

    private static void reserving() {
        add(
                Adjustment.class,
                (words, one) -> words.get(
                                "adjustment.described",
                                one.kind(),
                                one.origin(),
                                words.exact(one.amount()),
                                one.reviewed())
                        + (one.paidOn() == null
                                ? ""
                                : "; " + words.get("notice.at-place", words.get("adjustment.paid-on"), one.paidOn()))
                        + (one.cededShare() == null
                                ? ""
                                : "; "
                                        + words.get(
                                                "notice.at-place",
                                                words.get("adjustment.ceded-share"),
                                                new Notice.Rate(one.cededShare())))
                        + takenOut(words, "adjustment.paid-out", one.paidOut())
                        + takenOut(words, "adjustment.incurred-out", one.incurredOut()));
        add(Averaging.class, Descriptions::averaging);
        add(FactorChoice.Typed.class, (words, typed) -> words.get("term.typed-value", typed.factor()));
        add(
                TailChoice.Typed.class,
                (words, typed) -> words.get(typed.factor() == 1 ? "term.none" : "term.typed-value", typed.factor()));
        add(TailChoice.Fitted.class, Descriptions::tail);
        add(MethodKey.class, Descriptions::method);
        add(Selection.Weighted.class, Descriptions::weighted);
        add(
                Selection.Typed.class,
                (words, typed) -> words.get(typed.includesInflation() ? "term.typed-with-inflation" : "term.typed"));
        add(PaymentPattern.Typed.class, Descriptions::pattern);
        add(PaymentPattern.MeanOfOrigins.class, "term.mean-of-origins");
        add(PaymentPattern.PaidChainLadder.class, "term.paid-chain-ladder");
        add(DiscountCurve.class, Descriptions::curve);
        add(
                AgePattern.class,
                (words, pattern) -> words.get(
                        "term.benchmark",
                        pattern.firstAge(),
                        pattern.step().months(),
                        String.join("; ", words.names(pattern.steps().toList()))));
        add(
                Group.class,
                (words, group) -> group.isCompany()
                        ? words.get("term.company")
                        : String.join(
                                ", ",
                                Lists.map(group.values(), value -> value.isEmpty() ? words.get("term.other") : value)));
    }

    private static void inflation() {
        add(
                Future.Excess.class,
                (words, excess) -> words.get(
                        excess.rates().isEmpty() ? "term.no-excess" : "term.excess", words.rates(excess.rates())));
        add(Future.Typed.class, (words, typed) -> typed(words, typed.rates()));
        add(
                Future.RecentTrend.class,
                (words, trend) -> words.get(
                        trend.fadeYears() == 0 ? "term.lasting-trend" : "term.fading-trend", trend.fadeYears()));
        add(
                Future.Indices.class,
                (words, model) -> words.get(
                        model.deviations() == 0 ? "term.index-model" : "term.index-model-shifted", model.deviations()));
        add(Future.MeanOfPaths.class, "term.mean-of-paths");
        add(Embedded.Rate.class, (words, typed) -> typed(words, Doubles.of(typed.rate())));
        add(Embedded.Market.class, "setting.market");
        add(Embedded.Trend.class, "term.triangle-trend");
        add(Deflator.Series.class, (words, series) -> series.name());
        add(Deflator.Lambda.class, (words, lambda) -> "λ");
        add(Deflator.Smoothed.class, "term.smoothed-lambda");
        add(SeriesPath.Polynomial.class, (words, polynomial) -> words.get("term.polynomial", polynomial.degree()));
        add(SeriesPath.Typed.class, (words, typed) -> typed(words, typed.yearlyRates()));
        add(SeriesPath.Crystallised.class, "term.crystallised");
        add(
                RandomPaths.Imported.class,
                (words, paths) -> words.get("term.imported-paths", paths.rates().size(), paths.label()));
        add(RandomPaths.Vasicek.class, Descriptions::vasicek);
        add(EconomicSeries.class, Descriptions::series);
    }

    private static void treaties() {
        add(Layer.class, Descriptions::layer);
        add(IndexClause.class, Descriptions::clause);
        add(Frequency.class, Descriptions::frequency);
        add(Severity.class, (words, severity) -> law(words, severity.law(), severity.parameters()));
        add(
                Losses.class,
                (words, all) ->
                        words.get("journal.losses", all.source(), all.losses().size()));
        add(Listing.class, (words, all) -> {
            int claims = all.claims().size();
            return words.get(
                    "journal.listing", all.source(), claims, all.cedants().size());
        });
    }

    private static String assumption(Words words, Assumption one) {
        UnaryOperator<String> reading = code ->
                one.question().isOfValuationDate() ? words.name(LocalDate.parse(code)) : words.get("read-as." + code);
        String values = one.values().stream()
                .map(value -> words.get("term.quoted", value))
                .collect(joining(", "));
        String subject = one.question() == Assumption.Question.BLOCK_ROLE && !values.isEmpty()
                ? values + " (" + one.subject() + ")"
                : one.subject();
        return words.get(
                "assumed." + Codes.of(one.question()),
                subject,
                values,
                reading.apply(one.taken()),
                reading.apply(one.rival()));
    }

    private static String typed(Words words, Doubles rates) {
        return words.get("term.typed-value", words.rates(rates));
    }

    private static String pattern(Words words, PaymentPattern.Typed typed) {
        return words.get("term.typed-pattern", typed.firstAge(), typed.step().months(), words.rates(typed.shares()));
    }

    private static String averaging(Words words, Averaging averaging) {
        List<String> parts = new ArrayList<>(List.of(words.name(averaging.average())));
        if (averaging.last() > 0) {
            parts.add(words.get("term.last", averaging.last()));
        }
        if (averaging.dropHigh() || averaging.dropLow()) {
            parts.add(words.get(
                    !averaging.dropLow() ? "term.no-high" : averaging.dropHigh() ? "term.no-high-low" : "term.no-low"));
        }
        return String.join(", ", parts);
    }

    private static String tail(Words words, TailChoice.Fitted fitted) {
        String without = String.join(", ", words.names(fitted.leftOut()));
        Age from = fitted.replaceFrom();
        Integer periods = fitted.periods();
        return (periods == null
                        ? words.get("term.fitted-tail-years", fitted.curve())
                        : words.get("term.fitted-tail", fitted.curve(), periods))
                + (without.isEmpty() ? "" : words.get("term.tail-without", without))
                + (from == null ? "" : words.get("term.tail-replacing", from));
    }

    private static String method(Words words, MethodKey key) {
        String name = words.get("method." + key.id());
        String triangle = words.get(Words.key(key.measure()) + ".short");
        return key.method().measures().size() == 1 ? name : words.get("term.method-on", name, triangle);
    }

    private static String weighted(Words words, Selection.Weighted weighted) {
        Set<MethodKey> methods = weighted.weights().keySet();
        Function<MethodKey, String> share =
                key -> methods.size() == 1 ? "" : words.format(weighted.share(key), Format.PERCENT) + " ";
        return methods.stream().map(key -> share.apply(key) + words.name(key)).collect(joining(" + "));
    }

    private static String curve(Words words, DiscountCurve curve) {
        String rates = curve.isFlat()
                ? words.get("term.flat-curve", words.rates(curve.rates()))
                : curve.label().isEmpty()
                        ? words.get("term.typed-curve", curve.maturities().last())
                        : curve.label();
        boolean illustrative = Ifrs17Choices.isIllustrative(curve);
        String premium = words.format(curve.illiquidity(), Format.RATE);
        return rates
                + (illustrative ? " (" + words.get("term.illustrative") + ")" : "")
                + (curve.illiquidity() == 0 ? "" : words.get("term.plus-illiquidity", premium));
    }

    private static String vasicek(Words words, RandomPaths.Vasicek model) {
        DoubleFunction<String> rate = value -> words.format(value, Format.RATE);
        return words.get(
                "term.vasicek",
                rate.apply(model.longRun()),
                model.reversion(),
                rate.apply(model.volatility()),
                rate.apply(model.start()));
    }

    private static String series(Words words, EconomicSeries series) {
        Origin first = Collections.min(series.levels().keySet());
        Origin last = Collections.max(series.levels().keySet());
        return words.get("journal.series", series.name(), first, series.level(first), last, series.level(last));
    }

    private static String layer(Words words, Layer layer) {
        String limit = layer.limit() == Layer.UNLIMITED ? words.get("treaty.unlimited") : words.compact(layer.limit());
        String bounds = limit + " xs " + words.compact(layer.priority());
        return switch (layer.cover()) {
            case PER_CLAIM -> bounds;
            case STOP_LOSS -> words.name(layer.cover()) + " " + bounds;
            case QUOTA_SHARE -> words.name(layer.cover()) + " " + words.format(layer.share(), Format.PERCENT);
        };
    }

    private static String clause(Words words, IndexClause clause) {
        String followed = !clause.index().isEmpty()
                ? words.rates(clause.index())
                : words.get(clause.onMarket() ? "treaty.on-market" : "treaty.on-claims");
        return words.name(clause.kind())
                + (clause.hasMargin() ? " " + words.format(clause.margin(), Format.PERCENT) : "")
                + (clause.kind() == IndexClause.Indexation.NONE ? "" : " (" + followed + ")");
    }

    private static String frequency(Words words, Frequency counts) {
        boolean poisson = counts.law() == Frequency.FrequencyLaw.POISSON;
        return law(
                words,
                counts.law(),
                poisson ? Doubles.of(counts.mean()) : Doubles.of(counts.mean(), counts.variance()));
    }

    private static String law(Words words, Enum<?> law, Doubles parameters) {
        return words.name(law) + " (" + String.join("; ", words.names(parameters.toList())) + ")";
    }

    private static String takenOut(Words words, String key, Map<Origin, Double> amounts) {
        String listed = amounts.entrySet().stream()
                .map(entry -> words.name(entry.getKey()) + " " + words.exact(entry.getValue()))
                .collect(joining(" / "));
        return amounts.isEmpty() ? "" : "; " + words.get("notice.at-place", words.get(key), listed);
    }
}
