package diagonal.valuation.truth;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PaymentCurve;
import diagonal.core.treaty.Losses;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.importing.listing.ThreeWayTable;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** Books whose truth is known, under some of the conditions in which real data comes. Years run from 2010 to 2024, and wages grow by 2%. */
record KnownBook(Set<Condition> conditions, Random random) {
    static final int FIRST = 2010;
    static final int LAST = 2024;
    static final double MEAN_CLOSING = 6;
    static final PaymentCurve CURVE = new PaymentCurve(5, 2);

    enum Condition {
        INFLATION,
        GROWTH,
        THRESHOLD,
        DRIFT,
        NO_HISTORY,
        NOISE
    }

    private boolean has(Condition condition) {
        return conditions.contains(condition);
    }

    double superimposed() {
        return has(Condition.INFLATION) ? 0.03 : 0;
    }

    double prices(int year) {
        return Math.pow(1.02 + superimposed(), year - FIRST);
    }

    double exposure(int year) {
        return has(Condition.GROWTH) ? Math.pow(1.06, year - FIRST) : 1;
    }

    private double noise(double deviation) {
        return has(Condition.NOISE) ? Math.exp(deviation * random.nextGaussian() - deviation * deviation / 2) : 1;
    }

    private int firstValuation() {
        return has(Condition.NO_HISTORY) ? 2017 : FIRST;
    }

    private int poisson(double mean) {
        return new PoissonDistribution(null, mean, 1e-12, 10_000).inverseCumulativeProbability(random.nextDouble());
    }

    private double size(int year, double smallest) {
        return smallest * prices(year) * Math.pow(1 - random.nextDouble(), -1 / 3.0);
    }

    static Book book(CharSequence text) {
        return Books.pasted("book", text.toString()).orElseThrow();
    }

    /** @param ultimates by claim */
    record Claims(Listing listing, Map<String, Double> ultimates) {}

    /** Under drift, an open claim's incurred is 4% short for each year that it has still to run. */
    Claims claims() {
        StringBuilder rows = new StringBuilder("claim,cedant,accident year,development year,paid,reserve\n");
        Map<String, Double> ultimates = new HashMap<>();
        List<Listing.CedantYear> cedants = new ArrayList<>();
        double threshold = has(Condition.THRESHOLD) ? 450_000 : 0;
        for (int year = FIRST; year <= LAST; year++) {
            cedants.add(new Listing.CedantYear("A", year, 1e8 * exposure(year), threshold));
            for (int left = poisson(90 * exposure(year)); left > 0; left--) {
                double ultimate = size(year, 300_000);
                int closing = poisson(MEAN_CLOSING);
                String id = year + "-" + left;
                ultimates.put(id, ultimate);
                Doubles due = CURVE.shares(closing, closing).map(share -> share * noise(0.4));
                Doubles paid = due.cumulated().map(share -> ultimate * share / due.sum());
                for (int k = Math.max(0, firstValuation() - year);
                        ultimate > threshold && k <= Math.min(closing, LAST - year);
                        k++) {
                    double incurred = ultimate * (has(Condition.DRIFT) ? Math.pow(0.96, closing - k) : 1);
                    double reserve = k == closing ? 0 : Math.max(1, incurred - paid.get(k)) * noise(0.15);
                    rows.append(String.join(
                            ",", id, "A", "" + year, "" + k, "" + Math.round(paid.get(k)), Math.round(reserve) + "\n"));
                }
            }
        }
        Book book = book(rows);
        return new Claims(
                ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)
                        .orElseThrow()
                        .withCedants(cedants),
                ultimates);
    }

    /** Pareto from a million at the prices of 2010, twenty a year. */
    Losses losses() {
        List<Losses.Loss> all = new ArrayList<>();
        Map<Integer, Double> exposures = new HashMap<>();
        for (int year = firstValuation(); year <= LAST; year++) {
            exposures.put(year, exposure(year));
            for (int left = poisson(20 * exposure(year)); left > 0; left--) {
                double amount = size(year, 1e6) * noise(0.05);
                if (amount > (has(Condition.THRESHOLD) ? 1.3e6 : 0)) {
                    all.add(new Losses.Loss(year, amount));
                }
            }
        }
        return new Losses("losses", all, exposures);
    }

    /** Of 2025's claims between 3 and 6 million, at the latest exposure: the integral of 20 (L / x)³. */
    double layerCost() {
        return 20 * exposure(LAST) * Math.pow(1e6 * prices(LAST + 1), 3) * (Math.pow(3e6, -2) - Math.pow(6e6, -2)) / 2;
    }

    /** @param outstanding with the older sites' */
    record Cover(Segment segment, double outstanding, double toCome) {}

    Cover cover() {
        Doubles delays = Doubles.of(3, 7, 10, 12, 12, 12, 11, 11, 11, 11);
        Doubles paid = Doubles.of(0.2, 0.5, 0.75, 0.9, 1);
        Doubles known = has(Condition.DRIFT) ? Doubles.of(0.7, 0.85, 0.95, 1) : Doubles.of(1);
        StringBuilder rows = new StringBuilder("opening,occurrence,valuation,incurred,paid\n");
        double outstanding = 0;
        double toCome = 0;
        for (int opening = FIRST - 9; opening <= LAST; opening++) {
            for (int year = Math.max(FIRST, opening); year < opening + delays.size(); year++) {
                double expected = 1e5 * delays.get(year - opening) * exposure(opening) * prices(year);
                double ultimate = expected * noise(0.1);
                toCome += year > LAST ? expected : 0;
                outstanding += year > LAST ? 0 : ultimate * (1 - paid.getOr(LAST - year, 1));
                for (int close = Math.max(year, firstValuation()); close <= LAST; close++) {
                    rows.append(String.join(
                            ",",
                            "" + opening,
                            "" + year,
                            "" + close,
                            "" + ultimate * known.getOr(close - year, 1),
                            ultimate * paid.getOr(close - year, 1) + "\n"));
                }
            }
        }
        return new Cover(ThreeWayTable.read(book(rows)).orElseThrow(), outstanding, toCome);
    }
}
