package diagonal.cli;

import static java.util.stream.Collectors.joining;

import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
        table.lines()
                .forEach(line -> rows.add(line.data().stream()
                        .map(datum -> plain(datum.shown(words)))
                        .toList()));
        int[] widths = IntStream.range(0, table.headings().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        rows.add(
                1,
                Arrays.stream(widths)
                        .mapToObj(width -> "-".repeat(Math.min(width, 60)))
                        .toList());
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> {
                        String padding =
                                " ".repeat(widths[column] - row.get(column).length());
                        return table.isNumeric(column) ? padding + row.get(column) : row.get(column) + padding;
                    })
                    .collect(joining("  "))
                    .stripTrailing());
        }
        if (!table.note().isEmpty()) {
            out.println(plain(table.note()));
        }
    }
}
