package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.ReadingExhibits;
import diagonal.io.importing.TableImporter;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.importing.text.Places;
import diagonal.study.source.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Show how a file is read: its columns, its triangles and their chain-ladder reserves.")
final class InspectCommand extends Answering {
    /** Of more triangles than this, only the first is printed in full. */
    private static final int MOST_PRINTED = 4;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    public void run() {
        ReadingOptions.Found found = reading.find(file, this);
        if (found.triangles().isEmpty()) {
            need(Result.failure(found.importer().whyNothing()));
        } else if (found.triangles().stream().noneMatch(Candidate::isPromising)) {
            Candidate first = found.triangles().get(0);
            need(Places.located(found.book(), first.reading(), first.triangle()));
        }
        for (Candidate block : found.triangles()) {
            List<Notice> notices = block.triangle().notices(ReadTriangle::remarks);
            warn(Lists.map(
                    notices,
                    notice -> ImportNotice.AT_PLACE.with(Places.where(found.book(), block.reading()), notice)));
        }
        warn(found.importer().unused());
        ImportPlan.assumptions(reading.taken(found))
                .forEach(assumption -> assume(found.book().name(), assumption));
        List<TablePlan> tables = Lists.map(found.importer().tables(), TableImporter::plan);
        Json json = new Json()
                .put("triangles", Lists.map(found.triangles(), InspectCommand::describe))
                .put("tables", Lists.map(tables, plan -> describe(plan, found.all())));
        answer(json, () -> exhibits(found, tables));
    }

    private static String name(Candidate block) {
        return block.reading().title().isEmpty()
                ? block.segment()
                : block.reading().title();
    }

    private static Json describe(Candidate block) {
        Reading read = block.reading();
        Result<Axes> axes = block.triangle().map(one -> one.triangle().axes());
        return new Json()
                .put("name", name(block))
                .put("sheet", read.sheet())
                .put("range", read.layout().range().toString())
                .put("origins", axes.map(Axes::origins))
                .put("basis", block.triangle().map(one -> Codes.of(one.basis())))
                .put("latestTotal", block.total())
                .put("measure", Codes.of(read.measure()))
                .put("ages", axes.map(InspectCommand::months))
                .put("segment", block.segment())
                .put("taken", block.selected())
                .put("chainLadderReserve", block.chainLadderReserve());
    }

    private static Json describe(TablePlan plan, List<Candidate> candidates) {
        List<Json> columns = Lists.map(
                plan.columns().all(),
                column -> new Json()
                        .put("heading", column.heading())
                        .put("role", Codes.of(plan.roleOf(column)))
                        .put(
                                "basis",
                                ReadingExhibits.writtenAs(plan, column, candidates)
                                        .<Object>map(Codes::of)
                                        .orElse(Double.NaN)));
        List<Json> rows = new ArrayList<>();
        plan.rowTypes()
                .forEach(types -> types.meanings()
                        .forEach((value, role) -> rows.add(new Json()
                                .put("heading", types.column().heading())
                                .put("value", value)
                                .put("role", Codes.of(role)))));
        return new Json()
                .put("sheet", plan.columns().sheet().name())
                .put("range", plan.columns().range().toString())
                .put("layout", plan.ledger() ? "ledger" : "long-table")
                .put("columns", columns)
                .put("rowTypes", rows);
    }

    private List<Exhibit> exhibits(ReadingOptions.Found found, List<TablePlan> tables) {
        ReadingExhibits shown = new ReadingExhibits(words());
        List<Exhibit> exhibits = new ArrayList<>();
        for (TablePlan plan : tables) {
            exhibits.add(shown.columns(plan, found.all()));
            exhibits.addAll(Lists.map(plan.rowTypes(), shown::rowTypes));
        }
        exhibits.add(list(found));
        found.triangles().stream()
                .limit(found.triangles().size() > MOST_PRINTED ? 1 : MOST_PRINTED)
                .forEach(block -> block.triangle().ifSucceeded(read -> exhibits.add(shown.triangle(block, read))));
        return exhibits;
    }

    private Table list(ReadingOptions.Found found) {
        Table.Builder table = Table.titled(found.book().name())
                .note(found.triangles().size() > MOST_PRINTED ? words().get("cli.first-triangle") : "")
                .headings(words(), "import.title", "import.sheet", "term.range", "import.measure", "term.basis")
                .headings(words(), "series.origins", "import.valuation", "import.latest-total", "import.chain-ladder");
        for (Candidate block : found.triangles()) {
            Function<Function<ReadTriangle, String>, Datum> text =
                    wording -> Datum.of(block.triangle().map(wording).orElse(Words.UNKNOWN));
            table.row(
                    name(block),
                    Datum.of(block.reading().sheet()),
                    Datum.of(block.reading().layout().range().toString()),
                    Datum.of(words().name(block.reading().measure())),
                    text.apply(read -> words().name(read.written())),
                    text.apply(read -> origins(read.triangle().axes())),
                    text.apply(read -> valuationDate(read.triangle().axes())),
                    Datum.amount(block.total()),
                    Datum.amount(block.chainLadderReserve().orElse(Double.NaN)));
        }
        return table.build();
    }

    private String origins(Axes axes) {
        return words().get("check.range", axes.origin(0), axes.newest());
    }

    private String valuationDate(Axes axes) {
        return axes.origin(0).isDated() ? words().name(axes.valuationDate()) : Words.UNKNOWN;
    }

    private static List<Integer> months(Axes axes) {
        return Lists.tabulate(axes.ages(), j -> axes.age(j).months());
    }
}
