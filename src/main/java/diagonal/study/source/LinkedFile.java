package diagonal.study.source;

import diagonal.core.Code;
import diagonal.core.Maps;
import java.util.Map;

/** Where a series, a curve or a listing was read, so that it can be read again.
 *
 * @param name of the series, or the label of the curve
 * @param columns for a listing, the heading of each of its roles
 */
public record LinkedFile(Kind kind, String name, String file, Map<String, String> columns) {
    public enum Kind {
        @Code("series")
        SERIES,
        @Code("wage-index")
        WAGE_INDEX,
        @Code("curve")
        CURVE,
        @Code("listing")
        LISTING
    }

    public LinkedFile {
        columns = Maps.sorted(columns);
    }

    /** A study has many series, and one of each other kind. */
    public boolean isFor(Kind other, String otherName) {
        return kind == other && (kind != Kind.SERIES || name.equals(otherName));
    }
}
