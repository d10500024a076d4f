package diagonal.ui.page;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.study.Study;
import diagonal.study.setting.Range;
import diagonal.study.setting.Setting;
import diagonal.study.setting.StudySettings;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The exchange rates of a study's other currencies, in one text. A currency that has no rate yet is there, waiting for one. */
public record RateField(Form form, Session session, Setting<Study, Map<String, Double>> setting) {
    public void add() {
        form.text(setting.label(), session.study().at(this::text, this::edited), true)
                .when(() -> !session.study().get().foreignCurrencies().isEmpty());
    }

    private String text(Study study) {
        return study.foreignCurrencies().stream()
                .map(code -> code + ": "
                        + Optional.ofNullable(setting.get(study).get(code))
                                .map(form.words()::exact)
                                .orElse(""))
                .collect(joining("; "));
    }

    /** The totals' currency is fixed with them, so that they keep their meaning. */
    private Study edited(Study study, String text) {
        List<String> codes = study.foreignCurrencies();
        Map<String, Double> rates = new HashMap<>();
        for (String pair : Lists.filter(List.of(text.split(";", -1)), part -> !part.isBlank())) {
            String[] parts = pair.split("[:=]", 2);
            // With one other currency, its rate alone will do.
            boolean bare = parts.length == 1 && codes.size() == 1;
            String code = bare ? codes.get(0) : parts[0].strip().toUpperCase(Locale.ROOT);
            if (!codes.contains(code) || (parts.length == 1 && !bare)) {
                throw new Refusal(form.words().get("entry.rate", pair.strip(), String.join(", ", codes)));
            }
            if (!parts[parts.length - 1].isBlank()) {
                rates.put(code, new Entry(form.words()).number(parts[parts.length - 1], Range.POSITIVE));
            }
        }
        return setting.set(StudySettings.CURRENCY.set(study, study.currency()), rates);
    }
}
