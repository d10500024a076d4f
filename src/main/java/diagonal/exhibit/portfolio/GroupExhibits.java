package diagonal.exhibit.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.study.Adjustment;
import diagonal.study.AmountScale;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.valuation.portfolio.BulkEdit;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.Total;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The company or one of its groups, by what lies right under it. A row leads to its {@link Group}, or to its segment's id.
 */
public final class GroupExhibits {
    private static final int MOST_BARS = 12;

    private final Words words;
    private final Portfolio portfolio;
    private final Map<Group, Portfolio> groups;

    /** @param attributes by which it is split; none for its segments */
    public GroupExhibits(Words words, Portfolio portfolio, List<String> attributes) {
        this.words = words;
        this.portfolio = portfolio;
        this.groups = portfolio.groups(attributes);
    }

    private List<String> names() {
        return groups.isEmpty() ? portfolio.names() : words.names(groups.keySet());
    }

    private List<?> links() {
        return groups.isEmpty() ? Lists.map(portfolio.segments(), Segment::id) : List.copyOf(groups.keySet());
    }

    private Doubles parts(Function<Portfolio, Total> figure) {
        return groups.isEmpty()
                ? figure.apply(portfolio).parts()
                : Doubles.of(groups.values(), group -> figure.apply(group).value());
    }

    private void add(Table.Builder table, String key, Function<Portfolio, Total> figure) {
        table.amounts(words.get(key), parts(figure), figure.apply(portfolio).value());
    }

    public Figure standardError() {
        double added = portfolio.risk().standardErrors().value();
        return Figure.of(
                words,
                "group.standard-error",
                portfolio.risk().standardError(),
                error -> portfolio.risk().oneLine().isPresent()
                        ? words.get("group.one-line")
                        : words.get("figure.benefit", words.amount(added - error)));
    }

    public Table totals() {
        String title = words.get(groups.isEmpty() ? "table.summary" : "group.by-group");
        Table.Builder table = Table.titled(Tables.titled(words, title, portfolio))
                .links(links())
                .texts(words.get(groups.isEmpty() ? "term.segment" : "group.group"), names());
        add(table, "term.latest", Portfolio::latest);
        add(table, "term.ultimate", Portfolio::ultimate);
        add(table, "term.inflation-load", Portfolio::load);
        if (portfolio.goesBeyondLoad()) {
            add(table, "booking.other-lines", Portfolio::beyondLoad);
        }
        add(table, "term.reserve", Portfolio::reserve);
        if (portfolio.change().succeeded()) {
            add(table, "sheet.change", group -> group.change().orElseThrow().ofReserve());
        }
        add(table, "term.present-value", Portfolio::presentValue);
        add(
                table,
                "term.standard-error",
                group -> new Total(
                        group.risk().standardErrors().parts(), group.risk().standardError()));
        return table.note(
                        portfolio.risk().oneLine().map(words::name).orElse(words.get("group.diversified")),
                        takenOut(words, portfolio),
                        words.sentences(portfolio.leftOut(reason -> true)))
                .total(words.get("term.total"))
                .build();
    }

