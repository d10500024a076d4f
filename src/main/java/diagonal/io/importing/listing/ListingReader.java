package diagonal.io.importing.listing;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.claims.Claim;
import diagonal.core.claims.Listing;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.listing.ListingLayout.ListingColumn;
import diagonal.io.importing.text.DateOrder;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads rows by claim and development year, or dated transactions. A faulty row is set aside, and the rest is kept. */
public final class ListingReader {
    private static final int LONGEST = 100;
    private static final int DAYS_A_YEAR = 12 * PeriodLabel.DAYS_A_MONTH;

    /** @param when orders a claim's rows; an amount is NaN where its cell is empty */
    private record Line(int row, int year, int when, double paid, double held, boolean closed) {}

    private record History(String id, String cedant, int accident, List<Line> lines) {}

    private final ListingLayout layout;
    private final char mark;
    private final boolean monthFirst;
    private final boolean dated;
    private final boolean cumulative;
    /** O is "oui" beside N, and "open" otherwise. */
    private final boolean frenchFlags;
    /** Ages that are all whole years in months are divided by 12. */
    private final int unit;

    private final ListingColumn held;
    private final ListingColumn time;
    private final Map<Object, Optional<PeriodLabel>> labels = new HashMap<>();
    private final Map<List<String>, History> histories = new LinkedHashMap<>();
    private final List<Listing.Rejection> rejected = new ArrayList<>();

    private ListingReader(ListingLayout layout, char mark, boolean monthFirst) {
        this.monthFirst = monthFirst;
        this.layout = layout;
        this.mark = mark;
        dated = !layout.has(ListingColumn.DEVELOPMENT);
        time = dated ? ListingColumn.DATE : ListingColumn.DEVELOPMENT;
        cumulative = layout.has(ListingColumn.PAID);
        frenchFlags = layout.has(ListingColumn.CLOSED)
                && rows(layout)
                        .anyMatch(row -> layout.text(row, ListingColumn.CLOSED).equalsIgnoreCase("n"));
        boolean inMonths = rows(layout)
                .mapToDouble(row -> amount(row, ListingColumn.DEVELOPMENT))
                .filter(Double::isFinite)
                .allMatch(age -> age % 12 == 0 && age < 1800);
        unit = inMonths && !dated ? 12 : 1;
        held = layout.has(ListingColumn.RESERVE) ? ListingColumn.RESERVE : ListingColumn.INCURRED;
    }

    private static Result<ListingReader> of(ListingLayout layout, ListingColumn... amounts) {
        Result<Boolean> order = layout.has(ListingColumn.DEVELOPMENT)
                ? Result.success(false)
                : DateOrder.isMonthFirst(() -> Stream.of(ListingColumn.DATE, ListingColumn.ACCIDENT)
                                .flatMap(role -> rows(layout).mapToObj(row -> layout.text(row, role))))
                        .map(Decision::taken);
        return layout.decimalMark(amounts)
                .flatMap(mark -> order.map(monthFirst -> new ListingReader(layout, mark, monthFirst)));
    }

    private static IntStream rows(ListingLayout layout) {
        return IntStream.range(layout.headingRow() + 1, layout.sheet().height());
    }

    /** With the book's table of cedants, if it has one. */
    public static Result<Listing> read(Book book, ListingLayout layout, Progress progress) {
        if (!layout.isComplete()) {
            return located(book, Result.failure(ImportNotice.LISTING_INCOMPLETE.with()));
        }
        Result<Listing> read = of(
                        layout,
                        ListingColumn.PAID,
                        ListingColumn.PAYMENT,
                        ListingColumn.RESERVE,
                        ListingColumn.INCURRED)
                .flatMap(reader -> reader.listing(book.name(), progress));
        return located(book, read)
                .flatMap(listing -> ListingLayout.ofCedants(book).isEmpty()
                        ? read
                        : cedants(book).map(listing::withCedants));
    }

    private static <T> Result<T> located(Book book, Result<T> result) {
        return result.explained(problem -> ImportNotice.AT_PLACE.with(book.name(), problem));
    }

    public static Result<List<Listing.CedantYear>> cedants(Book book) {
        Result<List<Listing.CedantYear>> read = Result.of(
                        ListingLayout.ofCedants(book), ImportNotice.NO_CEDANT_TABLE.with())
                .flatMap(layout -> of(layout, ListingColumn.PREMIUM, ListingColumn.THRESHOLD)
                        .flatMap(reader -> reader.cedants()));
        return located(book, read);
    }

