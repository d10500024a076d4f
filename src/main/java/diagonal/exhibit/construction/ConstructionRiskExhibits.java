package diagonal.exhibit.construction;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.construction.ConstructionRisk;
import diagonal.valuation.construction.ConstructionRisk.Reserves;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import java.util.List;
import java.util.function.Function;

/** A building cover over one year. */
public record ConstructionRiskExhibits(Words words, RiskValuation risk, Progress progress) {
    private Result<ConstructionRisk> simulated() {
        return ConstructionRisk.of(risk, progress);
    }

    private ReserveDistribution.Layer booked(ConstructionRisk all) {
        return all.layers().containsKey(risk.bookedLayer()) ? risk.bookedLayer() : ReserveDistribution.Layer.FIXED;
    }

    private Reserves reserves(ConstructionRisk all) {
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
                .headings("")
                .headings(words, "term.mean", "term.standard-deviation", "term.variation", "term.one-year-capital")
                .headings(words.name(Law.LOGNORMAL));
    }

    private static void row(Table.Builder table, String label, Distribution outcomes) {
        double mean = outcomes.mean();
        double variation = outcomes.standardDeviation() / Math.abs(mean);
        table.row(
                label,
                Datum.amount(mean),
                Datum.amount(outcomes.standardDeviation()),
                Datum.of(variation, Format.RATE),
                Datum.amount(capital(outcomes)),
                Datum.amount(mean > 0 ? StandardFormula.lognormalCapital(mean, variation) : Double.NaN));
    }

    public Exhibit layers() {
        return Exhibit.of(words.get("step.one-year"), simulated(), words, (title, all) -> {
            double bestEstimate =
                    Construction.of(risk.valuation()).orNaN(one -> one.toCome().sum());
            Reserves plain = requireNonNull(all.layers().get(ReserveDistribution.Layer.NONE));
            int runs = all.fixed().both().runs();
            double mean = plain.notManifested().mean();
            Table.Builder table = moments(title).note(words.get("construction.means", runs, bestEstimate, mean));
            rows(table, "construction.outstanding", all, Reserves::outstanding);
            rows(table, "construction.to-come", all, Reserves::notManifested);
            rows(table, "term.total", all, Reserves::both);
            return table.build();
        });
    }

    private void rows(Table.Builder table, String key, ConstructionRisk all, Function<Reserves, Distribution> part) {
        all.layers().forEach((layer, own) -> row(table, words.get(key) + " · " + words.name(layer), part.apply(own)));
    }

    public Exhibit histogram(boolean outstanding) {
        String key = outstanding ? "construction.outstanding" : "construction.to-come";
        return Exhibit.of(words.get(key), simulated(), words, (title, all) -> {
            Reserves reserves = reserves(all);
            Distribution outcomes = outstanding ? reserves.outstanding() : reserves.notManifested();
            return DistributionExhibits.histogram(words, title + " · " + words.name(booked(all)), outcomes);
        });
    }

    public Exhibit alternatives() {
        return Exhibit.of(words.get("step.alternatives"), simulated(), words, (title, all) -> {
            Table.Builder table = moments(title).note(words.get("construction.alternatives-note"));
            row(table, words.get("construction.main"), reserves(all).notManifested());
            row(table, words.get("construction.next-diagonal"), all.nextDiagonal());
            row(table, words.get("method.separation"), all.separated());
            return table.build();
        });
    }

    public List<Notice> notices() {
        Result<Construction> cover = Construction.of(risk.valuation());
        List<Notice> ofCover = cover.map(Construction::notices).orElse(List.of());
        return Lists.concat(ofCover, simulated().notices(ConstructionRisk::notices));
    }
}
