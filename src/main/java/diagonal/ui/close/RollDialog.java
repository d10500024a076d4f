package diagonal.ui.close;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.io.rolling.RollForward;
import diagonal.io.rolling.RollNotice;
import diagonal.io.sheet.Book;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.study.history.Stamp;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Form;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Session;
import diagonal.valuation.Valuation;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;

/** Picks the next close's workbooks, shows what differs, and rolls the study forward only on the analyst's word. */
public final class RollDialog {
    private final Desk desk;
    private final AtomicReference<UltimateChoices.Hold> hold = new AtomicReference<>(UltimateChoices.Hold.NOTHING);
    private Optional<LocalDate> date = Optional.empty();

    public RollDialog(Desk desk) {
        this.desk = desk;
    }

    public void start() {
        date = Optional.empty();
        add(List.of());
    }

    private void add(List<Book> earlier) {
        desk.readBook(book -> attempt(Lists.append(earlier, book)));
    }

    private void attempt(List<Book> books) {
        Session session = desk.session();
        Valuation valuation = session.valuation();
        Stamp stamp = session.editor().stamp();
        Optional<Path> file = desk.studyFile();
        Optional<LocalDate> stated = date;
        Function<Progress, Result<RollForward>> rolling =
                progress -> Result.success(RollForward.at(stated, valuation, books, file, stamp, progress));
        desk.inBackground("job.reading", rolling, roll -> {
            if (session.editor().study().equals(valuation.study())) {
                review(roll, books);
            } else {
                attempt(books);
            }
        });
    }

    private Node newSegments(List<String> names, Set<String> declined) {
        VBox boxes = new VBox(6);
        for (String name : names) {
            CheckBox box = new CheckBox(desk.words().get("close.add-new", name));
            box.setMnemonicParsing(false);
            box.setSelected(true);
            box.setOnAction(event -> {
                if (!declined.remove(name)) {
                    declined.add(name);
                }
            });
            boxes.getChildren().add(box);
        }
        ScrollPane scroller = new ScrollPane(boxes);
        scroller.setPrefViewportHeight(26.0 * Math.min(5, names.size()));
        return scroller;
    }

    private void review(RollForward roll, List<Book> books) {
        Words words = desk.words();
        Prompts prompts = desk.prompts();
        boolean continues = roll.differences().isEmpty();
        String names = books.stream().map(Book::name).collect(joining(", "));
        Label verdict = Styled.paragraph("message-text");
        verdict.setText(
                continues
                        ? words.get("close.continues", names) + " "
                                + words.get(
                                        "close.rolled-to",
                                        Axes.dayBefore(roll.rolled().valuationMonth()))
                        : words.name(RollNotice.DOES_NOT_CONTINUE.with(names)));
        VBox content = new VBox(8, verdict);
        content.setPrefWidth(720);
        List<Notice> details = Lists.concat(roll.differences(), roll.notices());
        if (!details.isEmpty()) {
            TextArea list = Styled.growing(new TextArea(
                    words.names(details).stream().map(text -> "• " + text).collect(joining("\n"))));
            list.setId("roll-differences");
            list.setEditable(false);
            list.setWrapText(true);
            list.setFocusTraversable(false);
            list.setPrefRowCount(Math.min(8, 2 * details.size()));
            content.getChildren().add(list);
        }
        if (!roll.cells().isEmpty()) {
            ExhibitCard cells = Styled.growing(new ExhibitCard(words, prompts));
            String title = words.get("refresh.changes", roll.cells().size());
            cells.show(AuditExhibits.changedCells(words, title, roll.cells()).build());
            cells.setPrefHeight(220);
            content.getChildren().add(cells);
        }
        Set<String> declined = new HashSet<>();
        if (!roll.added().isEmpty()) {
            content.getChildren().add(newSegments(roll.added(), declined));
        }
        ButtonType otherDate = prompts.button("close.other-date", ButtonData.LEFT);
        List<ButtonType> buttons = new ArrayList<>(List.of(prompts.cancel(), otherDate));
        if (roll.faults().isEmpty()) {
            Form form = new Form(words);
            form.choice("setting.hold", List.of(UltimateChoices.Hold.values()), Lens.of(hold));
            form.widen(240);
            form.refresh();
            content.getChildren().add(form);
        }
        if (roll.faults().isEmpty()) {
            buttons.add(
                    continues
                            ? prompts.button("close.go", ButtonData.OK_DONE)
                            : prompts.button("close.go-anyway", ButtonData.APPLY));
        }
        if (!continues || !roll.notices().isEmpty()) {
            buttons.add(prompts.button("close.add-workbook", ButtonData.OTHER));
        }
        ButtonData answer = prompts.dialog(words.get("step.roll"), content, buttons.toArray(ButtonType[]::new))
                .showAndWait()
                .map(ButtonType::getButtonData)
                .orElse(ButtonData.CANCEL_CLOSE);
        if (answer == ButtonData.OTHER) {
            add(books);
        } else if (answer == ButtonData.LEFT) {
            askDate(books);
        } else if (answer != ButtonData.CANCEL_CLOSE) {
            desk.session()
                    .edit(
                            "close.roll",
                            old -> roll.holding(requireNonNull(hold.get())).without(declined));
            desk.detachFile();
            desk.goTo(Segment.Topic.CLOSE, null, ClosePage.ROLL_TAB);
        }
    }

    /** One of the twelve month ends after the study's own date. */
    private void askDate(List<Book> books) {
        int month = desk.session().editor().study().valuationMonth();
        desk.prompts()
                .choose(
                        desk.words().get("close.which-date"),
                        Lists.tabulate(12, k -> Axes.dayBefore(month + k + 1)),
                        desk.words()::name)
                .ifPresent(chosen -> date = Optional.of(chosen));
        attempt(books);
    }
}
