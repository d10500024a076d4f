package diagonal.ui.control;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.FRENCH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.exhibit.Language;
import diagonal.exhibit.Words;
import diagonal.study.setting.Range;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class EntryTest {
    @Test
    void thousandsPartedBySpacesAreOneItem() {
        Entry entry = new Entry(FRENCH);

        assertEquals(List.of("500000", "1250000"), entry.items("500 000; 1 250 000", 1));
        assertEquals(List.of("500000"), entry.items("500 000", 1));
        assertEquals(List.of("100", "250"), entry.items("100 250", 1));
    }

    @Test
    void aLonePointIsADecimalUnlessItPartsThousandsThere() {
        ToDoubleFunction<Words> rate = words -> new Entry(words).number("1.155", Range.POSITIVE);

        assertEquals(
                Doubles.of(1.155, 1.155, 1155),
                Doubles.of(List.of(ENGLISH, FRENCH, new Words(Language.ENGLISH, Locale.GERMANY)), rate));
    }
}
