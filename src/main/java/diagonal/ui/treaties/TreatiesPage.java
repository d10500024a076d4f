package diagonal.ui.treaties;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.TreatyNotice;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Words;
import diagonal.exhibit.treaty.GeneratorExhibits;
import diagonal.exhibit.treaty.ProgrammeExhibits;
import diagonal.exhibit.treaty.TreatyExhibits;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.study.setting.ClaimsSettings;
import diagonal.study.setting.StudySettings;
import diagonal.study.setting.TreatySettings;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Fields;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.View;
import diagonal.valuation.Warning;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;

public final class TreatiesPage extends Page {
    /** The id of the treaty on show, so that a baseline is compared with the same treaty. */
    private final AtomicReference<Integer> shown = new AtomicReference<>(0);

    private final Lens<Treaty> treaty;
    private final Picked<Treaty.Generator> generator;
    private final Picked<Treaty.Section> section;

    public TreatiesPage(Desk desk) {
        super(desk);
        treaty = session.study().at(study -> among(study).orElseThrow(), this::replacing);
        generator = new Picked<>(treaty.at(Treaty::generators, Treaty::withGenerators), this::refresh);
        section = new Picked<>(treaty.at(Treaty::sections, Treaty::withSections), this::refresh);
        figure("inflation-reserve", "treaty.inflation-reserve", TreatyExhibits::inflationReserve);
        figure("reserve", "term.reserve", TreatyExhibits::reserve);
        figure("loss-ratio", "term.loss-ratio", TreatyExhibits::lossRatio);
        figure("share", "treaty.share", TreatyExhibits::share);
        Lens<String> chosen = Lens.of(() -> treaty.get().name(), this::show);
        form.wideChoice("treaty.treaty", () -> session.study().get().treatyNames(), name -> name, chosen)
                .when(this::hasTreaty);
        form.action("treaty.new", this::add).when(() -> !hasTreaty());
        form.when(this::hasTreaty, () -> {
            step("step.reserves", this::reserves);
            step("step.programme", this::programme);
            step("step.generators", this::generators);
            step("step.clause", this::clause);
        });
    }

    static Lens<String> named(Lens<String> name, Words words) {
        return name.at(text -> text, (old, text) -> {
            if (text.isBlank()) {
                throw new Refusal(words.get("entry.name-empty"));
            }
            return text.strip();
        });
    }

    private Optional<Treaty> among(Study study) {
        return study.treaty(requireNonNull(shown.get()));
    }

    private Study replacing(Study study, Treaty changed) {
        return study.replacing(Refusal.unless(Result.unless(changed.programme().problem(), changed), words));
    }

    private boolean hasTreaty() {
        return among(session.study().get()).isPresent();
    }

    @Override
    protected void beforeRefresh() {
        if (!hasTreaty()) {
            session.study().get().treaties().stream().findFirst().ifPresent(first -> shown.set(first.id()));
        }
    }

    private void show(String name) {
        session.study().get().treaties().stream()
                .filter(one -> one.name().equals(name))
                .forEach(one -> shown.set(one.id()));
        refresh();
    }

    private void add() {
        Integer segment = session.current().map(Segment::id).orElse(null);
        Treaty.Generator first = GeneratorFields.example(words.get("treaty.generator"), segment);
        Treaty added = Treaty.of("XL", List.of(first), List.of(new Treaty.Section(Layer.of(5e6, 5e6, 1e6), 0, null)));
        session.edit("treaty.new", study -> study.adding(added));
        List<Treaty> all = session.study().get().treaties();
        show(all.get(all.size() - 1).name());
    }

    private Result<TreatyValuation> valuation(View view) {
        return Result.of(among(view.study()), TreatyNotice.NO_TREATY.with())
                .map(one -> new TreatyValuation(view.whole(), one, view.progress()));
    }

    private void figure(String id, String key, Function<TreatyExhibits, Figure> figure) {
        Figure unknown = Figure.amount(words.get(key), Double.NaN, "");
        Function<TreatyValuation, Figure> known = one -> figure.apply(new TreatyExhibits(words, one));
        simulated(() -> tile(id, view -> valuation(view).map(known).orElse(unknown)));
    }

    private ExhibitCard terms(String id, Function<TreatyValuation, Exhibit> exhibit) {
        return card(id, view -> Exhibit.of("", valuation(view), words, (title, one) -> exhibit.apply(one)));
    }

    private ExhibitCard result(String id, Function<TreatyExhibits, Exhibit> exhibit) {
        return simulated(() -> terms(id, one -> exhibit.apply(new TreatyExhibits(words, one))));
    }

