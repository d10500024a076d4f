package diagonal.ui.close;

import static java.util.Objects.requireNonNull;

import diagonal.exhibit.Exhibit;
import diagonal.exhibit.close.BackTestExhibits;
import diagonal.exhibit.close.ChangeExhibits;
import diagonal.exhibit.close.Journal;
import diagonal.exhibit.close.PortfolioExhibits;
import diagonal.study.Segment;
import diagonal.study.history.SignOff;
import diagonal.study.setting.StudySettings;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.View;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Booking;
import diagonal.valuation.close.SinceClose.Explained;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The portfolio, the way from the last close, the back-test, the journal and the sign-off. */
public final class ClosePage extends Page {
    /** The tab to which a roll forward and its warnings lead. */
    static final int ROLL_TAB = 1;

    private final AtomicReference<Boolean> allSegments = new AtomicReference<>(true);
    private final AtomicReference<Explained> explained = new AtomicReference<>(Explained.RESERVE);

    public ClosePage(Desk desk) {
        super(desk);
        tile("total", view -> portfolio(view).reserve());
        tile("change", view -> portfolio(view).change());
        tile("value", view -> portfolio(view).presentValue());
        tile("signed", view -> portfolio(view).signed());
        reviewFields();
        step(
                "step.portfolio",
                () -> Styled.stacked(
                        0.55,
                        bySegment("portfolio", view -> portfolio(view).portfolio()),
                        Styled.beside(
                                0.42,
                                card("portfolio-chart", view -> portfolio(view).chart()),
                                card("sign-offs", view -> portfolio(view).signOffs()))));
        step(
                "step.roll",
                () -> Styled.stacked(
                        0.42,
                        bySegment("findings", view -> portfolio(view).findings()),
                        Styled.tiled(
                                2,
                                card("restated", view -> portfolio(view).restated()),
                                card("ultimates", view -> portfolio(view).ultimates(view.segment())))));
        step(
                "step.experience",
                () -> Styled.stacked(
                        0.7,
                        Styled.beside(
                                0.7,
                                card("experience", view -> change(view).byOrigin(view.segment())),
                                card("surprise", view -> change(view).residuals(view.segment()))),
                        bySegment("experience-segments", view -> change(view).experienceBySegment())));
        step("step.change", this::analysisOfChange);
        step("step.back-test", this::backTest);
        step(
                "step.journal",
                () -> card(
                        "journal",
                        view -> Journal.table(
                                words, view.study().study().history().journal())));
        form.note(session.note(Segment.Topic.CLOSE));
    }

    private static PortfolioExhibits portfolio(View view) {
        return new PortfolioExhibits(view.words(), view.study(), view.progress());
    }

    private static ChangeExhibits change(View view) {
        return new ChangeExhibits(view.words(), view.study(), view.progress());
    }

    private static BackTestExhibits test(View view) {
        return new BackTestExhibits(view.words(), view.study(), view.segment(), view.progress());
    }

    /** A click on a row chooses its segment. */
    private ExhibitCard bySegment(String id, Function<View, Exhibit> exhibit) {
        return card(id, exhibit)
                .onLink(segment ->
                        session.study().get().segment((Integer) segment).ifPresent(session::select));
    }

    private Segment segment() {
        return session.segment().get();
    }

    private Optional<SignOff> signOff() {
        return session.study().get().history().signOff(segment());
    }

    private void reviewFields() {
        Reviews reviews = new Reviews(desk);
        form.heading("close.next");
        form.buttons(form.button("close.roll", new RollDialog(desk)::start));
        form.buttons(form.button("close.sample", desk::openCloseSample))
                .when(() -> session.study().get().history().closes().isEmpty());
        form.heading("close.review");
        form.remark(() -> signOff()
                .map(signed -> words.get(
                        "close.signed-by", segment().name(), signed.stamp().user(), Journal.time(signed.stamp())))
                .orElseGet(() -> words.get("close.is-open", segment().name())));
        form.buttons(form.button("close.sign", () -> reviews.sign(List.of(segment()))))
                .when(() -> signOff().isEmpty());
        form.buttons(form.button("close.reopen", () -> reviews.reopen(segment())))
                .when(() -> signOff().isPresent());
        form.buttons(form.button("close.sign-all", () -> reviews.sign(reviews.open())))
                .when(() -> reviews.open().size() > 1);
    }

    private @Nullable Segment scope(View view) {
        return requireNonNull(allSegments.get()) ? null : view.segment();
    }

    private Node analysisOfChange() {
        form.heading("step.change");
        form.choice("close.explained", List.of(Explained.values()), viewing(explained));
        form.check("close.all-segments", viewing(allSegments));
        return Styled.stacked(
                0.68,
                Styled.tiled(
                        2,
                        card("steps", view -> change(view).steps(scope(view))),
                        card("waterfall", view -> change(view).chart(scope(view), requireNonNull(explained.get())))),
                bySegment("change-segments", view -> change(view).bySegment(requireNonNull(explained.get()))));
    }

    private Node backTest() {
        form.heading("step.back-test");
        studyFields.add(StudySettings.TESTED_DIAGONALS);
        return Styled.stacked(
                0.58,
                Styled.tiled(
                        2,
                        card("ranking", view -> test(view).ranking()),
                        card("test-chart", view -> test(view).chart())),
                card("diagonals", view -> test(view).byDiagonal()));
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        return Stream.concat(
                        new Booking(view.study())
                                .notices(view.segment(), view.progress()).stream()
                                        .map(notice -> new Warning(Segment.Topic.CLOSE, null, notice)),
                        super.segmentWarnings(view).stream())
                .distinct()
                .toList();
    }

    @Override
    public void reveal(Object subject) {
        showStep(ROLL_TAB);
    }
}
