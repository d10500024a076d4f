package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.exhibit.Format;
import diagonal.io.sheet.TextSheets;
import diagonal.io.workbook.Style;
import diagonal.io.workbook.Style.Trait;
import diagonal.io.workbook.StyleSheet;
import diagonal.study.AmountScale;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The few looks of a report's cells. */
final class Styles {
    private static final int NAVY = 0x1F3A5F;

    enum Look {
        TITLE,
        SECTION,
        NOTE,
        HEADING,
        LABEL,
        /** Runs on over the empty cells beside it. */
        CAPTION,
        LINK,
        /** Data or an assumption that formulas read. */
        INPUT,
        FORMULA,
        /** Computed by Diagonal; it does not follow changes made in Excel. */
        VALUE,
        EDITED,
        TOTAL,
        TOTAL_VALUE,
        WARNING
    }

    private record Key(Look look, Format format, boolean right, boolean quoted) {}

    private final StyleSheet sheet;
    private final AmountScale shownIn;
    private final Map<Key, Style> made = new HashMap<>();

    Styles(StyleSheet sheet, AmountScale shownIn) {
        this.sheet = sheet;
        this.shownIn = shownIn;
    }

    Style ofNumber(Look look, Format format) {
        return of(new Key(look, format, /* right= */ look != Look.LABEL, /* quoted= */ false));
    }

    Style ofText(Look look, String text, boolean right) {
        return of(new Key(look, Format.TEXT, right, !TextSheets.inert(text).equals(text)));
    }

    private Style of(Key key) {
        return made.computeIfAbsent(key, absent -> {
            Look look = key.look();
            boolean inTable =
                    EnumSet.of(Look.HEADING, Look.LABEL, Look.LINK, Look.TOTAL).contains(look);
            boolean isText = key.format() == Format.TEXT;
            Map<Trait, Boolean> traits = Map.of(
                    Trait.RIGHT,
                    key.right(),
                    Trait.QUOTED,
                    key.quoted(),
                    Trait.MIDDLE,
                    look == Look.HEADING,
                    Trait.RULED,
                    look == Look.TOTAL || look == Look.TOTAL_VALUE,
                    Trait.INDENTED,
                    !key.right() && (inTable || look == Look.CAPTION || look == Look.WARNING),
                    Trait.WRAPPED,
                    isText && (inTable || look == Look.NOTE || look == Look.WARNING));
            int fill = look == Look.HEADING ? NAVY : look == Look.EDITED ? 0xFFE9B3 : Style.NO_FILL;
            return sheet.add(
                    font(look),
                    isText ? "" : pattern(key.format()),
                    Set.copyOf(Lists.filter(traits.keySet(), traits::get)),
                    fill);
        });
    }

    /** A cell holds the whole amount. Each comma that ends its format divides what is shown by a thousand. */
    private String pattern(Format format) {
        return format.pattern(shownIn) + (format.isAmount() ? ",".repeat(shownIn.ordinal()) : "");
    }

    private static Style.Font font(Look look) {
        int rgb = switch (look) {
            case TITLE, SECTION -> NAVY;
            case HEADING -> 0xFFFFFF;
            case NOTE, VALUE, TOTAL_VALUE -> 0x595959;
            case INPUT, EDITED -> 0x0000FF;
            case LINK -> 0x0563C1;
            case WARNING -> 0xB34700;
            default -> 0;
        };
        boolean bold = EnumSet.of(Look.TITLE, Look.SECTION, Look.HEADING, Look.TOTAL, Look.TOTAL_VALUE)
                .contains(look);
        int points = look == Look.TITLE ? 16 : look == Look.SECTION ? 12 : 10;
        return new Style.Font(points, rgb, bold, look == Look.VALUE || look == Look.TOTAL_VALUE, look == Look.LINK);
    }
}