    private void remove() {
        List<Treaty> others = Lists.filter(
                session.study().get().treaties(),
                one -> one.id() != treaty.get().id());
        session.edit("treaty.remove", study -> study.withTreaties(others));
    }

    private Treaty renamed(Treaty old, String name) {
        if (!name.equals(old.name()) && session.study().get().treatyNames().contains(name)) {
            throw new Refusal(words.get("entry.name-taken", name));
        }
        return old.withName(name);
    }

    private Node reserves() {
        form.buttons(form.button("treaty.new", this::add), form.button("treaty.remove", this::remove));
        form.text("treaty.name", named(treaty.at(Treaty::name, this::renamed), words), true);
        fields(treaty).add(TreatySettings.SIMULATION);
        studyFields.add(StudySettings.MARKET);
        form.note(treaty.at(TreatySettings.NOTE));
        return Styled.overRow(
                0.52,
                result("scenarios", results -> results.scenarios(true)),
                result("ceded", TreatyExhibits::distribution),
                result("reserves", TreatyExhibits::inflationReserves));
    }

    /** On top of the tower; above an unlimited layer there is room only for a cover of what is left. */
    private static Treaty.Section nextLayer(List<Treaty.Section> sections) {
        Treaty.Section last = sections.get(sections.size() - 1);
        double top = sections.stream()
                .map(Treaty.Section::layer)
                .filter(Layer::isPerClaim)
                .mapToDouble(layer -> layer.priority() + layer.limit())
                .max()
                .orElse(0);
        double premium = last.layer().premium();
        return last.withLayer(
                top < Layer.UNLIMITED
                        ? Layer.of(top > 0 ? top : premium, top, premium)
                        : Layer.of(premium, premium, premium).withCover(Layer.Cover.QUOTA_SHARE));
    }

    private Node programme() {
        section.fields(form, "treaty.layer", one -> words.name(one.layer()), TreatiesPage::nextLayer);
        Fields<Treaty.Section> fields = fields(section.lens());
        fields.add(TreatySettings.TERMS);
        fields.segmentChoice(TreatySettings.CEDED_SEGMENT);
        fields.add(TreatySettings.REPORTED);
        Consumer<Object> pick = index -> section.pick((Integer) index);
        Node tower = terms("tower", one -> new ProgrammeExhibits(words, one).tower());
        Node terms =
                terms("terms", one -> new ProgrammeExhibits(words, one).terms()).onLink(pick);
        Node layers = result("layers", TreatyExhibits::layers).onLink(pick);
        return Styled.beside(0.3, tower, Styled.column(terms, layers));
    }

    private GeneratorExhibits fit(TreatyValuation valuation) {
        return new GeneratorExhibits(
                words, valuation.whole(), generator.among(valuation.treaty().generators()));
    }

    private Node generators() {
        generator.fields(form, "treaty.generator", Treaty.Generator::name, this::nextGenerator);
        new GeneratorFields(desk, form, generator.lens()).add();
        ExhibitCard all = terms("generators", one -> new ProgrammeExhibits(words, one).generators());
        all.onLink(index -> generator.pick((Integer) index));
        Node density = terms("density", one -> fit(one).density());
        return Styled.overRow(0.42, all, density, terms("fit", one -> fit(one).quantiles()));
    }

    private Treaty.Generator nextGenerator(List<Treaty.Generator> all) {
        String name = Study.unusedName(words.get("treaty.generator"), Lists.map(all, Treaty.Generator::name));
        return GeneratorFields.example(name, all.get(0).segment());
    }

    private Node clause() {
        fields(treaty).add(TreatySettings.CLAUSE);
        fields(session.study().at(Study::largeClaims, Study::withLargeClaims)).add(ClaimsSettings.BASE);
        return Styled.overRow(
                0.52,
                result("unindexed", results -> results.scenarios(false)),
                result("shares", TreatyExhibits::shares),
                result("factors", TreatyExhibits::factors));
    }

    /** The segment at hand need not be one that the treaty draws on. */
    @Override
    protected List<Warning> segmentWarnings(View view) {
        return List.of();
    }

    @Override
    protected List<Notice> simulatedNotices(View view) {
        return valuation(view).map(TreatyValuation::notices).orElse(List.of());
    }

    @Override
    protected Segment.Topic topic(Notice notice) {
        return notice.kind() instanceof TreatyNotice ? Segment.Topic.TREATIES : Segment.Topic.INFLATION;
    }

    @Override
    protected List<Button> offers() {
        return hasTreaty() ? List.of() : List.of(Styled.button(words.get("treaty.new"), this::add));
    }
}
