package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.WarningTable;
import diagonal.exhibit.booking.BookingExhibits;
import diagonal.exhibit.review.ReviewExhibits;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.portfolio.Conversion;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.review.ReviewList;
import diagonal.valuation.segment.ValuationNotice;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands on a saved study share, and the JSON that they print of it. */
final class StudyOptions {
    @Mixin
    SetOptions settings = new SetOptions();

    @Mixin
    PortfolioOptions portfolioOptions = new PortfolioOptions();

    @Option(names = "--risk", description = "Add the errors, quantiles, capital, present value and risk adjustment.")
    boolean risk;

    @Option(
            names = "--confirm-readings",
            description = "Confirm every reading that was assumed, so that the study lists it no more.")
    boolean confirming;

    /** As one edit. */
    Study apply(Study study, Answering command) {
        return settings.apply(
                study,
                command,
                portfolioOptions.chosen(study, command),
                changed -> portfolioOptions.applied(changed, command).confirming(reading -> confirming));
    }

    private static Json totals(Json json, Portfolio portfolio) {
        return ReserveCommand.booked(json, line -> portfolio.line(line).sum());
    }

    private static Object currency(Money money) {
        return money.isStated() ? money.currency() : Double.NaN;
    }

    Json describe(Answering command, Valuation valuation) {
        List<Json> segments = Lists.map(valuation.study().segments(), segment -> describe(command, valuation, segment));
        Portfolio portfolio = Portfolio.of(valuation, Progress.IGNORED);
        command.warn(portfolio.notices());
        for (Treaty treaty : valuation.study().treaties()) {
            TreatyValuation valued = new TreatyValuation(valuation, treaty, Progress.IGNORED);
            List<Notice> notices = Lists.concat(valued.inflationNotices(), valued.termsNotices());
            command.warn(Lists.map(notices, notice -> ValuationNotice.IN_SEGMENT.with(treaty.name(), notice)));
        }
        Json total = totals(new Json(), portfolio)
                .put("currency", currency(portfolio.money()))
                .put("scale", Codes.of(portfolio.money().scale()));
        List<Json> groups = Lists.map(
                portfolio.groups(valuation.study().grouping()).entrySet(),
                group -> totals(new Json().put("name", command.words().name(group.getKey())), group.getValue()));
        if (risk) {
            RiskFigures.addTo(total, portfolio);
        }
        return new Json()
                .put("segments", segments)
                .put("total", total)
                .put("groups", groups)
                .put(
                        "exceptions",
                        Lists.map(
                                ReviewList.of(portfolio).lines(),
                                line -> new Json()
                                        .put("segment", line.segment().name())
                                        .put("reason", Codes.of(line.flag().reason()))
                                        .put("amount", line.amount())
                                        .put("text", ReviewExhibits.sentence(command.words(), line))
                                        .put("accepted", !line.isOpen())))
                .put("change", portfolio.change().map(all -> change(all::total, all.catchUps())));
    }

    /** The booking, where it is in use, and the table that --risk adds. */
    List<Exhibit> exhibits(Words words, Valuation valuation) {
        Portfolio portfolio = Portfolio.of(valuation, Progress.IGNORED);
        List<Exhibit> booking = portfolio.hasBookingLines()
                ? List.of(BookingExhibits.of(words, portfolio).bySegment(portfolio))
                : List.of();
        return risk ? Lists.append(booking, RiskFigures.table(words, portfolio)) : booking;
    }

    private Json describe(Answering command, Valuation valuation, Segment segment) {
        Words words = command.words();
        Signing signing = new Signing(valuation);
        Result<SinceClose> since = SinceClose.of(valuation);
        Json attributes = new Json();
        segment.attributes().forEach(attributes::put);
        Json json = ReserveCommand.describe(
                        new Json()
                                .put("id", segment.id())
                                .put("name", segment.name())
                                .put("attributes", attributes)
                                .put("currency", currency(segment.money()))
                                .put("scale", Codes.of(segment.money().scale()))
                                .put(
                                        "inTotal",
                                        Conversion.of(valuation).factor(segment).succeeded()),
                        valuation.risk(segment))
                .put("review", Codes.of(signing.review(segment, Progress.IGNORED)))
                .put(
                        "change",
                        since.map(last -> change(figure -> last.waterfall(segment, figure), last.catchUps(segment))))
                .put(
                        "experience",
                        since.flatMap(last -> last.experience(segment))
                                .map(found -> BackTestCommand.describe(new Json(), found)));
        Set<String> warnings =
                new LinkedHashSet<>(Lists.map(signing.warnings(segment), warning -> WarningTable.text(words, warning)));
        if (risk) {
            RiskFigures figures = new RiskFigures(valuation.figures(segment).liability(Progress.IGNORED));
            json.put("risk", figures.json());
            warnings.addAll(words.names(figures.notices()));
        }
        // An assumed reading is told once for the study, and not again for each of its segments.
        List<String> assumed = Lists.map(valuation.study().assumedOf(segment), reading -> words.name(reading.notice()));
        Lists.concat(
                        Lists.filter(warnings, warning -> !assumed.contains(warning)),
                        words.names(signing.notices(segment, Progress.IGNORED)))
                .forEach(warning -> command.warn(words.get("notice.in-segment", segment.name(), warning)));
        return json.put("warnings", List.copyOf(warnings));
    }

    private Json change(Function<SinceClose.Explained, Waterfall> waterfall, SinceClose.CatchUps catchUps) {
        return describe(waterfall.apply(SinceClose.Explained.RESERVE))
                .put("presentValue", describe(waterfall.apply(SinceClose.Explained.PRESENT_VALUE)))
                .put("net", describe(waterfall.apply(SinceClose.Explained.NET)))
                .put(
                        "riskAdjustment",
                        risk ? describe(waterfall.apply(SinceClose.Explained.RISK_ADJUSTMENT)) : Double.NaN)
                .put("catchUp", new Json().put("opening", catchUps.opening()).put("closing", catchUps.closing()));
    }

    private static Json describe(Waterfall waterfall) {
        List<Json> steps = new ArrayList<>();
        waterfall
                .steps()
                .forEach((cause, amount) ->
                        steps.add(new Json().put("cause", Codes.of(cause)).put("amount", amount)));
        return new Json()
                .put("opening", waterfall.opening())
                .put("steps", steps)
                .put("closing", waterfall.closing());
    }
}
