package diagonal.io.importing;

import diagonal.core.Notice;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Triangle;
import java.util.List;

/**
 * A triangle as it was understood.
 *
 * @param notices what was assumed or passed over
 */
public record ReadTriangle(Triangle triangle, Basis basis, List<Notice> notices) {
    /** The figure to check against the accounts. */
    public double latestTotal() {
        return triangle.latest().sum();
    }
}
