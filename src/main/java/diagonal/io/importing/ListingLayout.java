package diagonal.io.importing;

import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a sheet holds what, for a listing of claims or a table of cedants. */
public record ListingLayout(Sheet sheet, int headingRow, Map<ListingColumn, Integer> columns) {

    /** A heading goes to the first of these that it matches, so the more particular come first. */
    public enum ListingColumn {
        THRESHOLD("threshold|seuil"),
        PREMIUM("premium|prime|assiette"),
        CLOSED("^(is |claim |sinistre )?(closed?|clos|cloture|status|statut|etat)( flag)?$"),
        RESERVE("reserve|outstanding|provision|psap|suspens"),
        INCURRED("incurred|charge|encouru"),
        DEVELOPMENT("\\bdev|\\blag\\b|\\bage\\b|delai"),
        ACCIDENT("accident|occurrence|survenance|origin|loss (date|year)|date of loss|date (du )?sinistre"),
        DATE("date|calendar|calendaire|year|annee|exercice|inventaire"),
        PAID("paid|cumul|\\bpaye|\\bregle\\b"),
        PAYMENT("payment|paiement|reglement|amount|montant"),
        CEDANT("cedant|company|compagnie|insurer|assureur"),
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
            Stream.of(ListingColumn.values())
                    .filter(role -> role.heading.matcher(heading).find())
                    .findFirst()
                    .ifPresent(role -> found.put(role, at));
        }
        return new ListingLayout(sheet, row, found);
    }

    /** The first of the rows with the most headings that are understood. */
    public static Result<ListingLayout> guess(Book book) {
        return Result.of(
                all(book)
                        .reduce((best, next) ->
                                next.columns().size() > best.columns().size() ? next : best),
                ImportNotice.LISTING_INCOMPLETE.with());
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
