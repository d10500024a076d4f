package diagonal.ui.portfolio;

import diagonal.study.History;
import diagonal.study.history.Acceptance;
import diagonal.ui.control.Prompts;
import diagonal.ui.page.Desk;
import diagonal.valuation.Warning;
import diagonal.valuation.review.ReviewList;
import java.util.function.UnaryOperator;
import javafx.scene.control.ButtonBar.ButtonData;

/** One reason to look at a segment: go to its evidence, accept it with a note, or take an acceptance back. */
record ReviewDialog(Desk desk) {
    void ask(ReviewList.Line line, String sentence) {
        Prompts prompts = desk.prompts();
        Warning evidence = line.flag().evidence();
        boolean assumed = line.flag().reason() == Acceptance.Reason.ASSUMED_READING;
        ButtonData answer = prompts.ask(
                desk.words().get("notice.at-place", line.segment().name(), sentence),
                prompts.button("review.show", ButtonData.OK_DONE),
                prompts.button(
                        assumed ? "review.confirm" : line.isOpen() ? "review.accept" : "review.withdraw",
                        ButtonData.APPLY),
                prompts.cancel());
        if (answer == ButtonData.OK_DONE) {
            desk.open(line.segment().id());
            desk.goTo(
                    evidence.topic(),
                    evidence.measure(),
                    evidence.subject().orElse(line.flag().reason()));
        } else if (answer == ButtonData.APPLY && assumed) {
            desk.session()
                    .edit(
                            "edit.confirm-readings",
                            study ->
                                    study.confirming(reading -> reading.notice().equals(evidence.notice())));
        } else if (answer == ButtonData.APPLY && line.isOpen()) {
            accept(line);
        } else if (answer == ButtonData.APPLY) {
            change(
                    "review.withdraw",
                    history ->
                            history.withdrawing(line.segment().id(), line.flag().reason()));
        }
    }

    private void accept(ReviewList.Line line) {
        desk.prompts().text(desk.words().get("review.ask-note"), "").ifPresent(note -> {
            if (note.isBlank()) {
                desk.prompts().tell(desk.words().get("review.needs-note"));
            } else {
                change(
                        "review.accept",
                        history -> history.accepting(new Acceptance(
                                line.segment().id(),
                                line.flag().reason(),
                                line.flag().amount(),
                                note)));
            }
        });
    }

    private void change(String key, UnaryOperator<History> change) {
        desk.session().edit(key, study -> study.changingHistory(change));
    }
}
