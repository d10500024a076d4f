package diagonal.ui.claims;

import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.exhibit.Words;
import diagonal.study.LargeClaims;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.page.SegmentField;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which claims are large, and how their growth is read. */
final class TrendFields {
    static final Entry YEAR = Entry.whole(1900, 2199);

    private TrendFields() {}

    static void add(Form form, Session session, Lens<LargeClaims> choices) {
        Words words = form.words();
        Lens<LargeClaims.Trend> trend = choices.at(LargeClaims::trend, LargeClaims::withTrend);
        Lens<LargeSelection> large = trend.at(LargeClaims.Trend::selection, LargeClaims.Trend::withSelection);
        SegmentField.add(
                form,
                session,
                "claims.source",
                "claims.source.empty",
                trend.optional(LargeClaims.Trend::segment, LargeClaims.Trend::withSegment));
        form.when(() -> trend.get().segment() == null, () -> {
            form.choice(
                    "claims.rule",
                    () -> List.of(LargeSelection.LargeRule.values()),
                    words::name,
                    large.at(LargeSelection::rule, LargeSelection::withRule),
                    true);
            form.when(() -> large.get().rule() == LargeSelection.LargeRule.THRESHOLD, () -> {
                form.number(
                        "claims.threshold",
                        Entry.between(0, 1e15),
                        large.at(LargeSelection::threshold, LargeSelection::withThreshold));
                form.check("claims.indexed", large.at(LargeSelection::indexed, LargeSelection::withIndexed));
            });
            form.when(() -> large.get().rule() == LargeSelection.LargeRule.PER_PREMIUM, () -> {
                form.whole(
                        "claims.ranked-at", 0, 100, large.at(LargeSelection::rankedAt, LargeSelection::withRankedAt));
                form.whole(
                        "claims.without-largest",
                        0,
                        1000,
                        large.at(LargeSelection::withoutLargest, LargeSelection::withWithoutLargest));
            });
            form.check(
                    "claims.indexed-premiums",
                    large.at(LargeSelection::indexedPremiums, LargeSelection::withIndexedPremiums));
            form.text(
                    "claims.left-out",
                    large.at(
                            one -> String.join("; ", one.leftOut()),
                            (old, text) -> old.withLeftOut(cedants(text, choices.get(), words))),
                    false);
            form.choice(
                    "claims.figure",
                    () -> List.of(LargeSelection.LargeFigure.values()),
                    words::name,
                    trend.at(LargeClaims.Trend::figure, LargeClaims.Trend::withFigure),
                    true);
        });
        form.optionalWhole(
                "claims.from",
                YEAR,
                trend.optional(LargeClaims.Trend::fromYear, LargeClaims.Trend::withFromYear),
                year -> year,
                year -> year);
        form.optionalWhole(
                "claims.to",
                YEAR,
                trend.optional(LargeClaims.Trend::toYear, LargeClaims.Trend::withToYear),
                year -> year,
                year -> year);
        form.choice(
                "claims.reading",
                () -> List.of(LargeClaims.GrowthOf.values()),
                words::name,
                trend.at(LargeClaims.Trend::reading, LargeClaims.Trend::withReading),
                true);
    }

    /** Names between semicolons, each of which the listing must have. */
    static Set<String> cedants(String text, LargeClaims choices, Words words) {
        List<String> known =
                Optional.ofNullable(choices.listing()).map(Listing::cedantNames).orElse(List.of());
        Set<String> names = Stream.of(text.split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        if (!known.containsAll(names)) {
            throw new Refusal(words.get(
                    "claims.unknown-cedant", String.join("; ", known.subList(0, Math.min(30, known.size())))));
        }
        return names;
    }
}
