package diagonal.io.importing.grid;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.assembly.TriangleAssembly;
import diagonal.io.importing.decision.BasisDetector;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Captions;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Assumption;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.List;

/** Reads a rectangular block of amounts as a triangle. */
public final class GridReader {
    private GridReader() {}

    /** @param names of the sheet and the file, which may tell the basis when no title does */
    public static Result<ReadTriangle> read(Sheet sheet, Layout.Block block, Reading reading, List<String> names) {
        // "Incremental" over a whole sheet is said of its payments, so only their own title makes case reserves
        // movements.
        boolean balance = reading.measure().isBalance();
        List<String> captions = Captions.above(sheet, block.range());
        return BlockEntries.of(sheet, block, reading)
                .flatMap(entries -> TriangleAssembly.assemble(sheet, reading, entries))
                .flatMap(written -> {
                    Decision<Basis> basis = new BasisDetector(reading.measure())
                            .stated(reading.basis() == Basis.BALANCE && !balance ? null : reading.basis())
                            .worded(
                                    balance ? List.of(reading.title()) : List.of(),
                                    balance ? List.of() : Lists.concat(captions, names))
                            .shaped(List.of(written.triangle()))
                            .decide();
                    if (basis.isUndecided()) {
                        return Result.failure(ImportNotice.ASK_BASIS.with());
                    }
                    return written.read(reading.measure(), basis.taken())
                            .map(read -> read.assuming(basis.assumptions((taken, rival) ->
                                    Assumption.of(Assumption.Question.BLOCK_BASIS, reading.address(), taken, rival))));
                });
    }
}
