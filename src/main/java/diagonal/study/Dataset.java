package diagonal.study;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.study.source.Source;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A triangle as it was imported and as it stands after the analyst's edits.
 *
 * @param basis how the source states its amounts; both triangles hold cumulative amounts or balances
 * @param source null for a pasted or typed triangle
 */
@RecordBuilder
public record Dataset(
        Triangle imported,
        Triangle current,
        Basis basis,
        Map<Place, String> notes,
        @Nullable Source source) implements DatasetBuilder.With {
    /** A difference this small beside its row's cumulative amount is the rounding of a sum. */
    private static final double ROUNDING = 1e-13;

    /** @param before NaN where the cell was empty, and likewise after */
    public record Change(Place place, double before, double after) {}

    public Dataset {
        notes = Maps.sorted(notes);
        if (!imported.axes().equals(current.axes())) {
            throw new IllegalArgumentException("Edits keep the shape of a triangle");
        }
    }

    public static Dataset of(Triangle triangle, Basis basis, @Nullable Source source) {
        return new Dataset(triangle, triangle, basis, Map.of(), source);
    }

    public Dataset editing(int i, int j, Basis view, double amount) {
        return withCurrent(current.with(i, j, view, amount));
    }

    public boolean isEdited(int i, int j, Basis view) {
        return differ(imported.at(i, j, view), current.at(i, j, view), current.at(i, j));
    }

    /** In the terms of the source; NaN where there is none. */
    public double amountAt(Place place) {
        return amount(current, place, basis);
    }

    /** The edits, in the terms of the source: as if the analyst had typed them into the file. */
    public List<Change> edits() {
        return imported.equals(current) ? List.of() : changes(imported, current, basis);
    }

    /** The cells in which two triangles differ, joined by origin and age. */
    public static List<Change> changes(Triangle before, Triangle after, Basis view) {
        SortedMap<Place, Change> changes = new TreeMap<>();
        for (Triangle side : List.of(before, after)) {
            for (int i = 0; i < side.origins(); i++) {
                for (int j = 0; j < side.ages(); j++) {
                    Place place = side.axes().place(i, j);
                    if (side.has(i, j)
                            && differ(amount(before, place, view), amount(after, place, view), side.at(i, j))) {
                        changes.put(place, new Change(place, amount(before, place, view), amount(after, place, view)));
                    }
                }
            }
        }
        return List.copyOf(changes.values());
    }

    /** The imported cells that a later triangle states differently. Its new diagonals and the origins it has dropped do not count. */
    public List<Change> restatedIn(Triangle later) {
        if (ShortDiagonals.columnsOf(imported).isPresent()
                || ShortDiagonals.columnsOf(later).isPresent()) {
            return Dataset.of(ShortDiagonals.settled(imported), basis, null).restatedIn(ShortDiagonals.settled(later));
        }
        Axes known = imported.axes();
        Predicate<Place> wasDue =
                place -> place.origin().startMonth() + place.age().months() <= known.valuationMonth()
                        && known.column(place.age()) >= 0;
        Predicate<Place> isKept = place -> later.axes().row(place.origin()) >= 0;
        return Lists.filter(
                changes(imported, later, basis),
                cell -> Double.isNaN(cell.before()) ? wasDue.test(cell.place()) : isKept.test(cell.place()));
    }

    private static double amount(Triangle triangle, Place place, Basis view) {
        return Double.isNaN(triangle.at(place))
                ? Double.NaN
                : triangle.at(
                        triangle.axes().row(place.origin()), triangle.axes().column(place.age()), view);
    }

    private static boolean differ(double one, double other, double scale) {
        return Double.isNaN(one) != Double.isNaN(other) || Math.abs(one - other) > ROUNDING * Math.abs(scale);
    }

    /** The source's new amounts, with the edits typed in again wherever their cells still exist. */
    public Dataset refreshed(Dataset fresh) {
        boolean byIncrements = Stream.of(this, fresh)
                .anyMatch(data -> data.basis == Basis.INCREMENTAL
                        || (data.source != null && data.source.reading().basis() == Basis.INCREMENTAL));
        if (byIncrements
                && Stream.of(this, fresh)
                        .anyMatch(
                                data -> ShortDiagonals.columnsOf(data.imported).isPresent())) {
            return carryingEdits(fresh);
        }
        Triangle edited = fresh.imported;
        for (Change edit : edits()) {
            int i = edited.axes().row(edit.place().origin());
            int j = edited.axes().column(edit.place().age());
            boolean hasBase = basis != Basis.INCREMENTAL || j == 0 || (i >= 0 && j > 0 && edited.has(i, j - 1));
            if (i >= 0 && j >= 0 && edited.axes().isPast(i, j) && hasBase && !Double.isNaN(edit.after())) {
                edited = edited.with(i, j, basis, edit.after());
            }
        }
        return new Dataset(fresh.imported, edited, fresh.basis, notes, fresh.source);
    }

    /** A short diagonal's holes leave no increments, so what the edits have added to each origin by each date goes on. */
    private Dataset carryingEdits(Dataset fresh) {
        Axes axes = fresh.imported.axes();
        Axes known = imported.axes();
        Triangle edited = Triangle.cumulative(axes, (i, j) -> {
            int row = known.row(axes.origin(i));
            int last = row < 0
                    ? -1
                    : IntStream.range(0, known.ages())
                            .filter(k -> imported.has(row, k) && known.month(row, k) <= axes.month(i, j))
                            .max()
                            .orElse(-1);
            return fresh.imported.at(i, j) + (last < 0 ? 0 : current.at(row, last) - imported.at(row, last));
        });
        return new Dataset(fresh.imported, edited, fresh.basis, notes, fresh.source);
    }
}
