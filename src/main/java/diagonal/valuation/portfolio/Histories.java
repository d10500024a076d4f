package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.OriginBasis;
import diagonal.study.AmountScale;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.BookedFigure.Side;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Several segments' {@link YearlyHistory}, added up at today's closing rates. */
public record Histories(List<YearlyHistory> all, Doubles factors) {
    public static Histories of(Portfolio portfolio) {
        return new Histories(
                Lists.map(portfolio.segments(), segment -> new YearlyHistory(portfolio.valuation(), segment)),
                portfolio.factors());
    }

    public int currentYear() {
        return all.stream().mapToInt(YearlyHistory::currentYear).max().orElse(0);
    }

    public int firstYear() {
        return all.stream().mapToInt(YearlyHistory::firstYear).min().orElse(0);
    }

    public boolean isAtYearEnd() {
        return all.stream().allMatch(YearlyHistory::isAtYearEnd);
    }

    /** NaN unless every segment has the figure. */
    public double sum(ToDoubleFunction<YearlyHistory> figure) {
        return Doubles.of(all, figure).times(factors).sum();
    }

    public double paid(boolean net, IntPredicate years) {
        return sum(one -> one.sum(own -> own.booked().paid(Side.GROSS), years)
                - (net ? one.sum(own -> own.booked().paid(Side.CEDED), years) : 0));
    }

    /** The years of S.19.01 for one line, basis and currency. */
    public record Return(
            int line, boolean byUnderwritingYear, Money money, Valuation valuation, List<Segment> segments) {
        public Histories histories() {
            return new Histories(
                    Lists.map(segments, segment -> new YearlyHistory(valuation, segment)),
                    Doubles.of(segments, segment -> segment.money().scaleTo(money)));
        }
    }

    /** Each in its own currency. Segments with no payments have no place in it. */
    public static List<Return> returns(Portfolio portfolio) {
        Function<Segment, String> currency = segment -> segment.money().isStated()
                ? segment.money().currency()
                : portfolio.money().currency();
        Function<Segment, Boolean> underwriting = segment -> segment.earning().basis() == OriginBasis.UNDERWRITING;
        Map<List<Object>, List<Segment>> groups = portfolio.segments().stream()
                .filter(segment -> segment.main() == Measure.PAID)
                .sorted(Comparator.comparingInt(segment -> segment.risk().line()))
                .collect(Collectors.groupingBy(
                        segment -> List.of(segment.risk().line(), underwriting.apply(segment), currency.apply(segment)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        AmountScale scale = portfolio.money().scale();
        return Lists.map(
                groups.values(),
                some -> new Return(
                        some.get(0).risk().line(),
                        underwriting.apply(some.get(0)),
                        new Money(currency.apply(some.get(0)), scale),
                        portfolio.valuation(),
                        some));
    }
}
