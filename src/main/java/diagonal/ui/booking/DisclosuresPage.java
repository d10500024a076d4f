package diagonal.ui.booking;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.TriangleNotice;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.booking.BookingExhibits;
import diagonal.exhibit.booking.Ifrs17Disclosures;
import diagonal.exhibit.booking.SolvencyReturn;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.setting.StudySettings;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.RateField;
import diagonal.ui.portfolio.OverviewPage;
import diagonal.ui.session.View;
import diagonal.valuation.Warning;
import diagonal.valuation.portfolio.Histories;
import diagonal.valuation.portfolio.Portfolio;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.layout.HBox;

/** A group's booked figure, and the tables that the accounts and the supervisor ask for. */
public final class DisclosuresPage extends Page {
    private final AtomicReference<Boolean> net = new AtomicReference<>(false);
    private final AtomicReference<Boolean> byOrigin = new AtomicReference<>(false);
    private final AtomicReference<String> template = new AtomicReference<>("");
    private final AtomicReference<SolvencyReturn.Block> block = new AtomicReference<>(SolvencyReturn.Block.PAID);

    public DisclosuresPage(Desk desk) {
        super(desk);
        tile("selected", view -> booking(view).reserve());
        tile("gross", view -> booking(view).gross());
        tile("ceded", view -> booking(view).ceded());
        tile("net", view -> booking(view).net());
        step("step.lines", this::lines);
        step("step.development", this::development);
        step("step.movement", this::movement);
        step("step.return", this::solvencyReturn);
        step("step.results", () -> card("results", view -> BookingExhibits.results(words, view.portfolio())));
    }

    private static BookingExhibits booking(View view) {
        return BookingExhibits.of(view.words(), view.portfolio());
    }

    private static Ifrs17Disclosures disclosures(View view) {
        return new Ifrs17Disclosures(view.words(), view.portfolio());
    }

    private Node lines() {
        form.heading("step.lines");
        form.remark(() -> words.get("booking.group-note"));
        form.check("booking.show-origins", viewing(byOrigin));
        Node table = card(
                        "booking",
                        view -> requireNonNull(byOrigin.get())
                                ? booking(view).table()
                                : booking(view).bySegment(view.portfolio()))
                .onLink(id -> {
                    desk.open(id);
                    desk.goTo(Segment.Topic.BOOKING, null, null);
                });
        return Styled.stacked(
                0.55, table, card("booking-chart", view -> booking(view).chart()));
    }

    private Node development() {
        form.heading("step.development");
        form.remark(() -> words.get("disclosure.development-help"));
        form.check("past.net", viewing(net));
        return card("development", view -> disclosures(view).development(requireNonNull(net.get())));
    }

    private Node movement() {
        form.heading("step.movement");
        form.remark(() -> words.get("disclosure.movement-help"));
        studyFields.add(StudySettings.SINCE);
        new RateField(form, session, StudySettings.AVERAGE_RATES).add();
        ExhibitCard ceded = card("movement-ceded", view -> disclosures(view).movement(true));
        HBox both = Styled.sharing(card("movement", view -> disclosures(view).movement(false)), ceded);
        bind(both, view -> disclosures(view).cedes(), any -> Styled.show(ceded, any));
        return both;
    }

    private List<String> templates() {
        Portfolio portfolio = Portfolio.of(session.valuation(), Progress.IGNORED)
                .part(session.group().orElse(Group.COMPANY)::holds);
        return Lists.map(Histories.returns(portfolio), one -> SolvencyReturn.name(words, one));
    }

    private Node solvencyReturn() {
        form.heading("step.return");
        form.wideChoice(
                "return.which",
                this::templates,
                name -> name,
                viewing(template)
                        .as(
                                name -> templates().contains(name)
                                        ? name
                                        : templates().stream().findFirst().orElse(""),
                                name -> name));
        form.wideChoice("field.triangle", () -> List.of(SolvencyReturn.Block.values()), words::name, viewing(block));
        studyFields.add(StudySettings.RETURN_YEARS);
        return card("return", view -> {
            List<Histories.Return> all = Histories.returns(view.portfolio());
            Optional<Histories.Return> shown = Lists.first(
                            all, one -> SolvencyReturn.name(words, one).equals(template.get()))
                    .or(() -> all.stream().findFirst());
            return Exhibit.of(
                    words.get("step.return"),
                    Result.of(shown, TriangleNotice.NEEDS_TRIANGLE.with(Measure.PAID)),
                    words,
                    (title, one) -> new SolvencyReturn(
                                    words, one, view.study().history().returnYears())
                            .table(requireNonNull(block.get())));
        });
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        return OverviewPage.warnings(view);
    }
}
