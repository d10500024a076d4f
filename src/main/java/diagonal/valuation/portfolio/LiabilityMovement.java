package diagonal.valuation.portfolio;

import diagonal.core.Maps;
import diagonal.study.Study;
import diagonal.valuation.close.SinceClose.Explained;
import diagonal.valuation.close.Stage;
import diagonal.valuation.close.Waterfall;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** IFRS 17 §100, 103 and 105: one column of the movement of the liability for incurred claims, or of the reinsurance held. */
public record LiabilityMovement(double opening, Map<Flow, Double> flows, double closing) {
    public enum Flow {
        CLAIMS_OF_THE_YEAR,
        PAST_SERVICE,
        FINANCE,
        PAID,
        OTHER,
        EXCHANGE
    }

    public LiabilityMovement {
        flows = Maps.sorted(flows);
    }

    /** Movements are at the average rates, so exchange is the balance. */
    public static LiabilityMovement of(PortfolioChange change, Explained figure) {
        List<PortfolioChange.Part> parts = change.parts(figure);
        Waterfall total = PortfolioChange.total(parts);
        Map<Flow, Double> flows = new EnumMap<>(Flow.class);
        Stream.of(Flow.values()).forEach(flow -> flows.put(flow, 0.0));
        for (PortfolioChange.Part part : parts) {
            double average = averageOverClosing(change.portfolio(), part.currency());
            Map<Flow, Double> own = new EnumMap<>(Flow.class);
            part.waterfall().steps().forEach((cause, amount) -> own.merge(flow(cause, figure), amount, Double::sum));
            double onNew = part.now() * part.waterfall().stages().getOrDefault(Stage.LINES_ON_NEW, 0.0);
            own.merge(Flow.CLAIMS_OF_THE_YEAR, onNew, Double::sum);
            own.merge(Flow.PAST_SERVICE, -onNew, Double::sum);
            own.forEach((flow, amount) -> {
                flows.merge(flow, amount * average, Double::sum);
                flows.merge(Flow.EXCHANGE, amount * (1 - average), Double::sum);
            });
        }

        return new LiabilityMovement(total.opening(), flows, total.closing());
    }

    private static double averageOverClosing(Portfolio portfolio, String currency) {
        Study study = portfolio.valuation().study();
        Double average = study.exchange().averageRates().get(currency);
        return average == null || currency.equals(portfolio.money().currency())
                ? 1
                : average / study.rate(currency).orElseThrow();
    }

    /** The currencies whose movements are at the closing rate, for want of an average one. */
    public static List<String> atClosingRate(Portfolio portfolio) {
        Map<String, Double> typed = portfolio.valuation().study().exchange().averageRates();
        return portfolio.segments().stream()
                .map(segment -> segment.money().currency())
                .filter(code ->
                        !code.isEmpty() && !code.equals(portfolio.money().currency()) && !typed.containsKey(code))
                .distinct()
                .toList();
    }

    /** A risk adjustment is never paid: it is released as the claims are. */
    private static Flow flow(Waterfall.Cause cause, Explained figure) {
        return switch (cause) {
            case NEW_ORIGIN -> Flow.CLAIMS_OF_THE_YEAR;
            case UNWINDING, CURVE -> Flow.FINANCE;
            case SEGMENTS -> Flow.OTHER;
            case EXCHANGE -> Flow.EXCHANGE;
            case PAYMENTS -> figure.isRiskAdjustment() ? Flow.PAST_SERVICE : Flow.PAID;
            default -> Flow.PAST_SERVICE;
        };
    }

    public double flow(Flow flow) {
        return flows.getOrDefault(flow, 0.0);
    }
}
