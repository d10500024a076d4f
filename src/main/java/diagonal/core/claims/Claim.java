package diagonal.core.claims;

import diagonal.core.Doubles;
import java.util.stream.IntStream;

/**
 * One claim's history, by development year from 0 up to the listing's last year.
 *
 * @param row its first row in the file, from 1
 * @param paid cumulative
 * @param flagged the year from which it is flagged closed, or {@link #OPEN}
 * @param seenFrom its first year that the listing covers; its amounts before that are unknown, and held as 0
 */
public record Claim(
        String id, String cedant, int row, int year, Doubles paid, Doubles incurred, int flagged, int seenFrom) {
    public static final int OPEN = -1;

    public Claim {
        if (paid.isEmpty() || paid.size() != incurred.size() || flagged >= paid.size()) {
            throw new IllegalArgumentException("A claim has as many years paid as incurred");
        }
    }

    public Claim(String id, String cedant, int row, int year, Doubles paid, Doubles incurred, int flagged) {
        this(id, cedant, row, year, paid, incurred, flagged, 0);
    }

    /** The calendar year of its first amount. */
    IntStream firstSeen() {
        return IntStream.rangeClosed(0, last())
                .filter(k -> paid.get(k) != 0 || incurred.get(k) != 0)
                .limit(1)
                .map(k -> year + k);
    }

    Claim listedFrom(int calendarYear) {
        return new Claim(id, cedant, row, year, paid, incurred, flagged, Math.max(0, calendarYear - year));
    }

    public boolean isWhole() {
        return seenFrom == 0;
    }

    boolean isOpenAt(int k) {
        return reserve(k) > 0 && (flagged == OPEN || k < flagged);
    }

    public int last() {
        return paid.size() - 1;
    }

    public Doubles payments() {
        return Doubles.tabulate(paid.size(), k -> paid.get(k) - (k == 0 ? 0 : paid.get(k - 1)));
    }

    public double reserve(int k) {
        return incurred.get(k) - paid.get(k);
    }

    Claim withoutLastYear() {
        return new Claim(
                id,
                cedant,
                row,
                year,
                paid.slice(0, last()),
                incurred.slice(0, last()),
                flagged < last() ? flagged : OPEN,
                seenFrom);
    }

    /** A refund cancels the payments before it, latest first: paid becomes the least that it will ever be again. */
    Claim withoutRefunds() {
        double[] kept = paid.toArray();
        for (int k = last(); k >= 0; k--) {
            kept[k] = Math.max(0, k == last() ? kept[k] : Math.min(kept[k], kept[k + 1]));
        }
        Doubles total = Doubles.tabulate(kept.length, k -> paid.last() < 0 ? 0 : kept[k] + reserve(k));
        return Doubles.of(kept).equals(paid)
                ? this
                : new Claim(id, cedant, row, year, Doubles.of(kept), total, flagged, seenFrom);
    }
}
