package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import java.util.List;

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
    ReadTriangle datedAt(int month) {
        return new ReadTriangle(
                ShortDiagonals.datedAt(triangle, month),
                basis == Basis.BALANCE ? Basis.BALANCE : Basis.CUMULATIVE,
                written,
                notices);
    }

    ReadTriangle with(Triangle other, List<Notice> more) {
        return new ReadTriangle(other, basis, written, Lists.concat(notices, more));
    }
}
