package diagonal.io.importing;

import diagonal.core.Code;
import diagonal.core.Codes;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a sheet holds what, for a listing of claims or a table of cedants. */
public record ListingLayout(Sheet sheet, int headingRow, Map<ListingColumn, Integer> columns) {

    /** A heading goes to the first of these that it matches, so the more particular come first. */
    public enum ListingColumn {
        @Code("threshold")
        THRESHOLD("threshold|seuil"),
        @Code("premium")
        PREMIUM("premium|prime|assiette"),
        @Code("closed")
        CLOSED("^(is |claim |sinistre )?(closed?|clos|cloture|status|statut|etat)( flag)?$"),
        @Code("reserve")
        RESERVE("reserve|outstanding|provision|psap|suspens"),
        @Code("incurred")
        INCURRED("incurred|charge|encouru"),
        @Code("development")
        DEVELOPMENT("\\bdev|\\blag\\b|\\bage\\b|delai"),
        @Code("accident")
        ACCIDENT("accident|occurrence|survenance|origin|loss (date|year)|date of loss|date (du )?sinistre"),
        @Code("date")
        DATE("date|calendar|calendaire|year|annee|exercice|inventaire"),
        @Code("paid")
        PAID("paid|cumul|\\bpaye|\\bregle\\b"),
        @Code("payment")
        PAYMENT("payment|paiement|reglement|amount|montant"),
        @Code("cedant")
        CEDANT("cedant|company|compagnie|insurer|assureur"),
        @Code("claim")
        CLAIM("claim|sinistre|dossier|reference|^id$");

        private final Pattern heading;

        ListingColumn(String heading) {
            this.heading = Pattern.compile(heading);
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
        for (int column = sheet.width() - 1; column >= 0; column--) {
            String heading = Vocabulary.fold(sheet.text(row, column));
            int at = column;
            paying(heading)
                    .or(() -> Stream.of(ListingColumn.values())
                            .filter(role -> role.heading.matcher(heading).find())
                            .findFirst())
                    .ifPresent(role -> found.put(role, at));
        }
        return new ListingLayout(sheet, row, found);
    }

    /** "Paid to date" and "paid in year" are no dates, and say how they are written. */
    private static Optional<ListingColumn> paying(String heading) {
        return Vocabulary.basisOfColumn(heading)
                .filter(any -> Vocabulary.measure(heading).equals(Optional.of(Measure.PAID)))
                .map(basis -> basis == Basis.INCREMENTAL ? ListingColumn.PAYMENT : ListingColumn.PAID);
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
    static Optional<ListingLayout> headed(Book book, Map<String, String> headings) {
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

    String text(int row, ListingColumn role) {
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
