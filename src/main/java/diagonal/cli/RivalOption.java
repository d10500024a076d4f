package diagonal.cli;

import static java.util.stream.Collectors.joining;

import diagonal.study.source.Assumption;

/** The option that chooses the rival of an assumed reading, ready to be added to the command. */
final class RivalOption {
    private RivalOption() {}

    static String of(Assumption assumed) {
        String rival = assumed.rival();
        String subject = assumed.subject();
        return switch (assumed.question()) {
            case COLUMN_ROLE, COLUMN_CHOICE, SPLIT, LISTING_COLUMN -> option("--column", rival + "=" + subject);
            case ROW_TYPE, KEPT_AS_BOOK, LEFT_OUT_AS_REPEAT ->
                assumed.values().stream()
                        .map(value -> option("--rows", rival + "=" + subject + ":" + value))
                        .collect(joining(" "));
            case BLOCK_ROLE -> option("--block", rival + "=" + subject);
            case COLUMN_BASIS, BLOCK_BASIS -> option("--basis", rival + "=" + subject);
            case LEDGER_DATE, SHORT_DIAGONAL_DATE, ZERO_DIAGONAL -> option("--valuation", rival);
            case STEP -> option("--step", rival);
            case ORIGIN_PERIOD -> option("--origins-by", rival);
            case DECIMAL_MARK -> option("--decimal-mark", ",");
            case DATE_ORDER -> option("--dates", rival);
            case EXPOSURE_COLUMN -> option("--exposure-column", subject);
        };
    }

    private static String option(String name, String value) {
        return name + " " + (value.matches("[\\w.,:=-]+") ? value : '"' + value + '"');
    }
}
