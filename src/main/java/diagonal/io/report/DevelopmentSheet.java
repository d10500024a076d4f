package diagonal.io.report;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.development.Averaging;
import diagonal.core.development.Development;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From a triangle to its factors, as formulas: link ratios, a grid of 1/0 flags, and the chosen averages over them. */
final class DevelopmentSheet implements PatternCells {
    private final ReportSheet sheet;
    private final Words words;
    private final Development development;
    private final Triangle triangle;
    private final Ref amounts;
    private final PatternTable pattern;

    DevelopmentSheet(ReportSheet sheet, DataSheet data, Measure measure, Development development) {
        this.sheet = sheet;
        this.words = sheet.words();
        this.development = development;
        this.triangle = development.triangle();
        this.amounts = data.analysed(sheet, measure, triangle);
        List<String> factors = development.columns() == 0 ? List.of() : factors();
        this.pattern = new PatternTable(sheet, development, factors);
    }

    @Override
    public Ref latest(int i) {
        return amounts.plus(i, triangle.latestColumn(i));
    }

    @Override
    public Ref developed(int j) {
        return pattern.developed(j);
    }

    @Override
    public Ref developedOfOrigin(int i) {
        return developed(triangle.latestColumn(i));
    }

    private Averaging averaging(int j) {
        return development.choices().averaging(triangle.axes().age(j));
    }

    private boolean any(Predicate<Averaging> test) {
        return IntStream.range(0, development.columns())
                .mapToObj(this::averaging)
                .anyMatch(test);
    }

    @FunctionalInterface
    private interface Link {
        void write(Ref at, int i, int j);
    }

