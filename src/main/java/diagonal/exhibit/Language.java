package diagonal.exhibit;

import java.util.Locale;

public enum Language {
    ENGLISH(Locale.UK),
    FRENCH(Locale.FRANCE);

    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    public static Language of(Locale locale) {
        return locale.getLanguage().equals("fr") ? FRENCH : ENGLISH;
    }

    public Locale locale() {
        return locale;
    }
}
