package diagonal.ui.treaties;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Severity;
import diagonal.core.treaty.TreatyNotice;
import diagonal.exhibit.Words;
import diagonal.io.importing.LossTable;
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
import diagonal.valuation.claims.ClaimsValuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        fields.add(TreatySettings.PATTERN);
        form.action("generator.large-pattern", this::takeLargePattern)
                .when(() -> desk.session().study().get().largeClaims().listing() != null);
    }

    private void takeLargePattern() {
        Valuation now = desk.session().valuation();
        desk.inBackground("job.valuing", progress -> new ClaimsValuation(now, progress).model(), model -> {
            generator.change("generator.large-pattern", old -> {
                Doubles pattern = model.realPattern(old.severity().mean());
                return old.withPattern(pattern.map(share -> Math.rint(1e6 * share) / 1e6));
            });
        });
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
        Words words = desk.words();
        generator.change(edit, old -> {
            Losses losses =
                    Refusal.unless(Result.of(Optional.ofNullable(old.losses()), TreatyNotice.NO_LOSSES.with()), words);
            Severity severity = Refusal.unless(losses.severity(old.severity(), byLikelihood), words);
            double threshold = old.severity().threshold();
            Frequency frequency =
                    Refusal.unless(losses.frequency(old.frequency().law(), threshold), words);
            return old.withSeverity(severity).withFrequency(frequency);
        });
    }
}
