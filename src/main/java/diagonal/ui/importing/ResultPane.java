package diagonal.ui.importing;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** What the current block comes to: its reading in words, its chain-ladder reserve, and the triangle that would be imported. */
final class ResultPane extends VBox {
    private static final int MOST_REMARKS = 3;

    private final Words words;
    private final Label reserve = Styled.paragraph("card-title");
    private final Label summary = Styled.paragraph("import-summary");
    private final SheetGrid grid;

    ResultPane(Words words) {
        super(4);
        this.words = words;
        this.grid = new SheetGrid(words);
        grid.setId("grid-result");
        reserve.setId("import-reserve");
        getChildren().addAll(reserve, summary, Styled.growing(grid));
        setMinHeight(0);
    }

    void show(Optional<Candidate> block, String otherwise) {
        Optional<ReadTriangle> read = block.flatMap(one -> one.triangle().toOptional());
        summary.setText(block.map(this::summary).orElse(otherwise));
        summary.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("question"),
                block.flatMap(Candidate::problem).isPresent());
        reserve.setText(block.filter(one -> read.isPresent()).map(this::reserve).orElse(""));
        grid.setHint(read.map(one ->
                        words.get(one.basis() == Basis.BALANCE ? "import.balances-shown" : "import.to-date-shown"))
                .orElse(""));
        grid.show(read.map(one -> content(one.triangle())).orElse(GridContent.EMPTY));
        grid.setVisible(read.isPresent());
    }

    private String reserve(Candidate block) {
        String name = block.segment() + " · " + words.name(block.role());
        return block.chainLadderReserve()
                .map(amount -> words.get(
                        block.role() == Measure.PAID ? "import.reserve-is" : "import.development-is",
                        name,
                        words.amount(amount)))
                .orElse(name);
    }

    private GridContent content(Triangle amounts) {
        Axes axes = amounts.axes();
        Format format =
                Format.amounts(amounts.latest().map(Math::abs).stream().max().orElse(0));
        return GridContent.of(
                words.names(axes.origins()),
                Lists.tabulate(axes.ages(), j -> String.valueOf(axes.age(j).months())),
                0,
                (i, j) -> amounts.has(i, j)
                        ? GridContent.Cell.number(amounts.at(i, j), format, words, "")
                        : GridContent.Cell.BLANK);
    }

    /** The reading in a sentence or two, or the question that stands in its way. */
    private String summary(Candidate candidate) {
        if (candidate.problem().isPresent()) {
            return words.name(candidate.problem().orElseThrow());
        } else if (candidate.exposure() != null) {
            return words.get(
                    "import.exposure-summary",
                    candidate.values().orElseThrow().values().size(),
                    words.format(candidate.total(), Format.SMALL_AMOUNT));
        }
        ReadTriangle read = candidate.triangle().orElseThrow();
        Axes axes = read.triangle().axes();
        String text = words.get(
                "import.summary",
                read.written(),
                axes.origin(0),
                axes.newest(),
                axes.firstAge().months(),
                axes.age(axes.ages() - 1),
                axes.origin(0).isDated() ? axes.valuationDate() : Words.UNKNOWN,
                words.format(candidate.total(), Format.SMALL_AMOUNT));
        Stream<Notice> checks =
                read.basis() == Basis.BALANCE ? Stream.empty() : DataChecks.of(read.triangle()).stream();
        Stream<Notice> notices = Stream.concat(read.remarks().stream(), checks).limit(MOST_REMARKS);
        return text + notices.map(notice -> "\n• " + words.name(notice)).collect(joining());
    }
}
