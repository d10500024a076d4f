package diagonal.ui.close;

import static java.util.Objects.requireNonNull;

import diagonal.core.Notice;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.audit.Journal;
import diagonal.exhibit.close.BackTestExhibits;
import diagonal.exhibit.close.ChangeExhibits;
import diagonal.exhibit.close.CloseExhibits;
import diagonal.exhibit.close.RunOfCloses;
import diagonal.study.Segment;
import diagonal.study.history.Acceptance;
import diagonal.study.history.SignOff;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.StudySettings;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.View;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Signing;
import diagonal.valuation.close.SinceClose.Explained;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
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
        step("step.portfolio", this::overview);
        step("step.roll", this::roll);
        step("step.experience", this::experience);
        step("step.change", this::analysisOfChange);
        step(
                "step.run",
                () -> Styled.row(
                        card("run", view -> run(view).table()),
                        card("run-chart", view -> run(view).chart())));
        step("step.back-test", this::backTest);
        step("step.journal", () -> card("journal", this::journal));
        form.note(session.note(Segment.Topic.CLOSE));
    }

    private static CloseExhibits portfolio(View view) {
        return new CloseExhibits(view.words(), view.portfolio());
    }

    private static ChangeExhibits change(View view) {
        return new ChangeExhibits(view.words(), view.portfolio());
    }

    private static BackTestExhibits test(View view) {
        return new BackTestExhibits(view.words(), view.whole(), view.segment(), view.progress());
    }

    /** A click on a row chooses its segment. */
    private ExhibitCard bySegment(String id, Function<View, Exhibit> exhibit) {
        return card(id, exhibit)
                .onLink(segment ->
                        session.study().get().segment((Integer) segment).ifPresent(session::focus));
    }

    private Segment segment() {
        return session.segment().get();
    }

    private Optional<SignOff> signOff() {
        return session.study().get().history().signOff(segment());
    }

    private void reviewFields() {
        SignOffs signing = new SignOffs(desk);
        form.heading("close.next");
        form.action("close.roll", new RollDialog(desk)::start);
        form.action("close.sample", desk::openCloseSample)
                .when(() -> session.study().get().history().closes().isEmpty());
        form.when(() -> !session.study().get().history().closes().isEmpty(), () -> {
            segmentFields.add(SegmentSettings.HOLD);
            studyFields.add(StudySettings.SINCE);
        });
        form.heading("close.review");
        form.remark(() -> signOff()
                .map(signed -> words.get(
                        "close.signed-by",
                        segment().name(),
                        signed.stamp().user(),
                        Journal.moment(words, signed.stamp())))
                .orElseGet(() -> words.get("close.is-open", segment().name())));
        form.action("close.sign", () -> signing.sign(List.of(segment())))
                .when(() -> signOff().isEmpty());
        form.action("close.reopen", () -> signing.reopen(segment()))
                .when(() -> signOff().isPresent());
        form.action("close.sign-all", () -> signing.sign(signing.open()))
                .when(() -> signing.open().size() > 1);
    }

    private Node overview() {
        Node table = bySegment("portfolio", view -> portfolio(view).portfolio());
        Node chart = card("portfolio-chart", view -> portfolio(view).chart());
        Node signOffs = card("sign-offs", view -> portfolio(view).signOffs());
        return Styled.stacked(0.55, table, Styled.beside(0.42, chart, signOffs));
    }

    private Node roll() {
        Node findings = bySegment("findings", view -> portfolio(view).findings());
        Node restated = card("restated", view -> portfolio(view).restated());
        Node ultimates = card("ultimates", view -> portfolio(view).ultimates(view.segment()));
        return Styled.overRow(0.42, findings, restated, ultimates);
    }

    private Node experience() {
        Node origins = card("experience", view -> change(view).byOrigin(view.segment()));
        Node surprise = card("surprise", view -> change(view).residuals(view.segment()));
        Node segments = bySegment("experience-segments", view -> change(view).experienceBySegment());
        return Styled.stacked(0.7, Styled.beside(0.7, origins, surprise), segments);
    }

    private Exhibit journal(View view) {
        return Journal.table(words, view.study().history().journal());
    }

    private @Nullable Segment scope(View view) {
        return requireNonNull(allSegments.get()) ? null : view.segment();
    }

    private Node analysisOfChange() {
        form.heading("step.change");
        form.choice(
                "close.explained",
                List.of(Explained.RESERVE, Explained.NET, Explained.PRESENT_VALUE, Explained.RISK_ADJUSTMENT),
                viewing(explained));
        form.check("close.all-segments", viewing(allSegments));
        Node steps = card("steps", view -> change(view).steps(scope(view)));
        Node waterfall = card("waterfall", view -> change(view).chart(scope(view), requireNonNull(explained.get())));
        Node segments = bySegment("change-segments", view -> change(view).bySegment(requireNonNull(explained.get())));
        return Styled.stacked(0.68, Styled.row(steps, waterfall), segments);
    }

    private Node backTest() {
        form.heading("step.back-test");
        studyFields.add(StudySettings.TESTED_DIAGONALS);
        Node ranking = card("ranking", view -> test(view).ranking());
        Node chart = card("test-chart", view -> test(view).chart());
        Node diagonals = card("diagonals", view -> test(view).byDiagonal());
        return Styled.stacked(0.58, Styled.row(ranking, chart), diagonals);
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        List<Notice> notices = new Signing(view.whole()).notices(view.segment(), view.progress());
        Stream<Warning> ofClose = notices.stream().map(notice -> new Warning(Segment.Topic.CLOSE, null, notice));
        return Stream.concat(ofClose, super.segmentWarnings(view).stream())
                .distinct()
                .toList();
    }

    @Override
    public void reveal(Object subject) {
        showStep(subject == Acceptance.Reason.EXPERIENCE ? ROLL_TAB + 1 : ROLL_TAB);
    }

    private static RunOfCloses run(View view) {
        return new RunOfCloses(view.words(), view.whole(), view.segment());
    }

    @Override
    protected List<Button> offers() {
        return List.of(
                Styled.button(words.get("close.roll"), new RollDialog(desk)::start),
                Styled.button(words.get("sample.close"), desk::openCloseSample));
    }
}
