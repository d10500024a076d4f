package diagonal.io.studyfile;

import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Origins and cells as text. */
final class StoredPeriods {
    private static final Pattern SHIFTED = Pattern.compile("(-?\\d+)-(\\d\\d)/(\\d+)");
    private static final Pattern ALIGNED = Pattern.compile("(-?\\d+)(?:([HQ-])(\\d\\d?))?");

    private StoredPeriods() {}
    /** Its label; or, for a period that does not start with the calendar's, its first month and length: 2021-04/12. */
    static String text(Origin origin) {
        return origin.startMonth() % origin.grain().months() == 0
                ? origin.label()
                : new Origin(origin.startMonth(), Grain.MONTH).label() + "/"
                        + origin.grain().months();
    }

    static Origin origin(String text) {
        Matcher match = SHIFTED.matcher(text);
        if (match.matches()) {
            return new Origin(
                    12 * Integer.parseInt(match.group(1)) + Integer.parseInt(match.group(2)) - 1,
                    Grain.ofMonths(Integer.parseInt(match.group(3))).orElseThrow());
        } else if (!match.usePattern(ALIGNED).matches()) {
            throw new IllegalArgumentException("Not a period: " + text);
        } else if (match.group(2) == null) {
            return Origin.year(Integer.parseInt(match.group(1)));
        }
        Grain grain = List.of(Grain.HALF_YEAR, Grain.QUARTER, Grain.MONTH).get("HQ-".indexOf(match.group(2)));
        return new Origin(12 * Integer.parseInt(match.group(1)), grain).plus(Integer.parseInt(match.group(3)) - 1);
    }
    /** 2004@36: the origin, and the age in months. */
    static String text(Place place) {
        return text(place.origin()) + "@" + place.age().months();
    }

    static Place place(String text) {
        int at = text.indexOf('@');
        return new Place(origin(text.substring(0, at)), new Age(Integer.parseInt(text.substring(at + 1))));
    }
}
