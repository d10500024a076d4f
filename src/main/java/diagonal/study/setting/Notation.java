package diagonal.study.setting;

import java.util.List;

/** How values are put into text in one place: a form, the journal or the command line. */
public interface Notation {
    String number(double value, Range range);

    /** Anything but a number. */
    String name(Object value);

    /** A whole number that may have a name, as line 5 or segment 2 has. */
    String numbered(String family, int number);

    String list(List<String> items);

    /** Where text is also taken in. Each method throws, in that place's own way, on what it cannot take. */
    interface Reading {
        double number(String text, Range range);

        <T> T named(Class<T> type, String text);

        List<String> items(String text, int fewest);

        /** For an item that lacks its colon, or repeats a key. */
        RuntimeException notAPair(String item);
    }
}
