package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.development.Development;
import diagonal.core.opinion.OutcomeLaw;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.exhibit.booking.BookingExhibits;
import diagonal.exhibit.reserving.DevelopmentExhibits;
import diagonal.exhibit.reserving.UltimateExhibits;
import diagonal.exhibit.review.OpinionExhibits;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.BookedFigure;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Project a triangle to its reserves, cash flows, inflation load and standard errors.")
final class ReserveCommand extends Analysing {
    @Mixin
    ReserveOptions options = new ReserveOptions();

    @Mixin
    SetOptions settings = new SetOptions();

    @Override
    public void run() {
        Valuation valuation = Valuation.of(options.study(this, settings));
        Segment segment = valuation.study().segments().get(0);
        RiskValuation risk = valuation.risk(segment);
        warnAbout(valuation, segment);
        noted(risk.valuation().cashFlows());
        warn(risk.oneYearLimit().stream().toList());
        answer(valuation, describe(new Json(), risk), () -> exhibits(words(), risk));
    }

    static Json describe(Json json, RiskValuation risk) {
        SegmentValuation valuation = risk.valuation();
        Result<Development> development = valuation.development(risk.measure());
        Result<SelectedUltimates> selected = valuation.selected();
        return json.put("origins", valuation.axes().origins())
                .put("factors", development.map(Development::factors))
                .put("tail", development.map(Development::tail))
                .put("latest", selected.map(SelectedUltimates::latest))
                .put("ultimates", selected.map(SelectedUltimates::ultimates))
                .put("reserves", selected.map(SelectedUltimates::reserves))
                .put("totalReserve", selected.map(SelectedUltimates::total))
                .put("cashFlows", valuation.cashFlows().map(CashFlows::byPeriod))
                .put("inflationLoad", valuation.wholeOrigins().load().map(InflationLoad::total))
                .put(
                        "catchUp",
                        valuation
                                .wholeOrigins()
                                .load()
                                .map(load -> load.catchUp().total()))
                .put("booked", booked(new Json(), valuation.booked()::total))
                .put("secondOpinion", opinion(risk))
                .put("mack", errors(risk.closedForm(RiskChoices.Model.MACK)))
                .put("oneYear", errors(risk.closedForm(RiskChoices.Model.ONE_YEAR)));
    }

    private static Json errors(Result<StandardErrors> errors) {
        return new Json()
                .put("standardErrors", errors.map(StandardErrors::byOrigin))
                .put("total", errors.map(StandardErrors::total));
    }

    static List<Exhibit> exhibits(Words words, RiskValuation risk) {
        UltimateExhibits ultimates = new UltimateExhibits(words, risk.valuation());
        BookedFigure booked = risk.valuation().booked();
        List<Exhibit> exhibits = List.of(
                new DevelopmentExhibits(words, risk.valuation(), risk.measure()).factors(),
                ultimates.table(),
                ultimates.cashFlows(),
                new MackExhibits(words, risk).errors());
        return booked.hasLines()
                ? Lists.append(
                        exhibits, BookingExhibits.of(words, risk.valuation()).table())
                : exhibits;
    }

    static Json booked(Json json, Function<BookedLine, Result<Double>> total) {
        Stream.of(BookedLine.values()).forEach(line -> json.put(Codes.of(line), total.apply(line)));
        return json;
    }

    private static Result<Json> opinion(RiskValuation risk) {
        Json quantiles = new Json();
        OpinionExhibits.LEVELS.stream()
                .forEach(level ->
                        quantiles.put(String.valueOf(level), risk.opinionLaw().map(law -> law.quantile(level))));
        return risk.valuation()
                .secondOpinion()
                .map(opinion -> new Json()
                        .put("reserve", opinion.reserves().sum())
                        .put("standardDeviation", risk.opinionLaw().map(OutcomeLaw::standardDeviation))
                        .put("quantiles", quantiles));
    }
}
