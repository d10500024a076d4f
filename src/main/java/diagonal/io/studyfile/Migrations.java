package diagonal.io.studyfile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diagonal.core.triangle.Axes;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Brings the JSON of an earlier format up to date, one format at a time. A step knows only the JSON of its two formats,
 * and is never changed once they are released. Every format has a step, which is empty if it only adds settings: their declarations say what earlier studies take.
 */
final class Migrations {
    /** The first leads from format 1 to format 2. */
    static final List<Consumer<ObjectNode>> STEPS = List.of(Migrations::toFormat2, Migrations::toFormat3);

    private Migrations() {}
    /** Each stored close is a whole study, of the same format as the one that holds it. */
    static void apply(List<Consumer<ObjectNode>> steps, ObjectNode study, int format) {
        for (JsonNode close : study.path("history").path("closes")) {
            if (close.path("study") instanceof ObjectNode earlier) {
                apply(steps, earlier, format);
            }
        }
        steps.subList(format - 1, steps.size()).forEach(step -> step.accept(study));
    }

    /** Every key of format 1 stays where it was. */
    private static void toFormat2(ObjectNode study) {
        study.putArray("linkedFiles");
        study.at("/history/signOffs").forEach(signed -> bookNothingElse(signed.path("results")));
        study.at("/history/closes").forEach(close -> close.path("results").forEach(Migrations::bookNothingElse));
        for (JsonNode segment : study.path("segments")) {
            for (JsonNode found : segment.findParents("rangeChosen")) {
                ObjectNode source = (ObjectNode) found;
                source.putNull("ledger")
                        .putNull("originGrain")
                        .put("lossRatios", false)
                        .put("shortDiagonal", false)
                        .putNull("control")
                        .putArray("addedOver");
            }
            for (JsonNode factors : segment.path("factors")) {
                if (factors.path("fittedTail") instanceof ObjectNode curve) {
                    curve.put("hundredYears", false);
                }
            }
            if (segment.path("ultimates") instanceof ObjectNode ultimates) {
                ultimates.putNull("typedFirstAge").putNull("typedStep");
                if (ultimates.path("pattern").asText().equals("typed")) {
                    datePattern(segment, ultimates);
                }
            }
        }
    }
    /**
     * Format 1 did not say which ages a typed pattern was for. Where development is aggregated, it is taken to be for the
     * data's own periods if its length is nearer to their number than to the number of aggregated ones.
     */
    private static void datePattern(JsonNode segment, ObjectNode ultimates) {
        Map<String, Integer> months = Map.of("month", 1, "quarter", 3, "half-year", 6, "year", 12);
        JsonNode data = segment.path("triangles").elements().next();
        String own = data.path("step").asText();
        String aggregated = segment.path("developmentBy").asText(own);
        int step = months.getOrDefault(aggregated, 12);
        double merged = (double) step / months.getOrDefault(own, 12);
        boolean ownAges = merged == 1
                || ultimates.path("typedPattern").size() >= data.path("ages").asInt() / Math.sqrt(merged);
        // Aggregated ages are counted back from the valuation date.
        int valuation = Axes.monthAfter(LocalDate.parse(data.path("valuation").asText()));
        int start = segment.path("originsBy").isNull()
                ? StoredPeriods.origin(data.at("/rows/0/origin").asText()).startMonth()
                : 0;
        ultimates.put("typedStep", ownAges ? own : aggregated);
        ultimates.put(
                "typedFirstAge",
                ownAges ? data.path("firstAge").asInt() : Math.floorMod(valuation - start - 1, step) + 1);
    }

    /** Format 1 booked the reserve and its load alone. */
    private static void bookNothingElse(JsonNode stored) {
        if (stored instanceof ObjectNode results && results.path("figures") instanceof ObjectNode figures) {
            results.putObject("estimates");
            results.putObject("netEstimates");
            List.of("unearned", "adjustments", "handling", "ceded", "margin", "ceded-value", "ceded-risk-adjustment")
                    .forEach(item -> figures.put(item, 0.0));
            Optional.ofNullable(figures.get("reserve")).ifPresent(reserve -> figures.set("net", reserve));
        }
    }

    /** Format 2 recorded no assumptions, and left the types of a ledger's rows to be found again at each reading. */
    private static void toFormat3(ObjectNode study) {
        study.putArray("assumedReadings");
        for (JsonNode segment : study.path("segments")) {
            for (JsonNode source : segment.findParents("rangeChosen")) {
                ((ObjectNode) source)
                        .putNull("yearStart")
                        .putNull("monthFirst")
                        .put("numberedPeriods", false)
                        .putObject("rowTypes");
            }
        }
    }
}
