package diagonal.io.importing.grid;

import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Triangles of loss ratios, as reinsurers publish them. Reserves need them times their premiums. */
public final class LossRatios {
    /** Typical figures above the first are in percent, and above the second they are amounts after all. */
    private static final double MOST_AS_FRACTION = 3;

    private static final double MOST_IN_PERCENT = 200;

    private LossRatios() {}

    /** By their title or the corner of their table, or as percentages where the sheet has no other block. */
    public static boolean areIn(Sheet sheet, CellRange range, String title, BooleanSupplier alone) {
        Stream<String> corner = IntStream.rangeClosed(1, Captions.REACH)
                .mapToObj(back -> sheet.text(range.top() - 1, range.left() - back));
        boolean said = Vocabulary.says(title, Term.LOSS_RATIO)
                || (Vocabulary.read(title).measure().isEmpty()
                        && corner.anyMatch(text -> Vocabulary.says(text, Term.LOSS_RATIO)));
        return (said || (NumberText.isPercentage(sheet.at(range.top(), range.left())) && alone.getAsBoolean()))
                && typical(sheet, range) < MOST_IN_PERCENT;
    }

    private static double typical(Sheet sheet, CellRange range) {
        IntStream rows = IntStream.rangeClosed(range.top(), Math.min(range.bottom(), sheet.height()));
        return new Median()
                .evaluate(rows.boxed()
                        .flatMapToDouble(row -> IntStream.rangeClosed(
                                        range.left(), Math.min(range.right(), sheet.width()))
                                .mapToDouble(column -> Math.abs(NumberText.either(sheet.at(row, column)))))
                        .filter(size -> size > 0)
                        .toArray());
    }

    /** With the premiums on the block's own rows, earned before written, or else with the only ones on the sheet. Failing that, as fractions. */
    public static ReadTriangle inAmounts(
            Sheet sheet,
            Reading reading,
            ReadTriangle read,
            List<Reading> premiums,
            Function<Reading, Result<Exposure>> reader) {
        CellRange range = reading.layout().range();
        Triangle written = read.triangle();
        double unit = typical(sheet, range) > MOST_AS_FRACTION ? 100 : 1;
        Triangle ratios = Triangle.cumulative(written.axes(), (i, j) -> written.at(i, j) / unit);

        Predicate<Reading> beside = one -> one.layout().range().top() == range.top()
                || (reading.layout() instanceof Layout.Block block
                        && block.originsAcross()
                        && one.layout().range().left() == range.left());
        Optional<Reading> own = premiums.stream()
                .filter(one -> premiums.size() == 1 || beside.test(one))
                .min(Comparator.comparing(one -> Vocabulary.read(one.title()).rank()));
        return own.flatMap(one -> reader.apply(one)
                        .flatMap(premium -> times(ratios, premium))
                        .toOptional())
                .map(amounts -> read.with(amounts, List.of()))
                .orElseGet(() -> read.with(ratios, List.of(ImportNotice.RATIOS_WITHOUT_PREMIUM.with())));
    }

    public static Result<Triangle> times(Triangle ratios, Exposure premium) {
        return premium.along(ratios.axes())
                .map(premiums -> Triangle.cumulative(ratios.axes(), (i, j) -> ratios.at(i, j) * premiums.get(i)));
    }
}