    private Ref grid(String key, Link link) {
        List<String> steps = Lists.tabulate(development.columns(), j -> Words.step(triangle.axes(), j));
        Ref first = sheet.grid(words.get(key), words.get(key + "-note"), triangle.axes(), steps);
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j < development.columns(); j++) {
                if (triangle.hasLink(i, j)) {
                    link.write(first.plus(i, j), i, j);
                }
            }
        }
        return first;
    }

    private String cell(Ref grid, int i, int j) {
        return grid.plus(i, j).from(sheet);
    }

    /** The rows of a column's window. */
    private String window(Ref grid, int j) {
        int[] rows = averaging(j).window(triangle, j);
        return grid.plus(rows[0], j).span(sheet, rows[rows.length - 1] - rows[0] + 1, 1);
    }

    /** The formula of each column's average. */
    private List<String> factors() {
        Ref ratios = grid("report.ratios", (at, i, j) -> {
            String ratio = "IF(%s=0,\"\",%s/%1$s)".formatted(cell(amounts, i, j), cell(amounts, i, j + 1));
            sheet.formula(at, ratio, Format.FACTOR);
        });
        Map<Place, String> exclusions = development.choices().exclusions();
        Ref flags = grid("report.flags", (at, i, j) -> {
            boolean excluded = exclusions.containsKey(triangle.axes().place(i, j));
            sheet.number(at, excluded ? 0 : 1, Format.PLAIN, excluded ? Look.EDITED : Look.INPUT);
        });
        Ref used = any(averaging -> averaging.dropHigh() || averaging.dropLow())
                ? withoutEnds(flags, kept("report.kept", ratios, flags))
                : flags;
        Ref usedRatios = any(averaging -> averaging.average().weightPower() == 0)
                ? kept("report.used-ratios", ratios, used)
                : ratios;
        return Lists.tabulate(development.columns(), j -> average(j, used, usedRatios));
    }

    private Ref kept(String key, Ref ratios, Ref flags) {
        return grid(key, (at, i, j) -> {
            sheet.formula(at, "IF(%s=1,%s,\"\")".formatted(cell(flags, i, j), cell(ratios, i, j)), Format.FACTOR);
        });
    }

    private Ref withoutEnds(Ref flags, Ref kept) {
        return grid("report.used", (at, i, j) -> {
            Averaging averaging = averaging(j);
            String formula = cell(flags, i, j);
            if (Arrays.binarySearch(averaging.window(triangle, j), i) >= 0
                    && (averaging.dropHigh() || averaging.dropLow())) {
                String dropped = Stream.of(true, false)
                        .filter(high -> high ? averaging.dropHigh() : averaging.dropLow())
                        .map(high -> isEnd(kept, i, j, high))
                        .collect(joining("-"));
                int ends = averaging.dropHigh() && averaging.dropLow() ? 2 : 1;
                formula = "IF(AND(ISNUMBER(%s),COUNT(%s)>%d),1-%s,%s)"
                        .formatted(cell(kept, i, j), window(kept, j), ends, dropped, formula);
            }
            sheet.formula(at, formula, Format.PLAIN);
        });
    }

    /** 1 for the highest or the lowest ratio. Equal ratios rank by the size of their opening amount, then by origin. */
    private String isEnd(Ref kept, int i, int j, boolean high) {
        int[] rows = averaging(j).window(triangle, j);
        String ratio = cell(kept, i, j);
        String size = cell(amounts, i, j) + "^2";
        String beyond = "SUMPRODUCT((%s=%s)*(%s^2%s%s))"
                .formatted(window(kept, j), ratio, window(amounts, j), high ? ">" : "<", size);
        int from = high ? i : rows[0];
        int count = (high ? rows[rows.length - 1] : i) - from + 1;
        String ratios = kept.plus(from, j).span(sheet, count, 1);
        String openings = amounts.plus(from, j).span(sheet, count, 1);
        String twins = "SUMPRODUCT((%s=%s)*(%s^2=%s))".formatted(ratios, ratio, openings, size);
        String isFirst = count > 1 ? beyond + "+" + twins + "=1" : beyond + "=0";
        return "IF(%s=%s(%s),IF(%s,1,0),0)".formatted(ratio, high ? "MAX" : "MIN", window(kept, j), isFirst);
    }

    /** A column with nothing left gets 1, as in Diagonal. */
    private String average(int j, Ref used, Ref usedRatios) {
        if (averaging(j).window(triangle, j).length == 0) {
            return "1";
        }
        String opening = window(amounts, j);
        String closing = window(amounts.plus(0, 1), j);
        String flags = window(used, j);
        return switch (averaging(j).average()) {
            case VOLUME ->
                "IF(SUMPRODUCT(%s,%s)=0,1,SUMPRODUCT(%1$s,%s)/SUMPRODUCT(%1$s,%2$s))"
                        .formatted(flags, opening, closing);
            case REGRESSION ->
                "IF(SUMPRODUCT(%s,%s,%2$s)=0,1,SUMPRODUCT(%1$s,%2$s,%s)/SUMPRODUCT(%1$s,%2$s,%2$s))"
                        .formatted(flags, opening, closing);
            case SIMPLE -> "IF(COUNT(%s)=0,1,AVERAGE(%1$s))".formatted(window(usedRatios, j));
            case MEDIAN -> "IF(COUNT(%s)=0,1,MEDIAN(%1$s))".formatted(window(usedRatios, j));
            case GEOMETRIC -> "IF(COUNT(%s)=0,1,GEOMEAN(%1$s))".formatted(window(usedRatios, j));
        };
    }

    /** For the pattern's chart: the selected shares, and each amount over its origin's chain-ladder ultimate. */
    Map<String, Points> patternPoints() {
        Points shares = (reader, series, k) -> {
            int i = triangle.axes()
                    .row(
                            series.links().get(k) instanceof Place ratio
                                    ? ratio.origin()
                                    : (Origin) series.links().get(k));
            int j = triangle.axes().column(new Age((int) series.x().get(k)));
            return "%s/%s*%s"
                    .formatted(
                            amounts.plus(i, j).from(reader),
                            latest(i).from(reader),
                            developedOfOrigin(i).from(reader));
        };
        return Map.of(
                words.get("term.selected"),
                developed(0),
                words.get("series.origins"),
                shares,
                words.get("series.excluded"),
                shares);
    }
}
