package diagonal.core.triangle;

import java.util.Comparator;

/**
 * A cell of a triangle, or the link ratio that starts in it. Judgements are tied to places, not to positions, so that
 * they survive a new diagonal.
 */
public record Place(Origin origin, Age age) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
            Comparator.comparing(Place::origin).thenComparing(Place::age);

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }
}
