package diagonal.core;

/** How a long calculation reports, and how it is stopped: {@link #report} throws once the job is cancelled. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = fraction -> {};

    /**
     * May be called from several threads.
     *
     * @throws java.util.concurrent.CancellationException when the result is no longer wanted
     */
    void report(double fraction);

    /** For one of several equal parts of the work. */
    default Progress part(int index, int count) {
        return fraction -> report((index + fraction) / count);
    }

    /** For work that can be cancelled but whose own fractions would make the bar jump. */
    default Progress heldAt(double fraction) {
        return ignored -> report(fraction);
    }
}
