package diagonal.ui.claims;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimRules;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.Scenario;
import diagonal.exhibit.claims.ClosingExhibits;
import diagonal.exhibit.claims.ListingExhibits;
import diagonal.exhibit.claims.PricingExhibits;
import diagonal.exhibit.claims.SuperimposedExhibits;
import diagonal.io.importing.ImportNotice;
import diagonal.io.importing.ListingReader;
import diagonal.io.importing.Vectors;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.View;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;

public final class ClaimsPage extends Page {
    private static final Entry SIZE = Entry.between(0, 1e15);

    private final AtomicReference<String> claim = new AtomicReference<>("");
    private final AtomicReference<String> onlyCedants = new AtomicReference<>("");
    private final AtomicReference<Doubles> splits = new AtomicReference<>(Doubles.EMPTY);
    private final AtomicReference<ClosingExhibits.PatternsBy> patternsBy =
            new AtomicReference<>(ClosingExhibits.PatternsBy.CLOSING_YEAR);
    private final Lens<LargeClaims> choices;
    private final Lens<ClaimRules> rules;

    public ClaimsPage(Desk desk) {
        super(desk);
        choices = session.study().at(Study::largeClaims, Study::withLargeClaims);
        rules = choices.at(LargeClaims::rules, LargeClaims::withRules);
        tile("claims", view -> closing(view).count());
        tile("closing", view -> closing(view).closing());
        tile("factor", view -> closing(view).factor());
        tile("superimposed", view -> growth(view).excess());
        step("step.listing", this::listingStep);
        step("step.closing", this::closingStep);
        step("step.pattern", this::patternStep);
        step("step.mean-pattern", this::comparisonStep);
        step("step.indexing", this::indexingStep);
        step("step.superimposed", this::growthStep);
        form.note(choices.at(LargeClaims::note, LargeClaims::withNote));
    }

    private static ClaimsValuation valuation(View view) {
        return new ClaimsValuation(view.study(), view.progress());
    }

    private ListingExhibits listing(View view) {
        return new ListingExhibits(words, valuation(view));
    }

    private ClosingExhibits closing(View view) {
        return new ClosingExhibits(words, valuation(view));
    }

    private PricingExhibits pricing(View view) {
        return new PricingExhibits(words, valuation(view));
    }

    private SuperimposedExhibits growth(View view) {
        return new SuperimposedExhibits(words, valuation(view));
    }

    private Node listingStep() {
        form.buttons(
                form.button("claims.import", () -> ListingImport.start(desk)),
                form.button("claims.import-index", this::importIndex));
        form.remark(() -> words.get("claims.index") + ": "
                + Optional.ofNullable(choices.get().index())
                        .map(EconomicSeries::name)
                        .orElse(words.get("claims.index.empty")));
        form.optionalNumber(
                "claims.growth", Entry.RATE, choices.optional(LargeClaims::growth, LargeClaims::withGrowth));
        form.when(() -> choices.get().listing() != null, () -> {
            form.buttons(
                    form.button("claims.import-cedants", this::importCedants),
                    form.button("claims.remove", () -> choices.change("claims.remove", old -> old.withListing(null))));
            form.check("claims.drop-last", rules.at(ClaimRules::dropLastYear, ClaimRules::withDropLastYear));
            form.number(
                    "claims.ibner-threshold",
                    SIZE,
                    rules.at(ClaimRules::ibnerThreshold, ClaimRules::withIbnerThreshold));
            form.text("claims.show", viewing(claim), false);
            form.heading("claims.triangles");
            form.text("claims.only", viewing(onlyCedants), false);
            form.numbers("claims.splits", SIZE, 0, viewing(splits));
            form.buttons(form.button("claims.make-segments", this::makeSegments));
        });
        return Styled.tiled(
                1,
                Styled.beside(
                        0.55,
                        card("preparation", view -> listing(view).preparation()),
                        card("rejected", view -> listing(view).rejected())),
                Styled.beside(
                        0.55,
                        card("largest", view -> listing(view).largest())
                                .onLink(id -> viewing(claim).change("claims.show", old -> (String) id)),
                        card("history", view -> listing(view).history(requireNonNull(claim.get())))));
    }

    private void importIndex() {
        desk.readBook(book -> desk.inBackground(
                "job.reading",
                progress -> Vectors.series(book, null),
                all -> (all.size() == 1
                                ? Optional.of(all.get(0))
                                : desk.prompts().choose(words.get("claims.index"), all, EconomicSeries::name))
                        .ifPresent(series -> choices.change("claims.import-index", old -> old.withIndex(series)))));
    }

    private void importCedants() {
        desk.readBook(book -> desk.inBackground(
                "job.reading",
                progress -> ListingReader.cedants(book),
                cedants -> choices.change(
                        "claims.import-cedants",
                        old -> old.withListing(Optional.ofNullable(old.listing())
                                .map(listing -> listing.withCedants(cedants))
                                .orElse(null)))));
    }

