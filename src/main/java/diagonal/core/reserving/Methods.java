package diagonal.core.reserving;

import java.util.List;
import java.util.Optional;

/** The methods on offer, in the order in which they are shown. */
public final class Methods {
    public static final List<ReservingMethod> ALL = List.of(
            new ChainLadder(),
            new ExpectedLossRatio(),
            BornhuetterFerguson.PLAIN,
            BornhuetterFerguson.BENKTANDER,
            new CapeCod(),
            new Additive(),
            new CountTimesCost(),
            new LateClaims(),
            new Credibility(),
            new LeastSquares(),
            new Munich(),
            Clark.BY_ORIGIN,
            Clark.ON_PREMIUM,
            new BerquistSherman(),
            SeparationMethod.ARITHMETIC,
            SeparationMethod.GEOMETRIC,
            AsIf.ON_CHOSEN_INDEX,
            AsIf.ITERATED_DEFLATION,
            new DevelopedInflation(),
            new SecondOpinionMethod());

    private Methods() {}

    public static Optional<ReservingMethod> byId(String id) {
        return ALL.stream().filter(method -> method.id().equals(id)).findFirst();
    }

    /** Every method on every triangle that it can project. */
    public static List<MethodKey> keys() {
        return ALL.stream()
                .flatMap(method -> method.measures().stream().map(measure -> new MethodKey(method.id(), measure)))
                .toList();
    }
}
