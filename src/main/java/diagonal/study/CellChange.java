package diagonal.study;

import diagonal.core.triangle.Measure;

/**
 * An imported amount that changed.
 *
 * @param data a measure or a kind of exposure
 * @param where a place in a triangle or an origin of an exposure
 * @param before NaN where the cell was empty, and likewise after
 */
public record CellChange(String segment, Enum<?> data, Object where, double before, double after) {
    public static CellChange of(Segment segment, Measure measure, Dataset.Change cell) {
        return new CellChange(segment.name(), measure, cell.place(), cell.before(), cell.after());
    }
}
