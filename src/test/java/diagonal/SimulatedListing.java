package diagonal;

import diagonal.core.Doubles;
import diagonal.core.claims.PaymentCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;

/**
 * Large bodily-injury claims as reinsurers see them: lumpy payments, early reserves that are too low, a few refunds, and
 * cedants that report only above a threshold. Costs grow 2 points a year faster than wages.
 */
public final class SimulatedListing {
    private static final int FIRST = 2011;
    private static final int LAST = 2025;
    private static final List<String> CEDANTS = List.of("Alder", "Birch", "Cedar", "Elm");

    public final List<String[]> rows =
            new ArrayList<>(List.<String[]>of("Claim,Cedant,Accident year,Development year,Paid,Reserve".split(",")));
    final List<String[]> cedants =
            new ArrayList<>(List.<String[]>of("Cedant,Year,Premium,Reporting threshold".split(",")));
    public final List<String[]> wages = new ArrayList<>(List.<String[]>of("Year,Wages (simulated)".split(",")));
    private final Random random = new Random(7);
    private int count;

    /** @param claimsAYear for the smallest cedant */
    public SimulatedListing(double claimsAYear) {
        double level = 100;
        for (int year = FIRST; year <= LAST; year++) {
            wages.add(line(year, Math.round(100 * level) / 100.0));
            for (int c = 0; c < CEDANTS.size(); c++) {
                double size = 1 + 0.3 * c;
                long threshold = 200_000 + 50_000L * (c % 2);
                cedants.add(line(CEDANTS.get(c), year, Math.round(size * level * 2e3) * 1000, threshold));
                for (long left = Math.round(claimsAYear * size * (1 + 0.15 * random.nextGaussian()));
                        left > 0;
                        left--) {
                    double today = 300_000 * Math.pow(1 - 0.995 * random.nextDouble(), -1 / 1.6);
                    claim(
                            CEDANTS.get(c),
                            year,
                            today * level / 100 * Math.pow(1.02, year - FIRST),
                            today > 700_000 ? 8.5 : 5,
                            threshold);
                }
            }
            level *= (year == 2022 || year == 2023 ? 1.05 : 1.022) + 0.006 * random.nextGaussian();
        }
    }

    private static String[] line(Object... cells) {
        return Stream.of(cells).map(String::valueOf).toArray(String[]::new);
    }

    private void claim(String cedant, int year, double ultimate, double meanClosing, long threshold) {
        int closing = new PoissonDistribution(null, meanClosing, 1e-12, 1000)
                .inverseCumulativeProbability(random.nextDouble());
        Doubles due = new PaymentCurve(6, 1.8)
                .shares(closing, closing)
                .map(share -> share * Math.exp(0.5 * random.nextGaussian()));
        Doubles paid = due.cumulated().map(share -> ultimate * share / due.sum());
        int refund = random.nextInt(25) == 0 ? 1 + random.nextInt(3) : -1;
        double prudence = 0.25 * random.nextGaussian() - 0.3;
        String id = "L%05d".formatted(++count);
        boolean reported = false;
        for (int k = 0; k <= Math.min(closing, LAST - year); k++) {
            double sofar = k == refund && k < closing ? 0.8 * paid.get(k - 1) : paid.get(k);
            double reserve = k == closing
                    ? 0
                    : (ultimate - sofar) * Math.exp(prudence * Math.pow(0.7, k) + 0.05 * random.nextGaussian());
            reported |= sofar + reserve > threshold;
            if (reported) {
                rows.add(line(id, cedant, year, k, Math.round(sofar), Math.round(reserve)));
            }
        }
    }
}
