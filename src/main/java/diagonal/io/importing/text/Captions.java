package diagonal.io.importing.text;

import static java.util.stream.Collectors.joining;

import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words that stand above a block or a column of figures. */
public final class Captions {
    /** How far labels may stand from their amounts: templates put codes and spacers in between. */
    public static final int REACH = 4;

    private Captions() {}

    /** The texts above a range on the sheet itself, nearest first, up to the block before. */
    public static List<String> above(Sheet sheet, CellRange range) {
        List<String> captions = new ArrayList<>();
        int left = Math.max(0, range.left() - REACH + 1);
        // A key column beside the origins names each of several stacked blocks.
        for (int column = left; column < range.left() - 1; column++) {
            if (sheet.at(range.top(), column) instanceof String key
                    && key.equals(sheet.at(range.bottom(), column))
                    && !NumberText.isNumber(key)) {
                captions.add(key);
            }
        }
        boolean pastHeader = false;
        for (int row = range.top() - 1; row >= Math.max(0, range.top() - 2 * REACH); row--) {
            boolean figures = NumberText.isNumber(sheet.at(row, range.left()));
            if (figures
                    && PeriodLabel.of(sheet.at(row, range.left() - 1)).isPresent()
                    && (pastHeader || row == range.top() - 1)) {
                break;
            }
            pastHeader |= figures || sheet.at(row, range.left()) != null;
            for (int column = row == range.top() - 1 ? range.left() - 1 : Math.max(0, range.left() - 2);
                    column <= Math.min(range.right(), range.left() + 2 * REACH);
                    column++) {
                if (sheet.at(row, column) instanceof String text && isCaption(text)) {
                    captions.add(text);
                }
            }
        }
        return captions;
    }

    private static boolean isCaption(String text) {
        return !NumberText.isNumber(text)
                && !NumberText.isMissing(text)
                && !Vocabulary.read(text).onlyNamesAxis()
                && AgeLabel.of(text).isEmpty()
                && !text.matches("[CR]\\d{4}")
                && (text.length() > 12 || PeriodLabel.of(text).isEmpty());
    }

    /** The text above a column, which may take two rows or stand over a spacer. */
    public static String heading(Cells cells, int top, int column) {
        return IntStream.of(top - 2, top - 1)
                .mapToObj(row -> cells.at(row, column) instanceof String text && !NumberText.isNumber(text) ? text : "")
                .collect(joining(" "))
                .strip();
    }

    public static String heading(Sheet sheet, Layout.Vector vector) {
        CellRange range = vector.originsAcross() ? vector.range().transposed() : vector.range();
        Cells cells = vector.originsAcross() ? sheet.transposed() : sheet;
        String nearest = cells.text(range.top() - 1, range.left());
        return nearest.isEmpty() ? heading(cells, range.top(), range.left()) : nearest;
    }

    /** The titles and headings that may say what a layout's figures are, nearest first. */
    public static List<String> of(Sheet sheet, Layout layout) {
        if (layout instanceof Layout.Rows rows) {
            return Stream.of(List.of(rows.amount()), rows.filter().values(), above(sheet, rows.range()))
                    .flatMap(Collection::stream)
                    .toList();
        }
        return layout instanceof Layout.Vector vector ? List.of(heading(sheet, vector)) : above(sheet, layout.range());
    }
}