    private Result<List<Listing.CedantYear>> cedants() {
        ListingColumn when = layout.has(ListingColumn.ACCIDENT) ? ListingColumn.ACCIDENT : ListingColumn.DATE;
        Map<List<Object>, Listing.CedantYear> all = new LinkedHashMap<>();
        for (int row : rows(layout).filter(row -> !isFiller(row, when)).toArray()) {
            double threshold = amount(row, ListingColumn.THRESHOLD);
            Listing.CedantYear one = new Listing.CedantYear(
                    layout.text(row, ListingColumn.CEDANT),
                    day(row, when) / DAYS_A_YEAR,
                    amount(row, ListingColumn.PREMIUM),
                    Double.isNaN(threshold) ? 0 : threshold);
            if (one.year() <= 0
                    || !(one.premium() > 0)
                    || !(one.threshold() >= 0)
                    || Double.isInfinite(one.premium() + one.threshold())
                    || all.put(List.of(one.cedant(), one.year()), one) != null) {
                return Result.failure(ImportNotice.BAD_CEDANT_ROW.with(row + 1));
            }
        }
        return Result.success(List.copyOf(all.values()));
    }

    /** A blank row, a total, or the headings again. */
    private boolean isFiller(int row, ListingColumn key) {
        Set<ListingColumn> roles = layout.columns().keySet();
        if (roles.stream().allMatch(role -> layout.at(row, role) == null)) {
            return true;
        }
        return day(row, key) < 0
                && (layout.text(row, key).equals(layout.text(layout.headingRow(), key))
                        || roles.stream().anyMatch(role -> Vocabulary.says(layout.text(row, role), Term.SUMMARY)));
    }

    private Optional<PeriodLabel> label(int row, ListingColumn role) {
        Object cell = layout.at(row, role);
        return cell == null
                ? Optional.empty()
                : labels.computeIfAbsent(cell, PeriodLabel::of)
                        .filter(label -> label.form() != PeriodLabel.Form.NUMBER);
    }

    /** A count of days that keeps dates in order; negative for no date. A bare year stands at its start. */
    private int day(int row, ListingColumn role) {
        return label(row, role).map(label -> label.dayNumber(monthFirst)).orElse(-DAYS_A_YEAR);
    }

    /** NaN for an empty cell, and infinite for one that is no number. */
    private double amount(int row, ListingColumn role) {
        Object cell = layout.at(row, role);
        double value = NumberText.value(cell, mark);
        return Double.isNaN(value) && !NumberText.isMissing(cell) ? Double.POSITIVE_INFINITY : value;
    }

    private void reject(int row, ListingColumn role, Listing.Fault fault) {
        rejected.add(new Listing.Rejection(row + 1, layout.sheet().address(row, layout.column(role)), fault));
    }

    private void take(int row) {

        ListingColumn paying = cumulative ? ListingColumn.PAID : ListingColumn.PAYMENT;
        int accident = day(row, ListingColumn.ACCIDENT);
        int accidentYear = accident / DAYS_A_YEAR;
        double stated = dated ? Math.floorDiv(day(row, time), DAYS_A_YEAR) : amount(row, time) / unit;
        double year = dated || stated > 1800 ? stated - accidentYear : stated;
        boolean closed =
                layout.has(ListingColumn.CLOSED) && saysClosed(Spelling.fold(layout.text(row, ListingColumn.CLOSED)));
        int when = dated ? day(row, time) : (int) year;
        Line line = new Line(row, (int) year, when, amount(row, paying), amount(row, held), closed);
        String id = layout.text(row, ListingColumn.CLAIM);
        if (id.isEmpty() || accident < 0) {
            reject(row, id.isEmpty() ? ListingColumn.CLAIM : ListingColumn.ACCIDENT, Listing.Fault.UNREADABLE);
        } else if (year != Math.rint(year) || year > LONGEST || (dated && stated < 0)) {
            reject(row, time, Listing.Fault.UNREADABLE);
        } else if (Double.isInfinite(line.paid()) || Double.isInfinite(line.held())) {
            reject(row, Double.isInfinite(line.paid()) ? paying : held, Listing.Fault.UNREADABLE);
        } else if (year < 0
                || (dated
                        && line.when() < accident
                        && label(row, time).orElseThrow().day() > 0)) {
            reject(row, time, Listing.Fault.BEFORE_ACCIDENT);
        } else {
            String cedant = layout.text(row, ListingColumn.CEDANT);
            History history = histories.computeIfAbsent(
                    List.of(id, cedant), key -> new History(id, cedant, accidentYear, new ArrayList<>()));
            if (history.accident() != accidentYear) {
                reject(row, ListingColumn.ACCIDENT, Listing.Fault.OTHER_ACCIDENT);
            } else if (history.lines().stream().anyMatch(known -> repeats(known, line))) {
                reject(row, time, Listing.Fault.DUPLICATE);
            } else {
                history.lines().add(line);
            }
        }
    }

