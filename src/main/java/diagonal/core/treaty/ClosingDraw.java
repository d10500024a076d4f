package diagonal.core.treaty;

import diagonal.core.Doubles;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The closing year of a simulated claim, by its class of size.
 *
 * @param chances for each class, the probability of each year
 */
public record ClosingDraw(Doubles limits, List<Doubles> chances) {
    /** For a generator whose claims all have one pattern. It takes no random number. */
    public static final ClosingDraw NONE = new ClosingDraw(Doubles.EMPTY, List.of(Doubles.of(1)));

    public int years() {
        return chances.get(0).size();
    }

    public Doubles chancesOf(double claim) {
        int size = 0;
        while (size < limits.size() && claim >= limits.get(size)) {
            size++;
        }
        return chances.get(size);
    }

    int draw(double claim, UniformRandomProvider random) {
        if (years() == 1) {
            return 0;
        }
        Doubles own = chancesOf(claim);
        int year = 0;
        for (double left = random.nextDouble() - own.get(0); left > 0 && year + 1 < own.size(); left -= own.get(year)) {
            year++;
        }
        return year;
    }
}
