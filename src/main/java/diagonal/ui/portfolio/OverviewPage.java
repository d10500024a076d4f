package diagonal.ui.portfolio;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.exhibit.close.ChangeExhibits;
import diagonal.exhibit.close.CloseExhibits;
import diagonal.exhibit.ifrs17.EntityExhibits;
import diagonal.exhibit.portfolio.GroupExhibits;
import diagonal.exhibit.review.ReviewExhibits;
import diagonal.exhibit.risk.CapitalExhibits;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.StudySettings;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.RateField;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import diagonal.valuation.Warning;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.review.ReviewList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;

/** A group's totals, their change and their diversified risk. Each row leads down to what is behind it. */
public final class OverviewPage extends Page {
    private static final int LEVELS = 3;

    private final AtomicReference<Boolean> oneYear = new AtomicReference<>(false);

    public OverviewPage(Desk desk) {
        super(desk);
        tile("total", view -> close(view).reserve());
        tile("change", view -> close(view).change());
        tile("review", view -> review(view).open());
        tile("error", view -> group(view).standardError());
        step("step.review", this::exceptions);
        step("step.totals", this::totals);
        step("step.diversified", this::risk);
        step("step.hindsight", this::hindsight);
        form.heading("setting.group-by");
        IntStream.range(0, LEVELS).forEach(this::groupingField);
        currencyFields();
        form.heading("group.linked");
        form.buttons(
                form.button("derived.new", () -> new DerivedDialog(desk).create()),
                form.button("benchmark.new", () -> new BenchmarkDialog(desk).ask()));
    }

    private static CloseExhibits close(View view) {
        return new CloseExhibits(view.words(), view.portfolio());
    }

    /** By the next attribute down, or by segment. */
    private static GroupExhibits group(View view) {
        List<String> grouping = view.study().grouping();
        int depth = view.group().attributes().size();
        return new GroupExhibits(
                view.words(), view.portfolio(), depth < grouping.size() ? grouping.subList(0, depth + 1) : List.of());
    }

    private Node totals() {
        Node table = card("totals", view -> group(view).totals()).onLink(desk::open);
        ExhibitCard largest = card("largest", view -> new GroupExhibits(words, view.portfolio(), List.of()).largest());
        ExhibitCard years = card("by-year", view -> group(view).byYear());
        ExhibitCard change = card(
                "waterfall",
                view -> new ChangeExhibits(words, view.portfolio()).chart(null, SinceClose.Explained.RESERVE));
        HBox charts = Styled.sharing(largest, years, change);
        bind(charts, view -> view.portfolio().change().succeeded(), closed -> Styled.show(change, closed));
        return Styled.stacked(0.5, table, charts);
    }

    private Node risk() {
        form.check("risk.one-year", viewing(oneYear));
        Function<View, CapitalExhibits> capital = view -> new CapitalExhibits(words, view.portfolioRisk());
        Node adjustment = simulated(() -> card(
                        "entity",
                        view -> new EntityExhibits(words, view.portfolioRisk().entity()).allocation()))
                .onLink(desk::open);
        Node histogram = simulated(() ->
                card("portfolio", view -> capital.apply(view).histogram(requireNonNull(oneYear.get()))));
        Node quantiles = simulated(() ->
                card("portfolio-quantiles", view -> capital.apply(view).quantiles(requireNonNull(oneYear.get()))));
        return Styled.stacked(0.5, adjustment, Styled.beside(0.38, histogram, quantiles));
    }

    private void groupingField(int level) {
        Lens<List<String>> grouping = session.study().at(StudySettings.GROUP_BY);
        Lens<Optional<String>> chosen =
                grouping.at(all -> all.stream().skip(level).findFirst(), (all, name) -> {
                    List<String> outer = all.subList(0, Math.min(level, all.size()));
                    return name.map(one -> Lists.concat(
                                    Lists.append(outer, one),
                                    all.stream().skip(level + 1L).toList()))
                            .orElse(outer);
                });
        Supplier<List<String>> names = () -> session.study().get().attributesAndCurrency();
        form.optionalChoice("group.level-" + (level + 1), "term.none", names, chosen)
                .when(() -> grouping.get().size() >= level);
    }

    private void currencyFields() {
        form.when(() -> !session.study().get().currency().isEmpty(), () -> {
            form.heading("report.currency");
            form.typed(
                    "setting.reporting-currency",
                    StudySettings.CURRENCY.values(),
                    session.study().at(Study::currency, Study::reportingIn));
            new RateField(form, session, StudySettings.RATES).add();
        });
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        return warnings(view);
    }

    public static List<Warning> warnings(View view) {
        return Lists.map(view.portfolio().notices(), notice -> new Warning(Segment.Topic.OVERVIEW, null, notice));
    }

    private static ReviewExhibits review(View view) {
        return new ReviewExhibits(view.words(), view.portfolio());
    }

    private Node exceptions() {
        Node list = card("review", view -> review(view).exceptions()).onLink(link -> {
            ReviewList.Line line = (ReviewList.Line) link;
            new ReviewDialog(desk).ask(line, ReviewExhibits.sentence(words, line));
        });
        return Styled.stacked(0.4, card("groups", view -> group(view).totals()).onLink(desk::open), list);
    }

    private Node hindsight() {
        Node right = Styled.stacked(
                0.36,
                card("coverage", view -> review(view).coverage()),
                card("percentiles", view -> review(view).percentiles()));
        return Styled.row(
                Styled.stacked(
                        0.62,
                        card("hindsight", view -> review(view).methods()),
                        card("reasons", view -> review(view).reasons())),
                right);
    }
}
