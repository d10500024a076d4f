package diagonal.exhibit.close;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.development.DevelopmentChoices;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.study.AdjustmentChoices;
import diagonal.study.InflationChoices;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.valuation.segment.SegmentValuation;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A segment's judgements as labelled values: the main ones always, the rest where they differ from the default. */
public final class Settings {
    private final Words words;
    private final Map<String, String> all = new LinkedHashMap<>();

    private Settings(Words words) {
        this.words = words;
    }

    public static Map<String, String> of(Words words, SegmentValuation valuation) {
        Segment segment = valuation.segment();
        Settings settings = new Settings(words);
        settings.unusual("term.unit", segment.unit(), "");
        settings.unusual("setting.origin-grain", segment.preparation().originGrain(), null);
        settings.unusual("setting.step", segment.preparation().step(), null);
        settings.unusual("setting.closing-change", segment.preparation().closingChange(), null);
        valuation.data().developable().forEach(measure -> settings.development(measure, segment.choices(measure)));
        settings.ultimates(segment.ultimates(), valuation.data().main());
        settings.always("term.scenario", segment.scenario());
        settings.inflation(segment.inflation());
        settings.risk(segment.risk());
        settings.qualified(
                "setting.route", Segment.Topic.IFRS17, segment.adjustment().route());
        settings.always("setting.steadying", segment.adjustment().steadying());
        settings.unusual("setting.closes", segment.adjustment().closes(), AdjustmentChoices.DEFAULT.closes());
        settings.unusualRate("setting.acquisition", segment.adjustment().acquisitionCosts(), 0.0);
        segment.notes().forEach((topic, note) -> settings.qualified("term.note", topic, note));
        return settings.all;
    }

    private void always(String key, Object value) {
        all.put(words.get(key), words.name(value));
    }

    private void qualified(String key, Object about, Object value) {
        all.put(words.get(key) + " (" + words.name(about) + ")", words.name(value));
    }

    private void unusual(String key, @Nullable Object value, @Nullable Object usual) {
        if (value != null && !value.equals(usual)) {
            always(key, value instanceof Collection<?> several ? String.join("; ", words.names(several)) : value);
        }
    }

    private void unusualRate(String key, @Nullable Double value, @Nullable Double usual) {
        if (value != null && !value.equals(usual)) {
            always(key, words.format(value, Format.RATE));
        }
    }

    private void development(Measure measure, DevelopmentChoices choices) {
        qualified("setting.average", measure, choices.averaging());
        choices.columns()
                .forEach((age, choice) ->
                        qualified("term.factor", words.name(measure) + ", " + words.name(age), choice));
        qualified("term.tail", measure, choices.tail());
    }

    private void ultimates(UltimateChoices choices, Measure main) {
        always("term.method", requireNonNullElse(choices.common(), Selection.of(MethodKey.chainLadder(main))));
        choices.byOrigin()
                .forEach((origin, selection) -> qualified(
                        "term.method",
                        origin,
                        selection instanceof Selection.Typed typed
                                ? (words.name(typed) + " " + words.amount(typed.ultimate()) + ". " + typed.reason())
                                        .strip()
                                : selection));
        MethodOptions options = choices.options();
        MethodOptions usual = MethodOptions.DEFAULT;
        unusualRate("setting.loss-ratio", options.lossRatio(), null);
        options.lossRatios()
                .forEach((origin, ratio) -> qualified("setting.loss-ratio", origin, words.format(ratio, Format.RATE)));
        unusualRate("setting.cape-cod-trend", options.capeCodTrend(), usual.capeCodTrend());
        unusual("setting.cape-cod-decay", options.capeCodDecay(), usual.capeCodDecay());
        unusual("setting.credibility-power", options.credibilityPower(), usual.credibilityPower());
        unusual("setting.growth-curve", options.growthCurve(), usual.growthCurve());
        unusual("setting.growth-end", options.growthEnd(), null);
        unusualRate("setting.case-trend", options.caseTrend(), null);
        unusual("setting.projectable", options.averageCostsProjectable(), true);
        always("setting.pattern", choices.pattern());
    }

    private void inflation(InflationChoices choices) {
        unusual("setting.per-claim", choices.perClaim(), false);
        always("setting.variant", choices.variant());
        always("term.span", choices.loess().span());
        always("setting.degree", choices.loess().degree());
        unusual("setting.robust", choices.loess().robust(), false);
        unusual("setting.left-out", choices.leftOut(), Set.of());
        unusual("setting.dropped", choices.dropped(), Set.of());
        unusualRate("term.embedded-rate", choices.embeddedRate(), null);
        unusual("setting.from-year", choices.indices().fromYear(), null);
        unusual("setting.to-year", choices.indices().toYear(), null);
        choices.indices().roles().forEach((series, role) -> qualified("setting.role", series, role));
        choices.indices().paths().forEach((series, path) -> qualified("setting.series-path", series, path));
        unusual("setting.deflator", choices.deflator(), InflationChoices.DEFAULT.deflator());
        unusual("setting.pass-segment", choices.passThrough().segment(), 1.0);
        unusual("setting.pass-case", choices.passThrough().caseReserves(), 1.0);
        unusual("setting.pass-ibnr", choices.passThrough().ibnr(), 1.0);
        choices.passThrough().byMaturity().forEach((age, factor) -> qualified("setting.pass-maturity", age, factor));
    }

    private void risk(RiskChoices choices) {
        always("setting.model", choices.model());
        unusual("setting.risk-measure", choices.measure(), null);
        always("setting.sigma-rule", choices.mack().sigmaRule());
        unusual("setting.tail-sigma", choices.mack().tailSigma(), null);
        unusual("setting.tail-error", choices.mack().tailError(), null);
        unusual("setting.prudent", choices.prudent(), false);
        unusual("setting.process", choices.process(), RiskChoices.DEFAULT.process());
        unusual("setting.on-increments", choices.onIncrements(), false);
        unusual("setting.steadied", choices.steadied(), false);
        always("setting.centring", choices.centring());
        unusual("setting.random-inflation", choices.randomInflation(), false);
        always("setting.line", words.get("line." + choices.line()));
        unusual("setting.uncovered", choices.uncovered(), 0.0);
    }
}
