package diagonal.io.importing.assembly;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.study.source.Assumption;
import diagonal.study.source.SourceNotice;
import java.util.List;
import java.util.function.Predicate;

/** A triangle as it was understood.
 *
 * @param written how the source states it, which differs from its basis for movements of a balance
 * @param notices what was assumed or passed over
 */
public record ReadTriangle(Triangle triangle, Basis basis, Basis written, List<Notice> notices) {
    /** The figure to check against the accounts. */
    public double latestTotal() {
        return triangle.latest().sum();
    }

    /** With its last diagonal before the end of its step, which leaves it no increments. */
    public ReadTriangle datedAt(int month) {
        return new ReadTriangle(
                ShortDiagonals.datedAt(triangle, month),
                basis == Basis.BALANCE ? Basis.BALANCE : Basis.CUMULATIVE,
                written,
                notices);
    }

    public ReadTriangle with(Triangle other, List<Notice> more) {
        return new ReadTriangle(other, basis, written, Lists.concat(notices, more));
    }

    /** The readings among its notices that were assumed. */
    public List<Assumption> assumptions() {
        return notices.stream()
                .flatMap(notice -> notice.detail(Assumption.class).stream())
                .toList();
    }

    /** Its other notices. */
    public List<Notice> remarks() {
        return Lists.filter(notices, notice -> notice.kind() != SourceNotice.ASSUMED);
    }

    public ReadTriangle assuming(List<Assumption> more) {
        return with(triangle, Lists.map(more, Assumption::notice));
    }

    /** Without the assumptions that turn out to have been answered. */
    public ReadTriangle notAssuming(Predicate<Assumption> answered) {
        return new ReadTriangle(
                triangle,
                basis,
                written,
                Lists.filter(
                        notices,
                        notice ->
                                notice.detail(Assumption.class).filter(answered).isEmpty()));
    }
}
