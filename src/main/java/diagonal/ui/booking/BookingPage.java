package diagonal.ui.booking;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.exhibit.booking.BookingExhibits;
import diagonal.study.Adjustment;
import diagonal.study.Segment;
import diagonal.study.setting.BookingSettings;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.View;
import diagonal.valuation.segment.Cession;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;

/** From a segment's reserve to its booked figure, gross and net. */
public final class BookingPage extends Page {
    private final AtomicReference<Boolean> net = new AtomicReference<>(false);
    private final AtomicReference<String> chosen = new AtomicReference<>("");

    public BookingPage(Desk desk) {
        super(desk);
        tile("selected", view -> own(view).reserve());
        tile("gross", view -> own(view).gross());
        tile("ceded", view -> own(view).ceded());
        tile("net", view -> own(view).net());
        step("step.lines", this::lines);
        step("step.past", this::past);
        form.note(session.note(Segment.Topic.BOOKING));
    }

    private static BookingExhibits own(View view) {
        return BookingExhibits.of(view.words(), view.valuation());
    }

    private List<Adjustment> adjustments() {
        return session.segment().get().booking().adjustments();
    }

    private Node lines() {
        adjustmentFields();
        form.heading("booked-line.handling");
        segmentFields.add(BookingSettings.HANDLING);
        form.heading("booking.reinsurance");
        form.remark(() -> words.name(Cession.basis(session.segment().get())));
        segmentFields.add(BookingSettings.QUOTA_SHARE);
        form.when(
                () -> session.study().get().segments().size() > 1,
                () -> segmentFields.optionalChoice(
                        BookingSettings.NET_SEGMENT,
                        () -> session.study().get().segments().stream()
                                .map(Segment::id)
                                .filter(id -> id != session.segment().get().id())));
        form.heading("booking.after-net");
        segmentFields.add(BookingSettings.MARGIN);
        ExhibitCard list = card("adjustments", view -> BookingExhibits.adjustments(words, List.of(view.segment())))
                .onLink(one -> viewing(chosen).set("", ((Adjustment) one).name()));
        HBox below = Styled.sharing(card("booking-chart", view -> own(view).chart()), list);
        bind(below, view -> !view.segment().booking().adjustments().isEmpty(), any -> Styled.show(list, any));
        return Styled.stacked(0.6, card("booking", view -> own(view).table()), below);
    }

    /** The one that was picked, or else the first that waits for a review. */
    private Adjustment current() {
        Segment segment = session.segment().get();
        return Lists.first(adjustments(), one -> one.name().equals(chosen.get()))
                .orElse(Lists.concat(segment.booking().toReview(segment.valuationMonth()), adjustments())
                        .get(0));
    }

    private void adjustmentFields() {
        AdjustmentDialog dialog = new AdjustmentDialog(desk);
        form.heading("setting.adjustments");
        form.when(() -> !adjustments().isEmpty(), () -> {
            form.choice(
                    "data.name",
                    () -> Lists.map(adjustments(), Adjustment::name),
                    name -> name,
                    viewing(chosen).as(name -> current().name(), name -> name));
            form.buttons(
                    form.button("adjustment.keep", () -> {
                        dialog.keep(current());
                        viewing(chosen).set("", "");
                    }),
                    form.button("adjustment.edit", () -> dialog.edit(current())),
                    form.button("adjustment.release", () -> dialog.release(current())));
        });
        form.action("adjustment.new", dialog::create);
    }

    private Node past() {
        PastEstimates estimates = new PastEstimates(desk, () -> requireNonNull(net.get()));
        form.heading("step.past");
        form.remark(() -> words.get("past.note"));
        form.check("past.net", viewing(net));
        form.action("action.import", estimates::read);
        SheetGrid grid = grid("past", new SheetGrid(words), estimates::content);
        grid.setHint(words.get("past.hint"));
        grid.onTyped(estimates::type);
        grid.onKey(KeyCode.DELETE, estimates::clear);
        return grid;
    }
}
