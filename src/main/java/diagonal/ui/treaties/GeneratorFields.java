package diagonal.ui.treaties;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Severity;
import diagonal.io.importing.listing.LossTable;
import diagonal.study.LossIndex;
import diagonal.study.Treaty;
import diagonal.study.setting.Range;
import diagonal.study.setting.TreatySettings;
import diagonal.study.setting.Values;
import diagonal.ui.control.Form;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Fields;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.valuation.Valuation;
import diagonal.valuation.treaty.RestatedLosses;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The laws of one generator, typed or fitted. */
final class GeneratorFields {
    private static final Map<Severity.SeverityLaw, List<String>> PARAMETERS = Map.of(
            Severity.SeverityLaw.GENERALISED_PARETO, List.of("severity.location", "severity.scale", "severity.tail"),
            Severity.SeverityLaw.LOGNORMAL, List.of("severity.shift", "severity.log-mean", "severity.log-deviation"),
            Severity.SeverityLaw.PARETO, List.of("severity.lowest", "severity.highest", "severity.shape"));

    private final Desk desk;
    private final Form form;
    private final Lens<Treaty.Generator> generator;

    GeneratorFields(Desk desk, Form form, Lens<Treaty.Generator> generator) {
        this.desk = desk;
        this.form = form;
        this.generator = generator;
    }

    static Treaty.Generator example(String name, @Nullable Integer segment) {
        return Treaty.Generator.of(
                name, Frequency.poisson(1), Severity.example(Severity.SeverityLaw.GENERALISED_PARETO, 1e6), segment);
    }

    void add() {
        Fields<Treaty.Generator> fields = new Fields<>(form, desk.session(), generator);
        form.text("setting.generator-name", TreatiesPage.named(generator.at(TreatySettings.NAME), desk.words()), false);
        fields.segmentChoice(TreatySettings.SEGMENT);
        fields.add(TreatySettings.CLAIMS);
        severity(generator.at(TreatySettings.SEVERITY));
        form.buttons(
                form.button("generator.import", this::importLosses),
                form.button("generator.moments", () -> fit("generator.moments", false)),
                form.button("generator.likelihood", () -> fit("generator.likelihood", true)));
        form.when(() -> generator.get().losses() != null, () -> {
            fields.add(TreatySettings.LOSS_INDEX);
            Supplier<List<String>> series =
                    () -> Lists.map(desk.session().economy().get().series(), EconomicSeries::name);
            form.choice("setting.loss-series", series, name -> name, generator.at(TreatySettings.LOSS_SERIES))
                    .when(() -> generator.get().lossIndex().prices() == LossIndex.LossPrices.SERIES);
        });
        fields.add(TreatySettings.PATTERN);
        form.when(
                () -> desk.session().study().get().largeClaims().listing() != null
                        || generator.get().onLargeClaims(),
                () -> fields.add(TreatySettings.ON_LARGE_CLAIMS));
    }

    private void severity(Lens<Severity> severity) {
        Lens<Severity.SeverityLaw> chosen = severity.at(
                Severity::law, (old, law) -> law == old.law() ? old : Severity.example(law, old.threshold()));
        form.wideChoice("setting.severity", () -> List.of(Severity.SeverityLaw.values()), desk.words()::name, chosen);
        PARAMETERS.forEach((law, keys) -> form.when(() -> chosen.get() == law, () -> parameters(severity, keys)));
        Lens<Doubles> table = severity.at(Severity::parameters, (old, values) -> new Severity(old.law(), values));
        form.typed("severity.table", Values.numbers(Range.AMOUNT, 4), table)
                .when(() -> chosen.get() == Severity.SeverityLaw.CUSTOM);
    }

    private void parameters(Lens<Severity> severity, List<String> keys) {
        IntStream.range(0, keys.size()).forEach(k -> {
            Lens<Double> parameter = severity.at(one -> one.parameters().get(k), (old, value) -> old.with(k, value));
            form.number(keys.get(k), Range.AMOUNT, parameter);
        });
    }

    private void importLosses() {
        desk.read(LossTable::read, losses -> generator.change("generator.import", old -> old.withLosses(losses)));
    }

    private void fit(String edit, boolean byLikelihood) {
        Valuation now = desk.session().valuation();
        generator.change(
                edit,
                old -> Refusal.unless(
                        RestatedLosses.of(now, old).flatMap(losses -> losses.fit(old, byLikelihood)), desk.words()));
    }
}
