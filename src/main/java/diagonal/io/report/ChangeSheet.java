package diagonal.io.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.exhibit.Format;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.ChangeExhibits;
import diagonal.io.report.Styles.Look;
import diagonal.study.Segment;
import diagonal.valuation.close.SinceClose.Explained;
import diagonal.valuation.close.Stage;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.close.Waterfall.Cause;
import diagonal.valuation.portfolio.PortfolioChange;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of change. Where the report has a sheet of stages, each step is a formula on them; the steps' sum is always
 * one, checked against the closing figure.
 *
 * @param links of today's segments, which the change's parts start with
 */
record ChangeSheet(
        ReportSheet sheet, @Nullable ReportSheet stageSheet, PortfolioChange change, List<SegmentLinks> links) {
    void write() {
        ChangeExhibits exhibits = new ChangeExhibits(sheet.words(), change.portfolio());
        change.figures().forEach(this::steps);
        sheet.exhibits(
                exhibits.experienceBySegment(),
                exhibits.chart(null, Explained.RESERVE),
                exhibits.chart(null, Explained.PRESENT_VALUE));
    }

    private void steps(Explained figure) {
        Words words = sheet.words();
        List<PortfolioChange.Part> parts = change.parts(figure);
        Waterfall total = change.total(figure);
        List<Cause> causes = List.copyOf(total.steps().keySet());
        Format amounts = Format.amounts(Double.isFinite(total.closing()) ? total.closing() : total.opening());
        List<Map<Stage, Ref>> stages = stageSheet == null || figure.isRiskAdjustment()
                ? Lists.map(parts, part -> Map.of())
                : stages(stageSheet, figure, parts, amounts);
        String catchUps = figure == Explained.RESERVE ? ChangeExhibits.note(words, change.catchUps()) : "";
        sheet.section(Tables.titled(words, words.get("close.change-by-segment", figure), change.portfolio()), catchUps);
        List<String> steps = Lists.concat(words.all("term.segment", "close.opening"), words.names(causes));
        sheet.headings(Lists.concat(steps, words.all("term.sum", "close.closing", "report.difference")));
        for (int k = 0; k < parts.size(); k++) {
            Waterfall waterfall = parts.get(k).waterfall();
            Ref opening = sheet.number(
                    sheet.labelled(words.name(parts.get(k).name())), waterfall.opening(), amounts, Look.VALUE);
            for (int column = 0; column < causes.size(); column++) {
                step(opening.plus(0, column + 1), parts.get(k), causes.get(column), stages.get(k), amounts);
            }
            Ref sum = opening.plus(0, causes.size() + 1);
            double rate = parts.get(k).now();
            Optional<Ref> live = k >= links.size() || figure == Explained.NET || figure.isRiskAdjustment()
                    ? Optional.empty()
                    : figure == Explained.RESERVE
                            ? links.get(k).reserve()
                            : links.get(k).liability().map(LiabilitySheet.Figures::presentValue);
            Ref closing = live.map(own -> sheet.formula(sum.plus(0, 1), own.times(sheet, rate), amounts))
                    .orElseGet(() -> sheet.number(sum.plus(0, 1), waterfall.closing(), amounts, Look.VALUE));
            if (Double.isFinite(waterfall.change())) {
                sheet.formula(sum, "SUM(" + opening.span(sheet, 1, causes.size() + 1) + ")", amounts);
                sheet.formula(
                        closing.plus(0, 1), "ROUND(%s-%s,2)".formatted(sum.from(sheet), closing.from(sheet)), amounts);
            }
        }
        Ref totals = sheet.totals(0, parts.size(), amounts);
        IntStream.rangeClosed(1, causes.size() + 4)
                .forEach(column -> sheet.wholeTotal(totals.plus(0, column), parts.size(), amounts));
    }

    private void step(Ref at, PortfolioChange.Part part, Cause cause, Map<Stage, Ref> stages, Format amounts) {
        Waterfall waterfall = part.waterfall();
        if (cause == Cause.EXCHANGE
                && stages.containsKey(Stage.OPENING)
                && Double.isFinite(waterfall.step(cause))
                && part.then() != part.now()) {
            sheet.formula(
                    at,
                    "%s*(%s-%s)".formatted(stages.get(Stage.OPENING).from(sheet), part.now(), part.then()),
                    amounts);
            return;
        }
        Optional<Stage.Sum> sum = Stage.sum(cause)
                .filter(known -> !stages.isEmpty() && waterfall.steps().containsKey(cause));
        if (sum.isEmpty()) {
            sheet.number(at, waterfall.step(cause), amounts, Look.VALUE);
            return;
        }
        BiFunction<String, List<Stage>, String> signed = (sign, terms) -> terms.stream()
                .filter(stages::containsKey)
                .map(stage -> sign + requireNonNull(stages.get(stage)).from(sheet))
                .collect(joining());
        String own = signed.apply("+", sum.orElseThrow().added()).substring(1)
                + signed.apply("-", sum.orElseThrow().taken());
        sheet.formula(at, part.now() == 1 ? own : "(" + own + ")*" + part.now(), amounts);
    }

    /** The cells of each part's stages. */
    private List<Map<Stage, Ref>> stages(
            ReportSheet workings, Explained figure, List<PortfolioChange.Part> parts, Format amounts) {
        Words words = sheet.words();
        List<Stage> columns = parts.stream()
                .flatMap(part -> part.waterfall().stages().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        workings.section(
                words.name(figure),
                figure == Explained.RESERVE
                        ? words.get("report.stages-note") + " " + words.get("group.own-currency")
                        : "");
        workings.headings(Lists.prepend(words.get("term.segment"), words.names(columns)));
        List<Map<Stage, Ref>> all = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            Map<Stage, Double> values = parts.get(k).waterfall().stages();
            Map<Stage, Ref> cells = new EnumMap<>(Stage.class);
            all.add(cells);
            if (!values.isEmpty()) {
                Map<Stage, String> live = live(workings, figure, k);
                Ref first = workings.labelled(words.name(parts.get(k).name()));
                values.forEach((stage, value) -> {
                    Ref at = first.plus(0, columns.indexOf(stage));
                    cells.put(
                            stage,
                            live.containsKey(stage)
                                    ? workings.formula(at, live.get(stage), amounts)
                                    : workings.number(at, value, amounts, Look.VALUE));
                });
            }
        }
        return all;
    }

    /** The stages that are sums of cells on a segment's Ultimates sheet. The others are valuations of their own. */
    private Map<Stage, String> live(ReportSheet reader, Explained figure, int k) {
        Segment segment = change.portfolio().segments().get(k);
        int origins = change.portfolio().valuation().segment(segment).axes().size();
        int fresh = change.last().newOrigins(segment);
        Function<Ref, String> ofNew =
                total -> fresh == 0 ? "0" : "SUM(" + total.plus(-fresh, 0).span(reader, fresh, 1) + ")";
        Map<Stage, String> formulas = new EnumMap<>(Stage.class);
        if (figure == Explained.NET) {
            return formulas;
        }
        boolean plain =
                !change.portfolio().valuation().segment(segment).booked().goesBeyondLoad()
                        && change.last()
                                .atClose(segment)
                                .filter(then -> then.valuation().data().isPartEarned())
                                .isEmpty();
        links.get(k).latest().filter(total -> fresh < origins).ifPresent(total -> {
            formulas.put(Stage.PAID_ON_OLD, "SUM(" + total.plus(-origins, 0).span(reader, origins - fresh, 1) + ")");
            formulas.put(Stage.PAID_ON_NEW, ofNew.apply(total));
        });
        links.get(k)
                .reserve()
                .filter(total -> plain && figure == Explained.RESERVE)
                .ifPresent(total -> formulas.put(Stage.NEW_ORIGINS, ofNew.apply(total)));
        return formulas;
    }
}
