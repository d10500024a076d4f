package diagonal.cli;

import diagonal.core.Lists;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prints tables and remarks as aligned text. Charts are for the window and the report. */
final class Terminal {
    private Terminal() {}

    static void print(PrintWriter out, Words words, List<? extends Exhibit> exhibits) {
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Table table && !table.lines().isEmpty()) {
                out.println();
                out.println(plain(table.title()));
                table(out, words, table);
            } else if (exhibit instanceof Exhibit.Remark remark) {
                out.println();
                out.println(plain(remark.title()));
                out.println(plain(remark.text()));
            }
        }
    }

    /** A name from a user's file must not move the cursor. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    private static void table(PrintWriter out, Words words, Table table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.headings()));
        for (Table.Line line : table.lines()) {
            rows.add(Lists.map(line.data(), datum -> plain(datum.shown(words))));
        }
        int[] widths = new int[table.headings().size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        rows.add(1, Lists.tabulate(widths.length, column -> "-".repeat(Math.min(widths[column], 60))));
        for (List<String> row : rows) {
            List<String> cells = Lists.tabulate(widths.length, column -> {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                return table.isNumeric(column) ? padding + row.get(column) : row.get(column) + padding;
            });
            out.println(String.join("  ", cells).stripTrailing());
        }
        if (!table.note().isEmpty()) {
            out.println(plain(table.note()));
        }
    }
}
