package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.valuation.portfolio.Total;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of texts and numbers under headings.
 *
 * @param shaded colour the numbers by size, as a heat map
 * @param sums the cells that are arithmetic on others, which a workbook writes as formulas
 */
public record Table(
        String title, String note, List<String> headings, List<Line> lines, boolean shaded, Map<Spot, List<Term>> sums)
        implements Exhibit {
    /** A line and a column, both from 0. */
    public record Spot(int line, int column) {}

    /** @param sign 1 or −1 */
    public record Term(Spot spot, int sign) {}

    /** A text, or a number with its format. */
    public record Datum(String text, double value, Format format) {
        public static final Datum BLANK = of("");

        public static Datum of(String text) {
            return new Datum(text, Double.NaN, Format.TEXT);
        }

        public static Datum of(double value, Format format) {
            return new Datum("", value, format);
        }

        public static Datum amount(double value) {
            return of(value, Format.AMOUNT);
        }

        public boolean isText() {
            return format == Format.TEXT;
        }

        public String shown(Words words) {
            return isText() ? text : words.format(value, format);
        }
    }

    /** @param link what a click on the row leads to, such as a place in a triangle */
    public record Line(
            List<Datum> data, boolean total, @Nullable Object link) {}

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** Whether a column holds numbers, and so is aligned to the right. */
    public boolean isNumeric(int column) {
        return lines.stream().anyMatch(line -> !line.data().get(column).isText());
    }

    /** Takes either whole columns or whole rows. */
    public static final class Builder {
        private final String title;
        private final List<String> headings = new ArrayList<>();
        private final List<List<Datum>> rows = new ArrayList<>();
        private final List<Datum> totals = new ArrayList<>();
        private final List<Line> totalRows = new ArrayList<>();
        private List<?> links = List.of();
        private String note = "";
        private boolean shaded;
        private final Map<Spot, List<Term>> sums = new HashMap<>();
        private final Set<Integer> subtotals = new HashSet<>();

        private Builder(String title) {
            this.title = title;
        }

        public Builder note(String text) {
            note = text;
            return this;
        }

        /** Sentences, of which any may be empty. */
        public Builder note(String first, String... more) {
            return note(String.join(" ", Lists.filter(Lists.prepend(first, List.of(more)), text -> !text.isEmpty())));
        }

        public Builder shaded() {
            shaded = true;
            return this;
        }

        public Builder links(List<?> targets) {
            links = targets;
            return this;
        }

        public Builder texts(String heading, List<String> texts) {
            return column(heading, texts.stream().map(Datum::of).toList(), Datum.BLANK);
        }

        public <T> Builder texts(String heading, List<T> items, Function<T, String> text) {
            return texts(heading, items.stream().map(text).toList());
        }

        /** The texts of rows 0 to count − 1. */
        public Builder texts(String heading, int count, IntFunction<String> text) {
            return texts(heading, IntStream.range(0, count).mapToObj(text).toList());
        }

        public Builder amounts(String heading, Doubles values) {
            return numbers(heading, Format.AMOUNT, values);
        }

        public Builder amounts(String heading, Doubles values, double total) {
            return numbers(heading, Format.AMOUNT, values, total);
        }

        public Builder numbers(String heading, Format format, Doubles values) {
            return column(heading, data(values, format), Datum.BLANK);
        }

        public Builder numbers(String heading, Format format, Doubles values, double total) {
            return column(heading, data(values, format), Datum.of(total, format));
        }

        /** Amounts whose total is their sum. */
        public Builder summed(String heading, Doubles amounts) {
            return amounts(heading, amounts, amounts.sum());
        }

        public Builder summed(String heading, Total bySegment) {
            return amounts(heading, bySegment.parts(), bySegment.value());
        }

        private static List<Datum> data(Doubles values, Format format) {
            return values.stream().mapToObj(value -> Datum.of(value, format)).toList();
        }

        private Builder column(String heading, List<Datum> data, Datum total) {
            headings.add(heading);
            totals.add(total);
            for (int row = 0; row < data.size(); row++) {
                if (row == rows.size()) {
                    rows.add(new ArrayList<>());
                }
                rows.get(row).add(data.get(row));
            }
            return this;
        }

        /** Closes the columns with their totals, under this label. */
        public Builder total(String label) {
            totals.set(0, Datum.of(label));
            totalRows.add(new Line(totals, true, null));
            return this;
        }

        public Builder headings(List<String> texts) {
            headings.addAll(texts);
            return this;
        }

        public Builder headings(String... texts) {
            return headings(List.of(texts));
        }

        public Builder headings(Words words, String... keys) {
            return headings(Stream.of(keys).map(words::get).toList());
        }

        public Builder row(String label, Datum... data) {
            rows.add(labelled(label, data));
            return this;
        }

        public Builder row(String label, Format format, Doubles values) {
            return row(label, data(values, format).toArray(Datum[]::new));
        }

        public int lines() {
            return rows.size();
        }

        /** The last row so far is set apart like a total. */
        public Builder subtotal() {
            subtotals.add(rows.size() - 1);
            return this;
        }

        /** Declares a cell to be the sum of others in its line. Each term is a column; a negative one is subtracted. */
        public Builder across(int line, int column, List<Integer> terms) {
            sums.put(
                    new Spot(line, column),
                    Lists.map(terms, term -> new Term(new Spot(line, Math.abs(term)), term < 0 ? -1 : 1)));
            return this;
        }

        /** Declares a cell to be the sum of those above it, from some line on. */
        public Builder down(int line, int column, int from) {
            sums.put(new Spot(line, column), Lists.tabulate(line - from, k -> new Term(new Spot(from + k, column), 1)));
            return this;
        }

        public Builder totalRow(String label, Datum... data) {
            totalRows.add(new Line(labelled(label, data), true, null));
            return this;
        }

        private static List<Datum> labelled(String label, Datum... data) {
            return Stream.concat(Stream.of(Datum.of(label)), Stream.of(data)).toList();
        }

        private Line padded(Line line, Format amounts) {
            List<Datum> data = Stream.concat(line.data().stream(), Stream.generate(() -> Datum.BLANK))
                    .limit(headings.size())
                    .map(datum -> datum.format() == Format.AMOUNT ? Datum.of(datum.value(), amounts) : datum)
                    .toList();
            return new Line(data, line.total(), line.link());
        }

        /** Amounts get two decimals where all are small, and short rows are padded. */
        public Table build() {
            List<Line> all = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                all.add(new Line(rows.get(row), subtotals.contains(row), row < links.size() ? links.get(row) : null));
            }
            all.addAll(totalRows);
            Format amounts = Format.amounts(all.stream()
                    .flatMap(line -> line.data().stream())
                    .filter(datum -> datum.format() == Format.AMOUNT && Double.isFinite(datum.value()))
                    .mapToDouble(datum -> Math.abs(datum.value()))
                    .max()
                    .orElse(0));
            List<Line> lines = all.stream().map(line -> padded(line, amounts)).toList();
            return new Table(title, note, List.copyOf(headings), lines, shaded, Map.copyOf(sums));
        }
    }
}
