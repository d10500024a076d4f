package diagonal.io.rolling;

import diagonal.core.Lists;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.Assumption;
import diagonal.study.source.Layout;
import diagonal.study.source.Source;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells the assumptions that a later reading adds from those that the first import already stated. */
final class NewAssumptions {
    private NewAssumptions() {}

    /** A new valuation date is a new assumption, and so is a type of row that was not there before. Everything else was decided at the import. */
    static List<AssumedReading> of(ReadTriangle read, Dataset old, String file, Segment segment) {
        Source source = old.source();
        boolean redated =
                read.triangle().axes().valuationMonth() != old.imported().axes().valuationMonth();
        Set<String> typed = source != null && source.reading().layout() instanceof Layout.Rows rows
                ? rows.rowTypes().keySet()
                : Set.of();
        Predicate<Assumption> isNew = one -> source == null
                || (one.question().isOfValuationDate() && redated)
                || (one.question() == Assumption.Question.ROW_TYPE
                        && (typed.contains(one.subject()) || isOfLedger(source)));
        return Lists.map(
                Lists.filter(read.assumptions(), isNew), one -> new AssumedReading(file, one, Set.of(segment.id())));
    }

    private static boolean isOfLedger(Source source) {
        return source.reading().layout() instanceof Layout.Rows rows && rows.ledger() != null;
    }
}
