package diagonal.core.inflation;

import diagonal.core.Doubles;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A named view of future inflation. It is stated once for a study, and each segment turns it into its own {@link Outlook}.
 *
 * @param shift added to every future rate
 * @param lastShare future inflation falls back to the embedded rate once no more than this share is left to pay
 * @param midYear whether payments fall in the middle of their period instead of at its end
 * @param monthsPassed how much of a typed path's first year lies before the valuation date
 */
@RecordBuilder
public record Scenario(
        String name,
        Future future,
        Embedded embedded,
        double shift,
        double lastShare,
        boolean midYear,
        int monthsPassed)
        implements ScenarioBuilder.With {
    public static final int PASSING_SHOCK_YEARS = 4;

    /** For a calculation that needs a scenario and shows none. */
    public static final Scenario NO_EXCESS = of("-", Future.NONE);

    public Scenario {
        name = name.strip();
        if (name.isEmpty() || !(Math.abs(shift) < 1) || !(lastShare >= 0 && lastShare <= 1)) {
            throw new IllegalArgumentException(
                    "A scenario needs a name, a shift between −1 and 1 and a share from 0 to 1");
        } else if (monthsPassed < 0 || monthsPassed > 11) {
            throw new IllegalArgumentException("0 to 11 months of a year have passed");
        }
    }

    public static Scenario of(String name, Future future) {
        return new Scenario(name, future, new Embedded.Trend(), 0, 0, false, 0);
    }

    /** Whether its rates are typed for particular years, so that time moves along them. */
    public boolean isDated() {
        return (future instanceof Future.Excess excess && !excess.rates().isEmpty())
                || (future instanceof Future.Typed typed && typed.rates().size() > 1);
    }
    /** The same view at a later valuation date: each rate stays with its year, and the years that have passed go. */
    public Scenario after(int months) {
        if (!isDated()) {
            return this;
        }
        int gone = (monthsPassed + months) / 12;
        Scenario moved = withFuture(
                future instanceof Future.Excess excess
                        ? new Future.Excess(excess.rates()
                                .slice(
                                        Math.min(gone, excess.rates().size()),
                                        excess.rates().size()))
                        : new Future.Typed(Outlook.later(((Future.Typed) future).rates(), gone)));
        return moved.withMonthsPassed(moved.isDated() ? (monthsPassed + months) % 12 : 0);
    }

    public Scenario shifted(double more) {
        return withShift(Math.max(-0.99, Math.min(0.99, shift + more)));
    }

    /** Where a(t) comes from. */
    public sealed interface Future {
        Future NONE = new Excess(Doubles.EMPTY);

        /** Rates above whatever the triangle holds, then nothing: the case b = 0. */
        record Excess(Doubles rates) implements Future {}

        /** Total claims inflation; the last rate goes on. */
        record Typed(Doubles rates) implements Future {
            public Typed {
                if (rates.isEmpty()) {
                    throw new IllegalArgumentException("A typed path needs a rate");
                }
            }
        }

        /** @param fadeYears 0 for a new regime that never fades */
        record RecentTrend(int fadeYears) implements Future {
            public RecentTrend {
                if (fadeYears < 0 || fadeYears > 100) {
                    throw new IllegalArgumentException("A trend fades over 0 to 100 years");
                }
            }
        }

        /** @param deviations how many standard deviations are added to each crystallised series' growth */
        record Indices(double deviations) implements Future {}

        /** The mean of the study's random paths. */
        record MeanOfPaths() implements Future {}
    }

    /** Where b(t) comes from. */
    public sealed interface Embedded {
        /** The trend of the segment's λ, or the rate typed for that segment. */
        record Trend() implements Embedded {}

        /** 0 for none. */
        record Rate(double rate) implements Embedded {}

        record Market() implements Embedded {}
    }
}
