package diagonal.io.sample;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.claims.LargeSelection;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Economy;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;

/** Published triangles, two treaties, large claims and a building cover, read from the sample workbooks like any user's files. */
public final class Examples {
    private static final int MOTOR_LIABILITY = 1;
    private static final int PROPERTY = 4;

    private Examples() {}

    public static Book book(String name) {
        try (InputStream in = stream(name + ".xlsx")) {
            return Books.open(name + ".xlsx", in).orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputStream stream(String file) {
        return requireNonNull(Examples.class.getResourceAsStream("/diagonal/samples/" + file), file);
    }

    public static Study of(Words words) {
        Book household = book("household");
        Book indices = new Book(
                household.name(), null, List.of(household.sheet("Indices").orElseThrow()));
        Study study = Defaults.study(words)
                .adding(Scenario.of(words.get("term.index-model"), new Scenario.Future.Indices(0)))
                .withEconomy(
                        Economy.DEFAULT.adding(Vectors.series(indices, null).orElseThrow()));
        study = add(
                study,
                book("motor"),
                words.get("sample.motor"),
                segment -> segment.withScenario(words.get("scenario.recent-trend"))
                        .withRisk(segment.risk().withLine(MOTOR_LIABILITY)));
        study = add(
                study,
                household,
                words.get("sample.household"),
                segment -> segment.withScenario(words.get("term.index-model"))
                        .withRisk(segment.risk().withLine(PROPERTY)));
        study = add(
                study,
                book("taylor-ashe"),
                "Taylor-Ashe",
                segment -> segment.withRisk(segment.risk().withLine(MOTOR_LIABILITY)));
        study = study.adding(
                        SampleTreaties.property(words, study.segments().get(1).id()))
                .adding(SampleTreaties.motor(words, study.segments().get(0).id()));
        study = study.withLargeClaims(largeClaims(words));
        study = add(
                study,
                book("liability"),
                words.get("sample.liability"),
                segment -> segment.withScenario(words.get("scenario.excess"))
                        .withUltimates(segment.ultimates().withOptions(MethodOptions.DEFAULT.withLossRatio(0.7))));
        List<Doubles> costs = new RandomPaths.Vasicek(0.03, 0.35, 0.015, 0.05).paths(20, new RunPlan(500, 1));
        return add(
                study.withEconomy(
                        study.economy().withPaths(new RandomPaths.Imported(words.get("sample.building-costs"), costs))),
                book("construction"),
                words.get("sample.construction"),
                segment -> segment.withScenario(words.get("scenario.excess"))
                        .withInflation(segment.inflation().withEmbeddedRate(0.03)));
    }

    private static LargeClaims largeClaims(Words words) {
        Book book = book("large-claims");
        Book wages = new Book(book.name(), null, List.of(book.sheet("Index").orElseThrow()));
        LargeClaims.Trend trend = LargeClaims.NONE.trend();
        LargeSelection selection = trend.selection()
                .withRule(LargeSelection.LargeRule.PER_PREMIUM)
                .withRankedAt(1)
                .withWithoutLargest(2)
                .withIndexedPremiums(true);
        ListingLayout layout = ListingLayout.guess(book).orElseThrow();
        return LargeClaims.NONE
                .withListing(ListingReader.read(book, layout, Progress.IGNORED).orElseThrow())
                .withIndex(Vectors.series(wages, null).orElseThrow().get(0))
                .withTrend(trend.withSelection(selection))
                .withNote(words.get("sample.listing-note"));
    }

    private static Study add(Study study, Book book, String name, UnaryOperator<Segment> judgements) {
        List<Candidate> blocks =
                Lists.map(Proposal.of(new Importer(book), Progress.IGNORED), block -> block.withSegment(name));
        Study added = ImportPlan.apply(study, book, blocks).orElseThrow();
        return added.withSegment(added.segments().get(study.segments().size()).id(), judgements);
    }
}
