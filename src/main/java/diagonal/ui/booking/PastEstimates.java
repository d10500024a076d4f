package diagonal.ui.booking;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.study.Segment;
import diagonal.study.setting.BookingSettings;
import diagonal.study.setting.Range;
import diagonal.study.setting.Setting;
import diagonal.ui.control.Entry;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.page.Desk;
import diagonal.ui.session.View;
import diagonal.valuation.portfolio.YearlyHistory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The grid of a segment's ultimates as booked at each year end. Those of stored closes are shown, and the others are typed. */
record PastEstimates(Desk desk, BooleanSupplier net) {
    private Setting<Segment, Map<Place, Double>> setting() {
        return net.getAsBoolean() ? BookingSettings.PAST_NET : BookingSettings.PAST_ESTIMATES;
    }

    GridContent content(View view) {
        YearlyHistory history = new YearlyHistory(view.whole(), view.segment());
        int first = history.firstYear();
        int years = history.currentYear() - first + 1;
        Format format = view.headlines().format();
        return GridContent.of(
                Lists.tabulate(years, i -> String.valueOf(first + i)),
                Lists.tabulate(years, j -> String.valueOf(12 * (j + 1))),
                0,
                (i, j) -> {
                    int end = first + i + j;
                    if (end > history.currentYear()) {
                        return Cell.BLANK;
                    }
                    Place place = history.place(first + i, end);
                    boolean booked = history.isBooked(end);
                    double amount = booked
                            ? history.estimate(net.getAsBoolean(), year -> year == first + i, end)
                            : setting().get(view.segment()).getOrDefault(place, Double.NaN);
                    Cell cell = Cell.number(amount, format, view.words(), booked ? "summary" : "")
                            .about(
                                    place,
                                    () -> view.words().get(booked ? "past.booked" : "past.typed", first + i, end));
                    return booked ? cell : cell.asEditable();
                });
    }

    private void change(Consumer<Map<Place, Double>> edit) {
        desk.session().segment().at(setting()).change(setting().label(), old -> {
            Map<Place, Double> all = new HashMap<>(old);
            edit.accept(all);
            return all;
        });
    }

    void type(List<SheetGrid.Typed> entries) {
        Words words = desk.words();
        change(all -> entries.forEach(entry -> all.compute(
                (Place) entry.subject(),
                (place, old) -> entry.text().isBlank()
                        ? null
                        : new Entry(words).number(entry.text(), Range.AMOUNT) * words.divisor(Format.AMOUNT))));
    }

    void clear(List<Object> places) {
        change(all -> Lists.only(Place.class, places).forEach(all::remove));
    }

    /** From the one triangle of a file, or the one that is chosen. */
    void read() {
        desk.read(
                book -> Result.success(Lists.filter(
                        Proposal.of(
                                new Importer(book, ImportAnswers.NONE, reading -> reading.withBasis(Basis.CUMULATIVE)),
                                Progress.IGNORED),
                        Candidate::isTriangle)),
                found -> {
                    if (found.isEmpty()) {
                        desk.prompts().tell(desk.words().get("past.no-triangle"));
                    } else {
                        desk.prompts()
                                .choose(
                                        desk.words().get("past.which"),
                                        found,
                                        one -> (one.reading().address() + " "
                                                        + one.reading().title())
                                                .strip())
                                .map(Candidate::triangle)
                                .ifPresent(desk.prompts().orTell(read -> take(read.triangle())));
                    }
                });
    }

    private void take(Triangle estimates) {
        Axes axes = estimates.axes();
        if (axes.originGrain() != Grain.YEAR
                || axes.step() != Grain.YEAR
                || axes.firstAge().months() % 12 != 0) {
            desk.prompts().tell(desk.words().get("past.not-yearly"));
            return;
        }
        change(all -> IntStream.range(0, axes.size())
                .forEach(i -> IntStream.range(0, axes.ages())
                        .filter(j -> estimates.has(i, j))
                        .forEach(j -> all.put(axes.place(i, j), estimates.at(i, j)))));
    }
}
