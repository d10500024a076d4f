package diagonal.ui.portfolio;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.development.AgePattern;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.exhibit.Words;
import diagonal.io.importing.series.BenchmarkTable;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.ui.control.Form;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** A named pattern, typed, pasted or read from a file. One of an existing name is replaced. */
public final class BenchmarkDialog {
    private final Desk desk;
    private final Words words;
    private final Form form;
    private final AtomicReference<String> name = new AtomicReference<>("");
    private final AtomicReference<AgePattern.Stated> stated = new AtomicReference<>(AgePattern.Stated.FACTORS);
    private final AtomicReference<Age> firstAge = new AtomicReference<>(new Age(12));
    private final AtomicReference<Grain> step = new AtomicReference<>(Grain.YEAR);
    private final AtomicReference<Doubles> figures = new AtomicReference<>(Doubles.EMPTY);

    public BenchmarkDialog(Desk desk) {
        this.desk = desk;
        this.words = desk.words();
        this.form = new Form(words);
    }

    /** Returns its name. */
    public Optional<String> ask() {
        Supplier<List<String>> known =
                () -> List.copyOf(desk.session().study().get().benchmarks().keySet());
        Lens<Optional<String>> existing = Lens.of(
                () -> Optional.of(name()).filter(known.get()::contains), chosen -> chosen.ifPresent(this::load));
        form.optionalChoice("benchmark.existing", "benchmark.none", known, existing)
                .when(() -> !known.get().isEmpty());
        form.text("data.name", Lens.of(name), false);
        form.choice("benchmark.stated", List.of(AgePattern.Stated.values()), Lens.of(stated));
        form.typed("benchmark.first-age", Values.months(1200), Lens.of(firstAge));
        form.choice("benchmark.step", List.of(Grain.values()), Lens.of(step));
        Range percent = Range.percent(1e-6, 10);
        form.typed("benchmark.factors", Values.numbers(Range.between(0.001, 1e6), 1), Lens.of(figures))
                .when(() -> stated.get() != AgePattern.Stated.SHARES);
        form.typed("benchmark.shares", Values.numbers(percent, 1), Lens.of(figures))
                .when(() -> stated.get() == AgePattern.Stated.SHARES);
        form.buttons(form.button(
                "action.import",
                () -> desk.read(
                        BenchmarkTable::read,
                        all -> desk.prompts()
                                .choose(words.get("benchmark.which"), all, BenchmarkTable::name)
                                .ifPresent(this::load))));
        form.action("benchmark.remove", this::remove).when(() -> existing.get().isPresent());
        form.widen(300);
        if (!desk.prompts().confirm("benchmark.new", form, this::pattern)) {
            return Optional.empty();
        }
        desk.session()
                .edit("benchmark.new", study -> study.withBenchmarks(Maps.with(study.benchmarks(), name(), pattern())));
        return Optional.of(name());
    }

    private String name() {
        return requireNonNull(name.get()).strip();
    }

    private void remove() {
        desk.session()
                .edit("benchmark.remove", study -> study.withBenchmarks(Maps.without(study.benchmarks(), name())));
        if (!desk.session().study().get().benchmarks().containsKey(name())) {
            form.getScene().getWindow().hide();
        }
    }

    private void load(String existing) {
        AgePattern pattern =
                requireNonNull(desk.session().study().get().benchmarks().get(existing));
        show(existing, AgePattern.Stated.FACTORS, pattern.firstAge(), pattern.step(), pattern.steps());
    }

    private void load(BenchmarkTable table) {
        Grain grain = table.step().orElse(requireNonNull(step.get()));
        int first = table.step().isPresent() && table.ages().get(0) > 0
                ? (int) table.ages().get(0)
                : grain.months();
        show(table.name(), table.stated(), new Age(first), grain, table.figures());
    }

    private void show(String title, AgePattern.Stated kind, Age first, Grain grain, Doubles values) {
        name.set(title);
        stated.set(kind);
        firstAge.set(first);
        step.set(grain);
        figures.set(values);
        form.refresh();
    }

    private AgePattern pattern() {
        Doubles typed = requireNonNull(figures.get());
        if (name().isEmpty() || typed.isEmpty()) {
            throw new Refusal(words.get(name().isEmpty() ? "entry.name-empty" : "benchmark.empty"));
        }
        return Refusal.unless(
                AgePattern.of(
                        requireNonNull(firstAge.get()),
                        requireNonNull(step.get()),
                        requireNonNull(stated.get()),
                        typed),
                words);
    }
}
