package diagonal.exhibit.construction;

import static java.util.Objects.requireNonNull;

import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.construction.ConstructionRisk;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import java.util.List;
import java.util.stream.Stream;

/** A building cover over one year. */
public record ConstructionRiskExhibits(Words words, RiskValuation risk, Progress progress) {
    private Result<ConstructionRisk> simulated() {
        return ConstructionRisk.of(risk, progress);
    }

    private ReserveDistribution.Layer booked(ConstructionRisk all) {
        return all.layers().containsKey(risk.bookedLayer()) ? risk.bookedLayer() : ReserveDistribution.Layer.FIXED;
    }

    private ConstructionRisk.Reserves reserves(ConstructionRisk all) {
        return requireNonNull(all.layers().get(booked(all)));
    }

    private static double capital(Distribution outcomes) {
        return outcomes.quantile(StandardFormula.LEVEL) - outcomes.mean();
    }

    public Figure capital() {
        return Figure.amount(
                words.get("term.one-year-capital"),
                simulated().orNaN(all -> capital(reserves(all).both())),
                simulated().map(all -> words.name(booked(all))).orElse(""));
    }

    private Table.Builder moments(String title) {
        return Table.titled(title)
                .headings(
                        "",
                        words.get("term.mean"),
                        words.get("term.standard-deviation"),
                        words.get("term.variation"),
                        words.get("term.one-year-capital"),
                        words.name(Law.LOGNORMAL));
    }

    private static void row(Table.Builder table, String label, Distribution outcomes) {
        double variation = outcomes.standardDeviation() / Math.abs(outcomes.mean());
        table.row(
                label,
                Datum.amount(outcomes.mean()),
                Datum.amount(outcomes.standardDeviation()),
                Datum.of(variation, Format.RATE),
                Datum.amount(capital(outcomes)),
                Datum.amount(
                        outcomes.mean() > 0
                                ? StandardFormula.lognormalCapital(outcomes.mean(), variation)
                                : Double.NaN));
    }

    public Exhibit layers() {
        return Exhibit.of(words.get("step.one-year"), simulated(), words, (title, all) -> {
            Table.Builder table = moments(title)
                    .note(words.get(
                            "construction.means",
                            all.fixed().both().runs(),
                            Construction.of(risk.valuation())
                                    .orNaN(one -> one.aged().reserves().sum()),
                            requireNonNull(all.layers().get(ReserveDistribution.Layer.NONE))
                                    .notManifested()
                                    .mean()));
            all.layers()
                    .forEach((layer, reserves) -> row(
                            table,
                            words.get("construction.outstanding") + " · " + words.name(layer),
                            reserves.outstanding()));
            all.layers()
                    .forEach((layer, reserves) -> row(
                            table,
                            words.get("construction.to-come") + " · " + words.name(layer),
                            reserves.notManifested()));
            all.layers()
                    .forEach((layer, reserves) ->
                            row(table, words.get("term.total") + " · " + words.name(layer), reserves.both()));
            return table.build();
        });
    }

    public Exhibit histogram(boolean outstanding) {
        return Exhibit.of(
                words.get(outstanding ? "construction.outstanding" : "construction.to-come"),
                simulated(),
                words,
                (title, all) -> {
                    Distribution outcomes = outstanding
                            ? reserves(all).outstanding()
                            : reserves(all).notManifested();
                    return DistributionExhibits.histogram(
                            words,
                            title + " · " + words.name(booked(all)),
                            Chart.Axis.of(words.get("term.reserve"), Format.AMOUNT),
                            outcomes,
                            DistributionExhibits.Bins.over(List.of(outcomes)),
                            StandardFormula.LEVEL);
                });
    }

    public Exhibit alternatives() {
        return Exhibit.of(words.get("step.alternatives"), simulated(), words, (title, all) -> {
            Table.Builder table = moments(title).note(words.get("construction.alternatives-note"));
            row(table, words.get("construction.main"), all.fixed().notManifested());
            row(table, words.get("construction.next-diagonal"), all.nextDiagonal());
            row(table, words.get("method.separation"), all.separated());
            return table.build();
        });
    }

    public List<Notice> notices() {
        Result<Construction> cover = Construction.of(risk.valuation());
        return Stream.concat(
                        cover.toOptional().stream().flatMap(one -> one.notices().stream()),
                        simulated()
                                .problem()
                                .map(List::of)
                                .orElseGet(() -> simulated().orElseThrow().notices())
                                .stream())
                .toList();
    }
}
