package diagonal.io.rolling;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Whether one triangle has the shape of another at the next close. */
final class ShapeCheck {
    private ShapeCheck() {}

    /** Up to a year of diagonals may be added, as a yearly close on quarters does, and the oldest origins may drop off. */
    static Optional<Notice> fault(Triangle old, Triangle fresh) {
        Axes then = ShortDiagonals.settled(old).axes();
        Axes now = ShortDiagonals.settled(fresh).axes();
        int months = fresh.axes().valuationMonth() - old.axes().valuationMonth();
        if (then.originGrain() != now.originGrain()
                || then.step() != now.step()
                || !then.firstAge().equals(now.firstAge())) {
            return Optional.of(RollNotice.OTHER_PERIODS.with(
                    then.originGrain(), then.step(), then.firstAge(), now.originGrain(), now.step(), now.firstAge()));
        } else if (months <= 0
                || IntStream.range(0, fresh.origins())
                        .allMatch(i -> fresh.axes().month(i, fresh.latestColumn(i))
                                <= old.axes().valuationMonth())) {
            return Optional.of(RollNotice.NO_NEW_DIAGONAL.with(
                    old.axes().calendar(0), fresh.axes().calendar(0)));
        } else if (months > Grain.YEAR.months()) {
            return Optional.of(RollNotice.CLOSE_SKIPPED.with(
                    old.axes().calendar(0), fresh.axes().calendar(0)));
        } else if (now.ages() < then.ages()) {
            return Optional.of(RollNotice.AGES_MISSING.with(then.age(then.ages() - 1), now.age(now.ages() - 1)));
        }
        int firstKept = then.origin(0).startMonth()
                + Math.max(months, then.originGrain().months());
        Predicate<Origin> expected = origin -> origin.startMonth() >= firstKept || origin.compareTo(now.origin(0)) > 0;
        return Lists.first(then.origins(), origin -> now.row(origin) < 0 && expected.test(origin))
                .map(RollNotice.ORIGIN_MISSING::with);
    }
}
