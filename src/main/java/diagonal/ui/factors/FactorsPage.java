package diagonal.ui.factors;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.development.Averaging;
import diagonal.core.development.TailChoice;
import diagonal.core.triangle.Age;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.study.Segment;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.FactorFields;
import diagonal.ui.page.Page;
import javafx.scene.Node;

/** Room for the whole grid, with the tail curves and the ratios that matter most. */
public final class FactorsPage extends Page {
    private final RatioGrid ratios;

    public FactorsPage(Desk desk) {
        super(desk);
        ratios = new RatioGrid(desk);
        tile("reserve", view -> view.headlines().reserve());
        tile("chain-ladder", view -> view.headlines().chainLadder(view.measure()));
        tile("tail", view -> view.headlines().tail(view.measure()));
        tile("mack", view -> new MackExhibits(words, view.risk()).total());
        Node grid = grid("ratios", ratios.grid(), RatioGrid::content);
        Node tail = card("tail", view -> view.development().tail()).onLink(this::leaveOut);
        Node influential =
                card("influential", view -> view.development().influential()).onLink(this::reveal);
        setEvidence(Styled.overRow(0.6, grid, tail, influential));
        FactorFields fields = new FactorFields(form, session);
        form.heading("topic.factors");
        fields.triangle();
        fields.average();
        fields.extremes();
        form.action("ratios.add-row", this::addRow)
                .when(() -> !session.study().get().averages().contains(averaging()));
        form.heading("setting.tail");
        fields.tail();
        fields.curve();
        form.note(session.note(Segment.Topic.FACTORS));
    }

    private void addRow() {
        session.edit("ratios.add-row", study -> study.withAverages(Lists.append(study.averages(), averaging())));
    }

    private Averaging averaging() {
        return session.development().get().averaging();
    }

    private void leaveOut(Object point) {
        if (session.development().get().tail() instanceof TailChoice.Fitted fitted && point instanceof Age from) {
            TailChoice toggled = fitted.withLeftOut(Maps.toggled(fitted.leftOut(), from));
            session.development().change("setting.tail", choices -> choices.withTail(toggled));
        } else {
            desk.prompts().tell(words.get("ratios.needs-curve"));
        }
    }

    @Override
    public void reveal(Object subject) {
        ratios.grid().goTo(subject);
    }
}
