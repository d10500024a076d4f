package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.triangle.Measure;
import diagonal.io.sheet.Cells;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words in a table's rows say of their amounts: that they come back, are void, or repeat other rows. */
final class RowKinds {
    private static final Pattern RECOVERY =
            Vocabulary.words("recover\\w*|recours|salvage|subrogation|refunds?|sauvetages?");
    private static final Pattern COSTS =
            Vocabulary.words("expenses?|fees?|[au]lae|frais|honoraires|deductibles?|franchises?|vat|tva");
    private static final Pattern CLAIMS_TOO = Vocabulary.words(
            "(net|gross) of|(nette|net|brute?)s? des?|after|before|less|(in|ex)cl\\w*|and|et|plus|with(out)?|hors|avant|apres|loss(es)?(?! adj)");
    private static final Pattern CREDIT = Pattern.compile("c|cr|credit");
    private static final Pattern DEBIT = Pattern.compile("d|dr|db|debit");
    private static final Pattern VOID =
            Vocabulary.words("void\\w*|cancel\\w*|annul\\w*|rejected|rejete\\w*|stopped|pending");
    private static final Pattern TOTAL = Pattern.compile(
            "(grand |sous |sub ?)?total( .*)?|all( (lines?|lobs?|classes|segments|business|entities))?|tou(s|tes)( \\w+)?|ensemble");
    private static final Pattern GROSS = Vocabulary.words("gross|brute?s?");
    private static final Pattern PART_OF_GROSS = Vocabulary.words("net|nets|nettes?|ceded|cedee?s?");

    private RowKinds() {}

    private static boolean is(Pattern whole, String text) {
        return whole.matcher(Vocabulary.fold(text)).matches();
    }

    /** A heading of recoveries or, in a ledger, of costs. In other tables, "Legal expenses" may be a line of business. */
    static boolean namesSideAmounts(String heading, boolean ledger) {
        return (Vocabulary.says(RECOVERY, heading) || (ledger && Vocabulary.says(COSTS, heading)))
                && !Vocabulary.says(CLAIMS_TOO, heading)
                && !Vocabulary.isCeded(heading);
    }

    /** The values that mark money coming back. */
    static Set<String> receipts(TableColumn column) {
        List<String> kinds = column.kinds();
        boolean signs = kinds.stream().anyMatch(kind -> is(DEBIT, kind))
                && kinds.stream().allMatch(kind -> is(DEBIT, kind) || is(CREDIT, kind));
        return kinds.size() < 2
                ? Set.of()
                : Set.copyOf(Lists.filter(
                        kinds,
                        kind -> signs
                                ? is(CREDIT, kind)
                                : Vocabulary.says(RECOVERY, kind)
                                        && Vocabulary.measure(kind).orElse(Measure.PAID) == Measure.PAID));
    }

    /** In a column of types, recoveries belong with the payments. */
    static TableColumn withReceiptsAsPaid(TableColumn column, int[] sampled) {
        Set<String> receipts = receipts(column);
        Optional<String> paid = Lists.first(
                column.kinds(),
                kind -> !receipts.contains(kind) && Vocabulary.measure(kind).equals(Optional.of(Measure.PAID)));
        return receipts.isEmpty() || paid.isEmpty()
                ? column
                : TableColumn.of(
                        column.heading(),
                        column.index(),
                        row -> receipts.contains(column.text(row)) ? paid.orElseThrow() : column.at(row),
                        sampled);
    }

    static Set<String> voids(TableColumn column) {
        return Set.copyOf(Lists.filter(column.kinds(), kind -> Vocabulary.says(VOID, kind)));
    }

    /** A total of the other books, or the net or ceded part of a gross one. */
    static boolean repeatsOthers(TableColumn column, String value) {
        return (is(TOTAL, value) && column.sample().stream().anyMatch(other -> !is(TOTAL, Cells.textOf(other))))
                || (Vocabulary.says(PART_OF_GROSS, value)
                        && !Vocabulary.says(GROSS, value)
                        && column.kinds().stream().anyMatch(kind -> Vocabulary.says(GROSS, kind)));
    }
}
