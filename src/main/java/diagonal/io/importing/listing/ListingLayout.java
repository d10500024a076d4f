package diagonal.io.importing.listing;

import diagonal.core.Code;
import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.HeadingRow;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a sheet holds what, for a listing of claims or a table of cedants. */
public record ListingLayout(Sheet sheet, int headingRow, Map<ListingColumn, Integer> columns) {

    /** What a column holds. A heading goes to the first of these that it fits, so the more particular come first. */
    public enum ListingColumn {
        @Code("threshold")
        THRESHOLD,
        @Code("premium")
        PREMIUM,
        @Code("closed")
        CLOSED,
        @Code("reserve")
        RESERVE,
        @Code("incurred")
        INCURRED,
        @Code("development")
        DEVELOPMENT,
        @Code("accident")
        ACCIDENT,
        @Code("date")
        DATE,
        @Code("paid")
        PAID,
        @Code("payment")
        PAYMENT,
        @Code("cedant")
        CEDANT,
        @Code("claim")
        CLAIM;

        boolean fits(Phrase heading) {
            Quantity quantity = heading.quantity();
            boolean figures = !heading.namesTime() || heading.basis().isPresent();
            boolean payments = heading.basis().map(Basis.INCREMENTAL::equals).orElse(!heading.has(Term.PAID));
            boolean paying = figures
                    && (quantity == Quantity.PAID
                            || (quantity == Quantity.AMOUNT
                                    && (heading.has(Term.AMOUNT)
                                            || heading.basis().isPresent())));
            return switch (this) {
                case THRESHOLD -> heading.has(Term.THRESHOLD);
                case PREMIUM -> heading.has(Term.PREMIUM);
                case CLOSED ->
                    heading.has(Term.CLOSED, Term.STATUS)
                            && heading.saysOnly(Term.CLOSED, Term.STATUS, Term.CLAIM, Term.TYPE);
                case RESERVE -> figures && quantity == Quantity.CASE_RESERVES;
                case INCURRED -> figures && quantity == Quantity.INCURRED;
                case DEVELOPMENT -> heading.has(Term.DEVELOPMENT, Term.AGE) && !heading.has(Term.PERSON, Term.REPORTED);
                case ACCIDENT -> heading.has(Term.ACCIDENT, Term.ORIGIN) || heading.namesDateOfLoss();
                case DATE ->
                    (heading.namesTime() || heading.has(Term.VALUATION))
                            && heading.basis().isEmpty();
                case PAID -> paying && !payments;
                case PAYMENT -> paying && payments;
                case CEDANT -> heading.has(Term.ENTITY);
                case CLAIM ->
                    quantity != Quantity.OTHER_FIGURE && heading.has(Term.CLAIM, Term.CLAIMS, Term.IDENTIFIER);
            };
        }
    }

    public ListingLayout {
        columns = Maps.sorted(columns);
    }

    private static Stream<ListingLayout> all(Book book) {
        return HeadingRow.all(book).map(headings -> at(headings.sheet(), headings.row()));
    }

    public static ListingLayout at(Sheet sheet, int row) {
        Map<ListingColumn, Integer> found = new EnumMap<>(ListingColumn.class);
        Stream.of(ListingColumn.values())
                .forEach(role ->
                        claimants(sheet, row, role).stream().findFirst().ifPresent(column -> found.put(role, column)));
        return new ListingLayout(sheet, row, found);
    }

    /** The columns whose heading fits a role, the plainest first. */
    private static List<Integer> claimants(Sheet sheet, int row, ListingColumn role) {
        Function<Integer, Phrase> heading = column -> Vocabulary.read(sheet.text(row, column));
        return IntStream.range(0, sheet.width(row))
                .boxed()
                .filter(column -> sheet.at(row, column) instanceof String
                        && Lists.first(List.of(ListingColumn.values()), other -> other.fits(heading.apply(column)))
                                .equals(Optional.of(role)))
                .sorted(Comparator.comparing(
                        heading,
                        Comparator.comparing((Phrase words) -> words.has(Term.REPORTED, Term.POLICY, Term.CLOSED)
                                        && role != ListingColumn.CLOSED)
                                .thenComparing(words -> !words.isKnown())
                                .thenComparingInt(Phrase::rank)
                                .thenComparing(words -> !words.namesClaimNumber())))
                .toList();
    }