    private void makeSegments() {
        Set<String> only = TrendFields.cedants(requireNonNull(onlyCedants.get()), choices.get(), words);
        List<Claim> claims = requireNonNull(choices.get().listing()).claims().stream()
                .filter(one -> only.isEmpty() || only.contains(one.cedant()))
                .toList();
        String name = (words.get("page.claims") + " " + String.join(", ", new TreeSet<>(only))).strip();
        List<Segment> made = LargeClaims.segments(name, claims, requireNonNull(splits.get()), words::compact);
        session.study().change("claims.make-segments", study -> {
            if (study.segments().size() + made.size() > Study.MOST_SEGMENTS) {
                throw new Refusal(words.name(ImportNotice.TOO_MANY_SEGMENTS.with()));
            }
            return made.stream().reduce(study, Study::adding, (first, second) -> second);
        });
        List<Segment> all = session.study().get().segments();
        session.select(all.get(all.size() - 1));
        desk.goTo(Segment.Topic.DATA, null, null);
    }

    private Node closingStep() {
        form.optionalNumber(
                "claims.closure", Entry.percent(0.5, 1), rules.optional(ClaimRules::closure, ClaimRules::withClosure));
        form.numbers("claims.limits", SIZE, 0, rules.at(ClaimRules::limits, ClaimRules::withLimits));
        form.when(() -> rules.get().limits().isEmpty(), () -> {
            form.number("claims.grid", Entry.POSITIVE, rules.at(ClaimRules::gridStep, ClaimRules::withGridStep));
            form.optionalNumber(
                    "claims.first-limit",
                    Entry.POSITIVE,
                    rules.optional(ClaimRules::firstLimit, ClaimRules::withFirstLimit));
        });
        form.optionalWhole(
                "claims.horizon",
                Entry.whole(1, ClaimRules.LONGEST),
                rules.optional(ClaimRules::horizon, ClaimRules::withHorizon),
                year -> year,
                year -> year);
        return Styled.stacked(
                0.35,
                card("classes", view -> closing(view).classes()),
                Styled.tiled(
                        2,
                        card("closing", view -> closing(view).closingCurves()),
                        card("search", view -> closing(view).search())));
    }

    private void priorities() {
        form.numbers("claims.priorities", SIZE, 1, choices.at(LargeClaims::priorities, LargeClaims::withPriorities));
    }

    private Node patternStep() {
        form.choice(
                "claims.patterns",
                () -> List.of(ClosingExhibits.PatternsBy.values()),
                words::name,
                viewing(patternsBy),
                true);
        priorities();
        return Styled.beside(
                0.42,
                card("patterns", view -> closing(view).patterns(requireNonNull(patternsBy.get()))),
                Styled.tiled(
                        1,
                        card("effect-paid", view -> pricing(view).inflation(false)),
                        card("effect-complete", view -> pricing(view).inflation(true))));
    }

    private Node comparisonStep() {
        priorities();
        return Styled.stacked(
                0.45,
                card("comparison", view -> pricing(view).comparison()),
                Styled.tiled(
                        2,
                        card("scatter", view -> pricing(view).scatter()),
                        card("robustness", view -> pricing(view).robustness())));
    }

    private Node indexingStep() {
        form.optionalWhole(
                "claims.target",
                TrendFields.YEAR,
                choices.optional(LargeClaims::targetYear, LargeClaims::withTargetYear),
                year -> year,
                year -> year);
        priorities();
        form.text("claims.show", viewing(claim), false);
        return Styled.stacked(
                0.42,
                card("restated", view -> listing(view).restated()),
                Styled.tiled(
                        2,
                        card("ibner", view -> listing(view).factors()),
                        card("indexed", view -> listing(view).indexedHistory(requireNonNull(claim.get())))));
    }

    private Node growthStep() {
        TrendFields.add(form, session, choices);
        form.buttons(form.button("claims.make-scenario", this::makeScenario))
                .when(() -> session.current().isPresent()
                        && new SuperimposedExhibits(words, new ClaimsValuation(session.valuation(), Progress.IGNORED))
                                .isCost());
        return Styled.stacked(
                0.52,
                Styled.beside(
                        0.6,
                        card("growth", view -> growth(view).rates())
                                .onLink(reading -> choices.change(
                                        "claims.reading",
                                        old -> old.withTrend(old.trend().withReading((LargeClaims.GrowthOf) reading)))),
                        card("growth-chart", view -> growth(view).chart())),
                card("averages", view -> growth(view).triangle()));
    }

    /** The segment on the toolbar takes it at once, and one undo takes both back. */
    private void makeScenario() {
        Valuation now = session.valuation();
        int segment = session.segment().get().id();
        int year = session.currentValuation().axes().valuationDate().getYear();
        String name = Study.unusedName(
                words.get("claims.superimposed"),
                now.study().scenarios().stream().map(Scenario::name).toList());
        desk.inBackground(
                "job.reading",
                progress ->
                        new ClaimsValuation(now, progress).superimposed().flatMap(found -> found.scenario(name, year)),
                scenario -> session.study()
                        .change(
                                "claims.make-scenario",
                                study -> study.adding(scenario).withSegment(segment, one -> one.withScenario(name))));
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        return valuation(view).notices().stream()
                .map(notice -> new Warning(Segment.Topic.CLAIMS, null, notice))
                .toList();
    }
}
