package diagonal.core.triangle;

/** Months from the start of an origin to the date of an observation. */
public record Age(int months) implements Comparable<Age> {
    @Override
    public int compareTo(Age other) {
        return Integer.compare(months, other.months);
    }
}
