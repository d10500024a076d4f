package diagonal.core.reserving;

import diagonal.core.triangle.Measure;

/** A method applied to one triangle. */
public record MethodKey(String id, Measure measure) implements Comparable<MethodKey> {
    public MethodKey {
        Measure wanted = measure;
        if (Methods.byId(id)
                .filter(method -> method.measures().contains(wanted))
                .isEmpty()) {
            throw new IllegalArgumentException("No method " + id + " on " + measure);
        }
    }

    public static MethodKey chainLadder(Measure measure) {
        return new MethodKey(ChainLadder.ID, measure);
    }

    public ReservingMethod method() {
        return Methods.byId(id).orElseThrow();
    }

    @Override
    public int compareTo(MethodKey other) {
        int byMethod = Integer.compare(Methods.ALL.indexOf(method()), Methods.ALL.indexOf(other.method()));
        return byMethod != 0 ? byMethod : measure.compareTo(other.measure);
    }
}
