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
}
