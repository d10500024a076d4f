package diagonal.io.importing.assembly;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import diagonal.study.source.Assumption;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a triangle with their labels understood, before their amounts are read. Blocks and long tables both
 * come to this.
 *
 * @param counted the ages were only counted 1, 2, 3, so a valuation date in mid-period can shift them
 * @param stub the true date of the last entries, which are put at the end of their step
 * @param uneven the dates do not come at every step, so only those a whole longer step apart can be kept
 */
public record Entries(
        List<Entry> all,
        Grain step,
        boolean counted,
        List<Notice> notices,
        @Nullable LocalDate stub,
        boolean uneven) {
    public record Entry(Origin origin, int age, @Nullable Object cell, Cells source, int row, int column) {
        public String address() {
            return source.address(row, column);
        }

        public int month() {
            return origin.startMonth() + age;
        }

        /** Zeros fill the future of many a sheet, so only another figure shows that a date has been reached. */
        boolean showsLife() {
            return Math.abs(NumberText.either(cell)) > 0;
        }
    }

    /** The labels of one axis: either ages or the dates of observation. */
    public record Development(List<AgeLabel> ages, List<PeriodLabel> dates) {}

    /** Where the cell of an origin label and a development label stands. */
    public record Position(int origin, int development, int row, int column) {}

    public static Result<Entries> of(
            Cells cells,
            List<Origin> labelled,
            Development development,
            List<Position> positions,
            Reading reading,
            List<Notice> notices) {
        List<Origin> origins = inFinancialYears(renumbered(labelled, reading.firstOrigin()), reading.yearStart());
        return development.dates().isEmpty()
                ? byAge(cells, origins, development.ages(), positions, reading, notices)
                : byDate(cells, origins, development.dates(), positions, reading, notices);
    }

    /** A year's label names the calendar year in which it starts. Shorter origins are gathered into financial years later. */
    private static List<Origin> inFinancialYears(List<Origin> origins, @Nullable Integer yearStart) {
        return Lists.map(
                origins,
                origin -> yearStart != null && origin.grain() == Grain.YEAR && origin.startMonth() % 12 == 0
                        ? new Origin(origin.startMonth() + yearStart - 1, Grain.YEAR)
                        : origin);
    }

    /**
     * A label such as "2025 YTD" says that the last diagonal is short, and only the analyst knows its date.
     *
     * @param labels the texts of the origins and of the dates
     */
    public Result<Entries> datedIfPartYear(List<String> labels, Reading reading) {
        Optional<String> partYear = Lists.first(labels, label -> Vocabulary.says(label, Term.YEAR_TO_DATE));
        LocalDate date = reading.valuation();
        if (partYear.isEmpty()) {
            return Result.success(this);
        }
        return date == null
                ? Result.failure(ImportNotice.ASK_PART_YEAR.with(partYear.orElseThrow()))
                : Result.success(new Entries(all, step, counted, notices, date, uneven));
    }

    private static List<Origin> renumbered(List<Origin> origins, @Nullable Origin first) {
        Origin oldest = Collections.min(origins);
        if (first == null) {
            return origins;
        }
        int months = oldest.grain().months();
        return Lists.map(origins, origin -> first.plus((origin.startMonth() - oldest.startMonth()) / months));
    }

    private static Result<Entries> byAge(
            Cells cells,
            List<Origin> origins,
            List<AgeLabel> labels,
            List<Position> positions,
            Reading reading,
            List<Notice> notices) {
        Grain period = requireNonNullElse(reading.step(), staircaseStep(cells, origins, labels, positions));
        Optional<AgeLabel.Ages> resolved = AgeLabel.ages(labels, period);
        if (resolved.isEmpty()) {
            return Result.failure(ImportNotice.BAD_AGES.with(labels.stream()
                    .limit(8)
                    .map(label -> Cells.textOf(label.number()))
                    .collect(joining(", "))));
        }
        AgeLabel.Ages ages = resolved.orElseThrow();
        Grain step = requireNonNullElse(reading.step(), ages.step());
        if (reading.step() == null && step == period && step != origins.get(0).grain() && ages.counted()) {
            notices.add(Assumption.of(
                            Assumption.Question.STEP, "", step, origins.get(0).grain())
                    .notice());
        }
        int youngest = ages.months().stream().min(Integer::compare).orElseThrow();
        Age stated = reading.firstAge();
        int first = stated != null ? stated.months() : step == ages.step() ? youngest : step.months();
        List<Entry> entries = new ArrayList<>();
        for (Position at : positions) {
            int steps = (ages.months().get(at.development()) - youngest)
                    / ages.step().months();
            int age = first + steps * step.months();
            Object cell = cells.at(at.row(), at.column());
            entries.add(new Entry(origins.get(at.origin()), age, cell, cells, at.row(), at.column()));
        }
        boolean uneven = step == Grain.MONTH
                && ages.step() == step
                && ages.months().size() > 2
                && ages.months().stream().allMatch(months -> months % 2 == 0);
        return Result.success(new Entries(entries, step, ages.counted() && stated == null, notices, null, uneven));
    }

    /** Where each origin has four more periods than the next, yearly origins develop by quarter. */
    private static Grain staircaseStep(
            Cells cells, List<Origin> origins, List<AgeLabel> labels, List<Position> positions) {
        SortedMap<Origin, Double> reach = new TreeMap<>();
        for (Position at : positions) {
            if (NumberText.isNumber(cells.at(at.row(), at.column()))) {
                reach.merge(
                        origins.get(at.origin()), labels.get(at.development()).number(), Math::max);
            }
        }
        List<Double> reaches = List.copyOf(reach.values());
        double[] drops = IntStream.range(1, reaches.size())
                .mapToDouble(k -> reaches.get(k - 1) - reaches.get(k))
                .filter(drop -> drop != 0)
                .toArray();
        Grain grain = origins.get(0).grain();
        double drop = new Median().evaluate(drops);
        boolean steady = drops.length >= 2
                && 3 * Arrays.stream(drops).filter(one -> one == drop).count() > 2L * drops.length;
        return steady && drop > 1 && grain.months() % drop == 0
                ? Grain.ofMonths((int) (grain.months() / drop)).orElse(grain)
                : grain;
    }

    private static Result<Entries> byDate(
            Cells cells,
            List<Origin> origins,
            List<PeriodLabel> labels,
            List<Position> positions,
            Reading reading,
            List<Notice> notices) {
        Optional<Origin> whole = PeriodLabel.beforeStub(labels);
        if (whole.isPresent()) {
            int end = whole.orElseThrow().endMonth();
            Predicate<Position> early = at -> labels.get(at.development()).month() < end;
            Position stub = Lists.first(positions, early.negate()).orElseThrow();
            LocalDate valuation = reading.valuation();
            List<PeriodLabel> regular = Lists.map(
                    labels,
                    label -> label.month() < end
                            ? label
                            : labels.get(
                                    Lists.first(positions, early).orElseThrow().development()));
            Result<Entries> columns = byDate(cells, origins, regular, Lists.filter(positions, early), reading, notices);
            if (valuation == null || Axes.monthAfter(valuation) > end) {
                LocalDate date = Axes.dayBefore(labels.get(stub.development()).month() + 1);
                List<Entry> last = Lists.map(
                        Lists.filter(positions, early.negate()),
                        at -> new Entry(
                                origins.get(at.origin()),
                                whole.orElseThrow().plus(1).endMonth()
                                        - origins.get(at.origin()).startMonth(),
                                cells.at(at.row(), at.column()),
                                cells,
                                at.row(),
                                at.column()));
                return columns.map(known ->
                        new Entries(Lists.concat(known.all(), last), known.step(), false, notices, date, false));
            }
            notices.add(ImportNotice.FUTURE_IGNORED.with(
                    Lists.filter(positions, early.negate().and(at -> cells.at(at.row(), at.column()) != null))
                            .size(),
                    valuation));
            return columns;
        }
        boolean uneven = labels.size() > 2
                && !PeriodLabel.areClose(labels)
                && labels.stream().allMatch(label -> label.form() == PeriodLabel.Form.MONTH);
        Optional<List<Origin>> periods = uneven
                ? Optional.of(Lists.map(
                        labels, label -> new Origin(label.month() - (label.day() == 1 ? 1 : 0), Grain.MONTH)))
                : PeriodLabel.periods(labels);
        if (periods.isEmpty()) {
            return Result.failure(ImportNotice.BAD_AGES.with(
                    cells.address(positions.get(0).row(), positions.get(0).column())));
        }
        List<Origin> dates = periods.orElseThrow();
        Grain step = dates.get(0).grain();
        List<Entry> entries = new ArrayList<>();
        for (Position at : positions) {
            Origin origin = origins.get(at.origin());
            Entry entry = new Entry(
                    origin,
                    dates.get(at.development()).endMonth() - origin.startMonth(),
                    cells.at(at.row(), at.column()),
                    cells,
                    at.row(),
                    at.column());
            if (entry.age() > 0) {
                entries.add(entry);
            } else if (entry.showsLife()) {
                return Result.failure(ImportNotice.BEFORE_ORIGIN.with(entry.address(), origin));
            }
        }
        return Result.success(new Entries(entries, step, false, notices, null, uneven));
    }
}
