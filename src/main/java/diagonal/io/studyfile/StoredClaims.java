package diagonal.io.studyfile;

import diagonal.core.Doubles;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.study.LargeClaims;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The claims listing and the judgements on it. */
record StoredClaims(
        @Nullable Rows listing,
        StoredInflation.@Nullable Series index,
        @Nullable Double growth,
        Rules rules,
        List<Double> priorities,
        @Nullable Integer targetYear,
        Trend trend,
        String note) {
    static StoredClaims of(LargeClaims claims) {
        return new StoredClaims(
                Stored.optional(claims.listing(), Rows::of),
                Stored.optional(claims.index(), StoredInflation.Series::of),
                claims.growth(),
                Rules.of(claims.rules()),
                claims.priorities().toList(),
                claims.targetYear(),
                Trend.of(claims.trend()),
                claims.note());
    }

    LargeClaims restore() {
        return new LargeClaims(
                Stored.optional(listing, Rows::restore),
                Stored.optional(index, StoredInflation.Series::restore),
                growth,
                rules.restore(),
                Doubles.of(priorities),
                targetYear,
                trend.restore(),
                note);
    }

    record Rows(
            String source, List<History> claims, List<Rejection> rejected, boolean agesFromOne, List<Cedant> cedants) {
        record History(
                String id, String cedant, int row, int year, List<Double> paid, List<Double> incurred, int flagged) {}

        record Rejection(int row, String cell, String fault) {}

        record Cedant(String cedant, int year, double premium, double threshold) {}

        static Rows of(Listing all) {
            return new Rows(
                    all.source(),
                    Stored.list(
                            all.claims(),
                            one -> new History(
                                    one.id(),
                                    one.cedant(),
                                    one.row(),
                                    one.year(),
                                    one.paid().toList(),
                                    one.incurred().toList(),
                                    one.flagged())),
                    Stored.list(all.rejected(), one -> new Rejection(one.row(), one.cell(), Stored.word(one.fault()))),
                    all.agesFromOne(),
                    Stored.list(
                            all.cedants(),
                            one -> new Cedant(one.cedant(), one.year(), one.premium(), one.threshold())));
        }

        Listing restore() {
            return new Listing(
                    source,
                    Stored.list(
                            claims,
                            one -> new Claim(
                                    one.id(),
                                    one.cedant(),
                                    one.row(),
                                    one.year(),
                                    Doubles.of(one.paid()),
                                    Doubles.of(one.incurred()),
                                    one.flagged())),
                    Stored.list(
                            rejected,
                            one -> new Listing.Rejection(
                                    one.row(), one.cell(), Stored.constant(Listing.Fault.class, one.fault()))),
                    agesFromOne,
                    Stored.list(
                            cedants,
                            one -> new Listing.CedantYear(one.cedant(), one.year(), one.premium(), one.threshold())));
        }
    }

    record Rules(
            boolean dropLastYear,
            double ibnerThreshold,
            @Nullable Double closure,
            List<Double> limits,
            double gridStep,
            @Nullable Double firstLimit,
            @Nullable Integer horizon) {
        static Rules of(ClaimRules rules) {
            return new Rules(
                    rules.dropLastYear(),
                    rules.ibnerThreshold(),
                    rules.closure(),
                    rules.limits().toList(),
                    rules.gridStep(),
                    rules.firstLimit(),
                    rules.horizon());
        }

        ClaimRules restore() {
            return new ClaimRules(
                    dropLastYear, ibnerThreshold, closure, Doubles.of(limits), gridStep, firstLimit, horizon);
        }
    }

    record Trend(
            String rule,
            double threshold,
            boolean indexed,
            int rankedAt,
            int withoutLargest,
            boolean indexedPremiums,
            List<String> leftOut,
            String figure,
            @Nullable Integer segment,
            @Nullable Integer fromYear,
            @Nullable Integer toYear,
            String reading) {
        static Trend of(LargeClaims.Trend trend) {
            LargeSelection large = trend.selection();
            return new Trend(
                    Stored.word(large.rule()),
                    large.threshold(),
                    large.indexed(),
                    large.rankedAt(),
                    large.withoutLargest(),
                    large.indexedPremiums(),
                    List.copyOf(large.leftOut()),
                    Stored.word(trend.figure()),
                    trend.segment(),
                    trend.fromYear(),
                    trend.toYear(),
                    Stored.word(trend.reading()));
        }

        LargeClaims.Trend restore() {
            return new LargeClaims.Trend(
                    new LargeSelection(
                            Stored.constant(LargeSelection.LargeRule.class, rule),
                            threshold,
                            indexed,
                            rankedAt,
                            withoutLargest,
                            indexedPremiums,
                            Set.copyOf(leftOut)),
                    Stored.constant(LargeSelection.LargeFigure.class, figure),
                    segment,
                    fromYear,
                    toYear,
                    Stored.constant(LargeClaims.GrowthOf.class, reading));
        }
    }
}
