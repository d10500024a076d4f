package diagonal.io.workbook;

import java.util.Set;

/**
 * How a cell looks. A workbook holds a limited number of styles, so each is made once, by {@link StyleSheet#add}.
 *
 * @param pattern its number format; empty for text
 */
public record Style(int index, Font font, String pattern, Set<Trait> traits, int fill) {
    public static final int NO_FILL = -1;

    public record Font(int points, int rgb, boolean bold, boolean italic, boolean underlined) {}

    public enum Trait {
        RIGHT,
        INDENTED,
        WRAPPED,
        MIDDLE,
        RULED,
        /** A text that starts like a formula stays a text, even when it is edited. */
        QUOTED
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