    /** What was assumed of the amounts: a heading that is only partly known, or a column of numbers that may be the missing reserves. */
    public List<Assumption> assumptions() {
        List<Assumption> assumed = new ArrayList<>();
        for (ListingColumn role :
                List.of(ListingColumn.PAID, ListingColumn.PAYMENT, ListingColumn.RESERVE, ListingColumn.INCURRED)) {
            String heading = text(headingRow, role);
            if (has(role) && !Vocabulary.read(heading).namesFiguresWholly()) {
                assumed.add(Assumption.of(Assumption.Question.LISTING_COLUMN, heading, role, ColumnRole.UNUSED));
            }
        }
        if (!has(ListingColumn.RESERVE) && !has(ListingColumn.INCURRED)) {
            IntStream.range(0, sheet.width(headingRow))
                    .filter(column ->
                            !columns.containsValue(column) && NumberText.isNumber(sheet.at(headingRow + 1, column)))
                    .mapToObj(column -> sheet.text(headingRow, column))
                    .filter(heading -> !Vocabulary.read(heading).isKnown())
                    .forEach(heading -> assumed.add(Assumption.of(
                            Assumption.Question.LISTING_COLUMN, heading, ColumnRole.UNUSED, ListingColumn.RESERVE)));
        }
        return assumed;
    }

    /** With the column of this heading in one role and no other; without a role, in none. */
    public Result<ListingLayout> stating(String heading, Optional<ListingColumn> role) {
        List<String> headings = Lists.tabulate(sheet.width(headingRow), column -> sheet.text(headingRow, column));
        int column = Lists.map(headings, Spelling::key).indexOf(Spelling.key(heading));
        Map<ListingColumn, Integer> others = new HashMap<>(columns);
        others.values().remove(column);
        role.ifPresent(given -> others.put(given, column));
        return column < 0
                ? Result.failure(ImportNotice.NO_SUCH_COLUMN.with(heading, String.join(", ", headings)))
                : Result.success(new ListingLayout(sheet, headingRow, others));
    }

    /** The first of the rows with the most headings that are understood. */
    public static Result<ListingLayout> guess(Book book) {
        return Result.of(
                all(book)
                        .reduce((best, next) ->
                                next.columns().size() > best.columns().size() ? next : best),
                ImportNotice.LISTING_INCOMPLETE.with());
    }

    /** The first row that has all these headings, by the codes of their roles. */
    public static Optional<ListingLayout> headed(Book book, Map<String, String> headings) {
        return HeadingRow.all(book)
                .map(row -> {
                    Map<ListingColumn, Integer> found = new EnumMap<>(ListingColumn.class);
                    for (ListingColumn role : ListingColumn.values()) {
                        IntStream.range(0, row.sheet().width())
                                .filter(column -> row.sheet()
                                        .text(row.row(), column)
                                        .equalsIgnoreCase(headings.get(Codes.of(role))))
                                .findFirst()
                                .ifPresent(column -> found.put(role, column));
                    }
                    return new ListingLayout(row.sheet(), row.row(), found);
                })
                .filter(layout -> layout.columns().size() == headings.size())
                .findFirst();
    }

    static Optional<ListingLayout> ofCedants(Book book) {
        return all(book)
                .filter(one -> one.has(ListingColumn.PREMIUM)
                        && !one.has(ListingColumn.CLAIM)
                        && (one.has(ListingColumn.ACCIDENT) || one.has(ListingColumn.DATE)))
                .findFirst();
    }

    boolean has(ListingColumn role) {
        return columns.containsKey(role);
    }

    int column(ListingColumn role) {
        return columns.getOrDefault(role, -1);
    }

    @Nullable
    Object at(int row, ListingColumn role) {
        return sheet.at(row, column(role));
    }

    public String text(int row, ListingColumn role) {
        return has(role) ? sheet.text(row, column(role)) : "";
    }

    public boolean isComplete() {
        return has(ListingColumn.CLAIM)
                && has(ListingColumn.ACCIDENT)
                && (has(ListingColumn.DEVELOPMENT) || has(ListingColumn.DATE))
                && (has(ListingColumn.PAID) || has(ListingColumn.PAYMENT));
    }

    public ListingLayout with(ListingColumn role, Optional<Integer> column) {
        return new ListingLayout(
                sheet,
                headingRow,
                column.map(at -> Maps.with(columns, role, at)).orElseGet(() -> Maps.without(columns, role)));
    }

    Result<Character> decimalMark(ListingColumn... numeric) {
        return DecimalMarks.ofColumns(
                sheet, headingRow + 1, Stream.of(numeric).mapToInt(this::column).toArray());
    }
}
