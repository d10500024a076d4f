package diagonal.ui.claims;

import diagonal.core.Doubles;
import diagonal.core.claims.Listing;
import diagonal.exhibit.Words;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingLayout.ListingColumn;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Values;
import diagonal.study.source.CellRange;
import diagonal.ui.control.Form;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;

/** Shows which column was taken for what, lets the analyst correct it, and reads the listing in the background. */
public final class ListingImport {
    private static final List<ListingColumn> ROLES = List.of(
            ListingColumn.CLAIM,
            ListingColumn.CEDANT,
            ListingColumn.ACCIDENT,
            ListingColumn.DEVELOPMENT,
            ListingColumn.DATE,
            ListingColumn.PAID,
            ListingColumn.PAYMENT,
            ListingColumn.RESERVE,
            ListingColumn.INCURRED,
            ListingColumn.CLOSED);

    private final Desk desk;
    private final Words words;
    private final Book book;
    private ListingLayout layout;

    private ListingImport(Desk desk, Book book, ListingLayout guess) {
        this.desk = desk;
        this.words = desk.words();
        this.book = book;
        this.layout = guess;
    }

    public static void start(Desk desk) {
        desk.read(
                book -> ListingLayout.guess(book).map(guess -> new ListingImport(desk, book, guess)),
                ListingImport::ask);
    }

    private Map.Entry<Optional<Integer>, String> option(Optional<Integer> column) {
        return Map.entry(column, column.map(this::describe).orElse(words.get("term.none")));
    }

    private String describe(int column) {
        String heading = layout.sheet().text(layout.headingRow(), column);
        String firstValue = layout.sheet().text(layout.headingRow() + 1, column);
        return "%s: %s (%s…)".formatted(CellRange.columnName(column), heading, firstValue);
    }

    private ListingLayout onSheet(ListingLayout old, Sheet sheet) {
        return ListingLayout.guess(new Book(book.name(), null, List.of(sheet))).orElse(old);
    }

    private List<Map.Entry<Optional<Integer>, String>> options() {
        return IntStream.range(-1, layout.sheet().width())
                .mapToObj(at -> option(Optional.of(at).filter(known -> known >= 0)))
                .toList();
    }

    private void ask() {
        Form form = new Form(words);
        ButtonType accept = desk.prompts().button("import.accept", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                desk.prompts().dialog(book.name(), form, accept, desk.prompts().cancel());
        Runnable check = () -> dialog.getDialogPane().lookupButton(accept).setDisable(!layout.isComplete());
        Lens<ListingLayout> mapping = Lens.of(() -> layout, changed -> {
            layout = changed;
            check.run();
        });
        form.choice("claims.sheet", book::sheets, Sheet::name, mapping.at(ListingLayout::sheet, this::onSheet));
        form.typed(
                "claims.heading-row",
                Values.whole(0, 1000),
                mapping.at(one -> one.headingRow() + 1, (old, row) -> ListingLayout.at(old.sheet(), row - 1)));
        for (ListingColumn role : ROLES) {
            Lens<Optional<Integer>> column = mapping.at(
                    one -> Optional.ofNullable(one.columns().get(role)), (old, picked) -> old.with(role, picked));
            form.choice(
                    Words.key(role), this::options, Map.Entry::getValue, column.as(this::option, Map.Entry::getKey));
        }
        form.remark(() -> layout.isComplete() && !layout.assumptions().isEmpty()
                ? words.sentences(layout.assumptions())
                : words.name(ImportNotice.LISTING_INCOMPLETE.with()));
        form.widen(280);
        form.refresh();
        check.run();
        if (dialog.showAndWait().filter(accept::equals).isPresent()) {
            desk.inBackground("job.reading", progress -> ListingReader.read(book, layout, progress), this::keep);
        }
    }

    /** An empty study also gets the listing's triangles, so that the other pages have something to show. */
    private void keep(Listing listing) {
        desk.session().edit("claims.import", study -> {
            Study listed = LinkedFiles.withListing(study, book, layout, listing);
            if (!study.segments().isEmpty()) {
                return listed;
            }
            String name = words.get("page.claims");
            List<Segment> made = LargeClaims.segments(name, listing.claims(), Doubles.EMPTY, words::compact);
            return listed.adding(made.get(0));
        });
        desk.goTo(Segment.Topic.CLAIMS, null, null);
    }
}