    public Chart largest() {
        Doubles reserves = parts(Portfolio::reserve);
        List<Integer> shown = IntStream.range(0, reserves.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(reserves.get(k))))
                .limit(MOST_BARS)
                .toList();
        Function<Doubles, Doubles> picked = all -> Doubles.of(shown, all::get);
        ChartBuilder chart = new ChartBuilder(
                        words.get("close.by-segment"),
                        Axis.categories("", Lists.map(shown, names()::get)),
                        amounts(words, "term.reserve", portfolio))
                .bars(words.get("term.reserve"), Hue.SELECTED, picked.apply(reserves.minus(parts(Portfolio::load))))
                .bars(words.get("group.load"), Hue.INFLATION, picked.apply(parts(Portfolio::load)));
        if (portfolio.change().succeeded()) {
            chart.points(
                    words.get("close.last"),
                    Hue.BASELINE,
                    picked.apply(reserves.minus(
                            parts(group -> group.change().orElseThrow().ofReserve()))));
        }
        return chart.build().turnedSideways();
    }

    /** Why the latest amounts differ from the paid ones, where they do. */
    public static String takenOut(Words words, Portfolio portfolio) {
        boolean any = portfolio.segments().stream()
                .flatMap(segment -> segment.booking().adjustments().stream())
                .anyMatch(Adjustment::isTakenOut);
        return any ? words.get("group.taken-out") : "";
    }

    /** Its ticks are never scaled. */
    public static Axis amounts(Words words, String key, Portfolio portfolio) {
        return Axis.of(Tables.titled(words.showingIn(AmountScale.UNITS), words.get(key), portfolio), Format.AMOUNT);
    }

    public Exhibit byYear() {
        return Exhibit.of(words.get("group.by-year"), portfolio.reserve().sum(), words, (title, total) -> {
            SortedMap<Origin, Double> reserves = portfolio.byYear(own -> own.valuation()
                    .reserves()
                    .orElseThrow()
                    .minus(own.valuation().load().orElseThrow().amounts().byOrigin()));
            SortedMap<Origin, Double> loads = portfolio.byYear(
                    own -> own.valuation().load().orElseThrow().amounts().byOrigin());
            return new ChartBuilder(
                            title,
                            Axis.categories(words.get("term.origin"), words.names(reserves.keySet())),
                            amounts(words, "term.reserve", portfolio))
                    .bars(words.get("term.reserve"), Hue.SELECTED, Doubles.of(reserves.values()))
                    .bars(words.get("group.load"), Hue.INFLATION, Doubles.of(loads.values()))
                    .build();
        });
    }

    /** The members that enter no total, in their own money; empty if there is none. */
    public List<Exhibit> leftOut() {
        List<Segment> out = Lists.filter(
                portfolio.members(), member -> !portfolio.factor(member).succeeded());
        Table table = Table.titled(words.get("group.left-out"))
                .links(Lists.map(out, Segment::id))
                .texts(words.get("term.segment"), out, Segment::name)
                .amounts(
                        words.get("term.reserve"),
                        Doubles.of(
                                out,
                                member -> portfolio
                                        .valuation()
                                        .segment(member)
                                        .reserve()
                                        .orElse(Double.NaN)))
                .texts(words.get("report.currency"), out, words::shown)
                .texts(
                        words.get("group.why"),
                        out,
                        member -> words.name(portfolio.factor(member).problem().orElseThrow()))
                .build();
        return out.isEmpty() ? List.of() : List.of(table);
    }

    /** What a bulk edit would do. */
    public static Table effects(Words words, BulkEdit edit, Progress progress) {
        List<BulkEdit.Effect> effects = edit.effects(progress);
        Doubles before = Doubles.of(effects, effect -> effect.before().orElse(Double.NaN));
        Doubles after = Doubles.of(effects, effect -> effect.after().orElse(Double.NaN));
        Notice.Names skipped = new Notice.Names(Lists.map(edit.skipped().keySet(), Segment::name));
        Portfolio total = Portfolio.of(edit.after(), progress);
        double change = total.worthBeyond(Portfolio.of(edit.before(), progress));
        String whole = Double.isFinite(change)
                ? words.get(
                        "bulk.total", (words.signed(change, Format.AMOUNT) + " " + words.shown(total.money())).strip())
                : "";
        return Table.titled(words.get("bulk.effects", effects.size()))
                .note(whole, edit.skipped().isEmpty() ? "" : words.get("bulk.skipped", skipped))
                .texts(
                        words.get("term.segment"),
                        effects,
                        effect -> effect.segment().name())
                .texts(words.get("report.currency"), effects, effect -> words.shown(effect.segment()))
                .amounts(words.get("refresh.before"), before)
                .amounts(words.get("bulk.after"), after)
                .amounts(words.get("sheet.change"), after.minus(before))
                .numbers("%", Format.PERCENT, after.minus(before).times(before.map(amount -> 1 / Math.abs(amount))))
                .texts(
                        "",
                        effects,
                        effect -> effect.after().problem().map(words::name).orElse(""))
                .build();
    }
}
