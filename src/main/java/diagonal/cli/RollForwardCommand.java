package diagonal.cli;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.audit.Journal;
import diagonal.exhibit.close.ChangeExhibits;
import diagonal.exhibit.close.CloseExhibits;
import diagonal.io.importing.Importer;
import diagonal.io.rolling.RememberedAnswers;
import diagonal.io.rolling.RollForward;
import diagonal.io.rolling.RollNotice;
import diagonal.io.sheet.Book;
import diagonal.study.CellChange;
import diagonal.study.Segment;
import diagonal.study.StudyEditor;
import diagonal.study.UltimateChoices;
import diagonal.study.source.SourceNotice;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Continuity;
import diagonal.valuation.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Point a study at the next close's workbook, and explain the change.")
final class RollForwardCommand extends Analysing {
    private static final int MOST_CELLS = 10;

    @Parameters(index = "0", paramLabel = "STUDY")
    Path file = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "The new workbook, or several.")
    List<Path> workbooks = new ArrayList<>();

    @Option(
            names = "--accept-differences",
            description = "Go on although a history is restated throughout or a segment is not found.")
    boolean accepting;

    @Option(names = "--no-new-segments", description = "Leave out the triangles that continue no segment.")
    boolean withoutNew;

    @Option(
            names = "--hold",
            paramLabel = "nothing|factors|run-off|ultimates",
            description = "What the origins of the last close keep from it.")
    UltimateChoices.Hold hold = UltimateChoices.Hold.NOTHING;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    StudyOptions options = new StudyOptions();

    @Override
    public void run() {
        StudyEditor editor = Journal.editor(openStudy(file));
        reading.said.severalFiles = true;
        List<Importer> importers = Lists.map(
                workbooks,
                workbook ->
                        reading.importer(workbook, book -> RememberedAnswers.forSuccessor(editor.study(), book), this));
        reading.said.requireEveryName(this);
        RollForward roll = RollForward.through(
                        Valuation.of(editor.study()),
                        importers,
                        Optional.of(file.toAbsolutePath()),
                        editor.stamp(),
                        Progress.IGNORED)
                .holding(hold);
        if (!roll.faults().isEmpty() || (!roll.doubts().isEmpty() && !accepting)) {
            throw new BadInput(refusal(roll, Lists.map(importers, Importer::book)));
        }
        editor.apply("close.roll", null, old -> withoutNew ? roll.without(roll.added()) : roll.rolled());
        Valuation valuation = Valuation.of(options.apply(editor.study(), this));
        warn(roll.doubts());
        warn(Lists.filter(roll.notices(), notice -> notice.kind() != SourceNotice.READING_ASSUMED));
        Continuity continuity = new Continuity(valuation);
        for (Segment segment : valuation.study().segments()) {
            List<Notice> findings = continuity.findings(segment);
            findings.forEach(finding -> warn(words().get("notice.in-segment", segment.name(), finding)));
        }
        CloseExhibits portfolio = new CloseExhibits(words(), Portfolio.of(valuation, Progress.IGNORED));
        ChangeExhibits change = new ChangeExhibits(words(), Portfolio.of(valuation, Progress.IGNORED));
        answer(valuation, options.describe(this, valuation), () -> {
            List<Exhibit> closing = List.of(
                    portfolio.portfolio(), change.steps(null), change.experienceBySegment(), portfolio.restated());
            return Lists.concat(closing, options.exhibits(words(), valuation));
        });
    }

    private String refusal(RollForward roll, List<Book> books) {
        String names = books.stream().map(Book::name).collect(joining(", "));
        List<String> lines = new ArrayList<>(List.of(words().name(RollNotice.DOES_NOT_CONTINUE.with(names))));
        roll.differences().forEach(difference -> lines.add("- " + words().name(difference)));
        roll.cells().stream().limit(MOST_CELLS).forEach(cell -> lines.add("  " + was(cell)));
        if (roll.faults().isEmpty()) {
            lines.add(words().get("close.accept-option"));
        }
        return lines.stream().map(Terminal::plain).collect(joining(System.lineSeparator()));
    }

    private String was(CellChange cell) {
        return words().get("close.cell-was", cell.segment(), cell.data(), cell.where(), cell.before(), cell.after());
    }
}
