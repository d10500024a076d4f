package diagonal.cli;

import diagonal.core.Lists;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which segments --set reaches, and how the segments are converted and grouped. */
final class PortfolioOptions {
    @Option(
            names = "--where",
            paramLabel = "ATTRIBUTE=VALUE",
            description =
                    "Let --set reach only the segments with this value; name and currency count as attributes. Repeatable.")
    List<String> where = new ArrayList<>();

    @Option(names = "--currency", paramLabel = "EUR", description = "The currency of the totals.")
    @Nullable
    Money currency;

    @Option(
            names = "--rate",
            paramLabel = "GBP=1.15",
            description = "What one unit of another currency is worth in it. Repeatable.")
    Map<String, String> rates = new LinkedHashMap<>();

    @Option(
            names = "--group-by",
            split = ",",
            paramLabel = "ATTRIBUTE",
            description = "Total the segments by these attributes.")
    @Nullable
    List<String> grouping;

    /** Values of one attribute are alternatives, and every attribute must match. */
    Predicate<Segment> chosen(Study study, Answering command) {
        Map<String, Set<String>> wanted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String condition : where) {
            String[] parts = condition.split("=", 2);
            if (parts.length < 2) {
                throw command.wrongCall("--where takes ATTRIBUTE=VALUE, not '" + condition + "'");
            }
            String name =
                    parts[0].strip().equalsIgnoreCase("name") ? "name" : attribute(study, parts[0], "--where", command);
            List<String> values = study.segments().stream()
                    .map(segment -> value(segment, name))
                    .distinct()
                    .toList();
            if (values.stream().noneMatch(parts[1].strip()::equalsIgnoreCase)) {
                throw command.wrongCall("--where " + condition + ": no segment has that value. They have: "
                        + String.join("; ", values));
            }
            wanted.computeIfAbsent(name, first -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                    .add(parts[1].strip());
        }
        Predicate<Segment> matches = segment ->
                wanted.entrySet().stream().allMatch(one -> one.getValue().contains(value(segment, one.getKey())));
        if (!where.isEmpty() && study.segments().stream().noneMatch(matches)) {
            throw command.wrongCall("--where: no segment meets all the conditions");
        }
        return matches;
    }

    private static String value(Segment segment, String attribute) {
        return attribute.equals("name") && segment.attribute(attribute).isEmpty()
                ? segment.name()
                : segment.attribute(attribute);
    }

    private static String attribute(Study study, String name, String option, Answering command) {
        return Lists.first(study.attributesAndCurrency(), name.strip()::equalsIgnoreCase)
                .orElseThrow(() -> command.wrongCall(option + ": no segment has the attribute '" + name
                        + "'. There are: " + String.join(", ", study.attributesAndCurrency())));
    }

    Study applied(Study study, Answering command) {
        Study changed = currency != null
                ? study.reportingIn(currency.currency())
                : rates.isEmpty() ? study : study.reportingIn(study.exchange().currency());
        for (Map.Entry<String, String> rate : rates.entrySet()) {
            changed = withRate(changed, rate.getKey().strip().toUpperCase(Locale.ROOT), rate.getValue(), command);
        }
        return grouping == null
                ? changed
                : changed.withGrouping(Lists.map(grouping, name -> attribute(study, name, "--group-by", command)));
    }

    private static Study withRate(Study study, String code, String text, Answering command) {
        double rate = Choices.number(text);
        if (!code.matches("[A-Z]{3}") || !Range.POSITIVE.allows(rate)) {
            throw command.wrongCall(
                    "--rate takes a currency's code and a number above 0, as in GBP=1.15, not " + code + "=" + text);
        } else if (code.equals(study.currency()) && rate != 1) {
            throw command.wrongCall(
                    "--rate: the totals are in " + code + ", whose rate is 1. Name another with --currency");
        }
        return code.equals(study.currency()) ? study : study.withRate(code, rate);
    }
}
