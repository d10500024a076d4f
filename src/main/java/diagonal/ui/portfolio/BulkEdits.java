package diagonal.ui.portfolio;

import diagonal.core.Result;
import diagonal.exhibit.Table;
import diagonal.exhibit.portfolio.GroupExhibits;
import diagonal.study.Segment;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Prompts;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Session;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.BulkEdit;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;

/** A change to several segments: shown before it is applied, and then one edit. */
public record BulkEdits(Desk desk) {
    /** @param edited the segments as they would be. One alone is changed at once, like any other edit */
    public void propose(String key, List<Segment> edited) {
        Session session = desk.session();
        Valuation valuation = session.valuation();
        if (edited.size() == 1) {
            session.edit(key, study -> study.replacing(edited.get(0)));
            return;
        }
        desk.inBackground(
                "job.valuing",
                progress -> {
                    BulkEdit edit = BulkEdit.of(valuation, edited, progress);
                    return Result.success(Map.entry(edit, GroupExhibits.effects(desk.words(), edit, progress)));
                },
                found -> confirm(key, found.getKey(), found.getValue()));
    }

    private void confirm(String key, BulkEdit edit, Table effects) {
        Prompts prompts = desk.prompts();
        ExhibitCard card = new ExhibitCard(desk.words(), prompts);
        card.setId("card-bulk");
        card.show(effects);
        card.setPrefSize(760, Math.min(480, 150 + 30.0 * effects.lines().size()));
        ButtonType apply = prompts.button("bulk.apply", ButtonBar.ButtonData.OK_DONE);
        if (prompts.dialog(desk.words().get(key).replace("…", ""), card, apply, prompts.cancel())
                .showAndWait()
                .filter(apply::equals)
                .isEmpty()) {
            return;
        }
        if (desk.session().editor().study().equals(edit.before().study())) {
            desk.session().edit(key, study -> edit.after().study());
        } else {
            prompts.tell(desk.words().get("bulk.changed-meanwhile"));
        }
    }
}
