package diagonal.valuation.risk;

import diagonal.core.Progress;
import diagonal.core.uncertainty.Bootstrap;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.Sample;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps recent bootstrap samples by their inputs, so that a new scenario, span or curve does not simulate again. */
public final class Samples {
    private final long budget = Math.min(400_000_000, Runtime.getRuntime().maxMemory() / 4);
    private final Map<Object, Sample> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final int threads;
    private final AtomicInteger simulations = new AtomicInteger();

    public Samples(int threads) {
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /** How many samples have been simulated, as opposed to found. */
    public int simulations() {
        return simulations.get();
    }

    synchronized boolean has(Object inputs, RunPlan plan) {
        return kept.containsKey(List.of(inputs, plan, false));
    }

    Sample get(Object inputs, Supplier<Bootstrap> model, RunPlan plan, boolean byOrigin, Progress progress) {
        Object key = List.of(inputs, plan, byOrigin);
        Sample sample = find(key);
        if (sample == null) {
            sample = byOrigin
                    ? Sample.byOrigin(model.get(), plan, threads, progress)
                    : Sample.byPeriod(model.get(), plan, threads, progress);
            simulations.incrementAndGet();
            keep(key, sample);
        }
        return sample;
    }

    private synchronized @Nullable Sample find(Object key) {
        return kept.get(key);
    }

    private synchronized void keep(Object key, Sample sample) {
        kept.put(key, sample);
        long bytes = kept.values().stream().mapToLong(Sample::bytes).sum();
        Iterator<Sample> oldestFirst = kept.values().iterator();
        while (bytes > budget && kept.size() > 1) {
            bytes -= oldestFirst.next().bytes();
            oldestFirst.remove();
        }
    }
}
