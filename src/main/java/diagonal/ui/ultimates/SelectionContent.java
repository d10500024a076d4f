package diagonal.ui.ultimates;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Projection;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.study.history.Booked;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.control.Shades;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The selected ultimate of each origin beside the methods shown, each shaded by how far it lies from the selection. */
record SelectionContent(Words words, SegmentValuation valuation, Shown shown, Optional<Booked> lastClose) {
    private static final int OWN_COLUMNS = 3;

    enum Shown {
        ULTIMATES,
        RESERVES,
        DIFFERENCES,
        WEIGHTS
    }

    /** A method for one origin or, with none, for all. A selected ultimate's subject is its origin. */
    record Pick(MethodKey method, @Nullable Origin origin) {}

    record Prior(Origin origin) {}

    GridContent content(List<MethodKey> methods) {
        Axes axes = valuation.axes();

        List<String> columns = new ArrayList<>(
                List.of(words.get("ultimates.selected"), words.get("ultimates.reserve"), words.get("ultimates.prior")));
        methods.forEach(key -> columns.add(
                words.name(key).replaceFirst(key.method().measures().size() > 1 ? ", (?!.*, )" : " ", "\n")));
        lastClose.ifPresent(booked -> columns.addAll(1, words.all("close.last-ultimate", "ultimates.change")));
        List<String> rows = Lists.prepend(words.get("term.total"), words.names(axes.origins()));
        Doubles unknown = Doubles.unknown(axes.size());
        Doubles latest = valuation
                .triangle(valuation.data().main())
                .map(Triangle::latest)
                .orElse(unknown);
        Doubles ultimates =
                valuation.selected().map(SelectedUltimates::ultimates).orElse(unknown);
        Format format = Format.amounts(latest.sum());
        Doubles reserves = ultimates.minus(latest);
        Doubles priors = valuation.options().lossRatios(axes);
        List<Doubles> figures = methods.stream()
                .map(key -> valuation.projection(key).map(Projection::ultimates).orElse(unknown))
                .toList();
        return GridContent.of(rows, columns, 1, (row, position) -> {
            int i = row - 1;
            ToDoubleFunction<Doubles> figure = all -> i < 0 ? all.sum() : all.get(i);
            // One step for each 5% of the reserve, which counts as at least 2% of the ultimate.
            double step = 0.05
                    * Math.max(
                            Math.abs(figure.applyAsDouble(reserves)), 0.02 * Math.abs(figure.applyAsDouble(ultimates)));
            if ((position == 1 || position == 2) && lastClose.isPresent()) {
                Booked booked = lastClose.orElseThrow();
                Doubles then = Doubles.of(axes.origins(), booked::ultimate);
                double change = figure.applyAsDouble(Doubles.tabulate(
                        axes.size(), k -> i < 0 && Double.isNaN(then.get(k)) ? 0 : ultimates.get(k) - then.get(k)));
                return position == 2
                        ? Cell.number(change, format, words, Shades.of(change / step))
                        : Cell.number(
                                i < 0 ? Doubles.of(booked.ultimates().values()).sum() : then.get(i),
                                format,
                                words,
                                "summary earlier");
            }
            int column = position > 0 && lastClose.isPresent() ? position - 2 : position;
            return switch (column) {
                case 0 ->
                    i < 0
                            ? Cell.number(ultimates.sum(), format, words, "summary selection")
                            : selected(axes.origin(i), ultimates.get(i), format);
                case 1 -> Cell.number(figure.applyAsDouble(reserves), format, words, "summary");
                case 2 -> i < 0 ? Cell.text("", "summary") : prior(axes.origin(i), priors.get(i));
                default -> {
                    int k = column - OWN_COLUMNS;
                    double ultimate = figure.applyAsDouble(figures.get(k));
                    double base = shown == Shown.RESERVES
                            ? figure.applyAsDouble(latest)
                            : shown == Shown.DIFFERENCES ? figure.applyAsDouble(ultimates) : 0;
                    yield method(
                            methods.get(k),
                            i,
                            ultimate - base,
                            format,
                            Shades.of((ultimate - figure.applyAsDouble(ultimates)) / step));
                }
            };
        });
    }

    private Cell selected(Origin origin, double ultimate, Format format) {
        Selection selection = valuation.data().selection(origin);
        String reason =
                selection instanceof Selection.Typed typed && !typed.reason().isEmpty() ? " · " + typed.reason() : "";
        String edited = reason.isEmpty() ? "selection edited" : "selection edited noted";
        return Cell.number(ultimate, format, words, selection instanceof Selection.Typed ? edited : "selection")
                .about(origin, () -> words.get("notice.at-place", origin, selection) + reason)
                .asEditable();
    }

    private Cell prior(Origin origin, double ratio) {
        boolean edited = valuation.segment().ultimates().options().lossRatios().containsKey(origin);
        return Cell.number(ratio, Format.PERCENT, words, edited ? "exposure edited" : "exposure")
                .about(new Prior(origin), () -> words.get("term.method-on", words.get("setting.loss-ratio"), origin))
                .asEditable();
    }

    private double share(MethodKey key, Origin origin) {
        return valuation.data().selection(origin) instanceof Selection.Weighted weighted ? weighted.share(key) : 0;
    }

    private Cell method(MethodKey key, int i, double figure, Format format, String shade) {
        Origin origin = i < 0 ? null : valuation.axes().origin(i);
        DoubleSummaryStatistics shares = (origin == null ? valuation.axes().origins() : List.of(origin))
                .stream().mapToDouble(one -> share(key, one)).summaryStatistics();
        double share = shares.getMin() == shares.getMax() ? shares.getMin() : Double.NaN;
        String style = (i < 0 ? "summary" : "")
                + (share == 1 ? " picked" : share > 0 ? " weighted" : shown == Shown.WEIGHTS ? "" : " " + shade);
        Supplier<String> detail =
                () -> words.get(i < 0 ? "ultimates.for-all" : "ultimates.for-one", key, new Notice.Rate(share));
        if (shown != Shown.WEIGHTS) {
            return Cell.number(figure, format, words, style).about(new Pick(key, origin), detail);
        }
        Selection selection = valuation.data().selection(valuation.axes().origin(Math.max(0, i)));
        double weight = selection instanceof Selection.Weighted weighted && share > 0
                ? weighted.weights().getOrDefault(key, 0.0)
                : Double.NaN;
        return Cell.number(weight, Format.PERCENT, words, style)
                .about(new Pick(key, origin), detail)
                .asEditable();
    }
}
