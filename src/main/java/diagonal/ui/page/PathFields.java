package diagonal.ui.page;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.RandomPaths.Vasicek;
import diagonal.io.importing.series.RateTables;
import diagonal.study.Economy;
import diagonal.study.setting.Range;
import diagonal.study.setting.RiskSettings;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The study's random paths of inflation: imported, or a Vasicek model that is typed or calibrated. */
public record PathFields(Form form, Desk desk) {
    private static final Vasicek EXAMPLE = new Vasicek(0.02, 0.4, 0.01, 0.03);

    private Lens<Optional<RandomPaths>> paths() {
        return desk.session().economy().optional(Economy::paths, Economy::withPaths);
    }

    private void set(String edit, @Nullable RandomPaths paths) {
        paths().set(edit, Optional.ofNullable(paths));
    }

    public void add() {

        form.heading("term.random-paths");
        new Fields<>(form, desk.session(), desk.session().segment()).add(RiskSettings.RANDOM_INFLATION);
        form.buttons(
                form.button("paths.vasicek", () -> set("paths.vasicek", EXAMPLE)),
                form.button("paths.import", () -> desk.read(RateTables::paths, paths -> set("paths.import", paths))),
                form.button("paths.remove", () -> set("paths.remove", null)));
        Lens<Vasicek> model = paths().as(own -> (Vasicek) own.orElseThrow(), Optional::of);
        form.when(() -> paths().get().filter(Vasicek.class::isInstance).isPresent(), () -> {
            form.number("paths.start", Range.percent(-0.5, 0.5), model.at(Vasicek::start, Vasicek::withStart));
            form.number("paths.long-run", Range.percent(-0.5, 0.5), model.at(Vasicek::longRun, Vasicek::withLongRun));
            form.number(
                    "paths.reversion", Range.between(0.001, 20), model.at(Vasicek::reversion, Vasicek::withReversion));
            form.number(
                    "paths.volatility", Range.percent(0, 0.2), model.at(Vasicek::volatility, Vasicek::withVolatility));
        });
        Supplier<List<String>> series =
                () -> Lists.map(desk.session().economy().get().series(), EconomicSeries::name);
        Lens<Optional<String>> calibrated = Lens.of(Optional::empty, name -> name.ifPresent(this::calibrate));
        form.optionalChoice("paths.calibrate", "paths.choose", series, calibrated)
                .when(() -> !series.get().isEmpty());
    }

    private void calibrate(String name) {
        EconomicSeries series = desk.session().economy().get().series(name).orElseThrow();
        Doubles rates = series.ratesUpTo(Arrays.stream(series.years()).max().orElse(0));
        set("paths.calibrate", Refusal.unless(Vasicek.calibrate(rates), form.words()));
    }
}