    private boolean saysClosed(String flag) {
        Phrase words = Vocabulary.read(flag);
        boolean worded = words.has(Term.CLOSED, Term.YES) && words.saysOnly(Term.CLOSED, Term.YES, Term.CLAIM);
        return worded || flag.equals("1") || flag.equals("c") || (frenchFlags && flag.equals("o"));
    }

    /** Two payments may share a date, so a transaction repeats another only if its amounts do too. */
    private boolean repeats(Line known, Line line) {
        boolean sameAmounts =
                Double.compare(known.paid(), line.paid()) == 0 && Double.compare(known.held(), line.held()) == 0;
        return known.when() == line.when() && (cumulative || sameAmounts);
    }

    /** A mistyped year would move the listing's end, and keep every open claim open until then. */
    private void rejectStragglers() {
        NavigableMap<Integer, Long> rowsByYear = histories.values().stream()
                .flatMap(one -> one.lines().stream().map(line -> one.accident() + line.year()))
                .collect(Collectors.groupingBy(year -> year, TreeMap::new, Collectors.counting()));
        ToLongFunction<Map<Integer, Long>> count =
                years -> years.values().stream().mapToLong(Long::longValue).sum();
        long rows = count.applyAsLong(rowsByYear);
        long spared = Math.max(rows / 100, rows > 10 ? 1 : 0);
        Predicate<Integer> isEnd = year ->
                !rowsByYear.containsKey(year + 1) && count.applyAsLong(rowsByYear.tailMap(year, false)) <= spared;
        int end = Lists.first(rowsByYear.keySet(), isEnd).orElse(0);
        for (History one : histories.values()) {
            Predicate<Line> late = line -> one.accident() + line.year() > end;
            one.lines().stream().filter(late).forEach(line -> reject(line.row(), time, Listing.Fault.STRAGGLER));
            one.lines().removeIf(late);
        }
        histories.values().removeIf(one -> one.lines().isEmpty());
    }

    private Result<Listing> listing(String source, Progress progress) {
        rows(layout).filter(row -> !isFiller(row, ListingColumn.ACCIDENT)).forEach(row -> {
            if (row % 4096 == 0) {
                progress.report((double) row / layout.sheet().height());
            }
            take(row);
        });
        rejectStragglers();
        if (histories.isEmpty()) {
            return Result.failure(ImportNotice.NO_CLAIM_ROWS.with(
                    rejected.isEmpty() ? "" : rejected.get(0).cell()));
        }
        boolean fromOne = !dated
                && histories.values().stream()
                        .flatMap(one -> one.lines().stream())
                        .allMatch(line ->
                                line.year() > 0 && amount(line.row(), ListingColumn.DEVELOPMENT) <= LONGEST * unit);
        int shift = fromOne ? 1 : 0;
        IntSummaryStatistics years = histories.values().stream()
                .flatMapToInt(one -> IntStream.concat(
                        IntStream.of(one.accident()),
                        one.lines().stream().mapToInt(line -> one.accident() + line.year() - shift)))
                .summaryStatistics();
        List<Claim> claims = Lists.map(histories.values(), one -> claim(one, shift, years.getMax()));
        return Result.success(new Listing(source, claims, rejected, fromOne, List.of()));
    }

    /** A year with no row stays as the year before. */
    private Claim claim(History history, int shift, int lastYear) {
        List<Line> lines = history.lines().stream()
                .sorted(Comparator.comparingInt(Line::when))
                .toList();
        double[] paid = new double[lastYear - history.accident() + 1];
        double[] incurred = new double[paid.length];
        double total = 0;
        double balance = 0;
        int flagged = Claim.OPEN;
        for (Line line : lines) {
            int year = line.year() - shift;
            double before = total;
            total = Double.isNaN(line.paid()) ? total : line.paid() + (cumulative ? 0 : total);
            // In a row for each year an empty reserve is nil; among transactions it has just not been restated.
            balance = !Double.isNaN(line.held())
                    ? line.held()
                    : (cumulative || !dated) && held == ListingColumn.RESERVE ? 0 : balance;
            // Extracts often repeat today's status on every row, so a claim is not closed while it still pays.
            flagged = !line.closed() ? Claim.OPEN : flagged == Claim.OPEN || total > before ? year : flagged;
            Arrays.fill(paid, year, paid.length, total);
            double estimate = held == ListingColumn.RESERVE ? total + balance : layout.has(held) ? balance : total;
            Arrays.fill(incurred, year, paid.length, estimate);
        }
        return new Claim(
                history.id(),
                history.cedant(),
                history.lines().get(0).row() + 1,
                history.accident(),
                Doubles.of(paid),
                Doubles.of(incurred),
                flagged);
    }
}
