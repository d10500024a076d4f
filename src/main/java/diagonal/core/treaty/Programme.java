package diagonal.core.treaty;

import diagonal.core.Lists;
import diagonal.core.Notice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Independent generators of claims, and the covers that they run through. */
public record Programme(List<Frequency> frequencies, List<Severity> severities, List<Layer> layers) {
    public Optional<Notice> problem() {
        return Stream.of(
                        frequencies.stream().flatMap(frequency -> frequency.problem().stream()),
                        severities.stream().flatMap(severity -> severity.problem().stream()),
                        layers.stream().filter(layer -> !layer.isPossible()).map(TreatyNotice.LAYER_IMPOSSIBLE::with))
                .flatMap(problems -> problems)
                .findFirst()
                .or(this::overlap)
                .or(() -> Lists.first(layers, layer -> layer.isUnbounded() && !hasFiniteMean())
                        .map(TreatyNotice.UNLIMITED_ON_INFINITE_MEAN::with));
    }

    public boolean hasFiniteMean() {
        return severities.stream().allMatch(severity -> Double.isFinite(severity.mean()));
    }

    /** The layers per claim, from the lowest. */
    public List<Layer> tower() {
        return layers.stream()
                .filter(Layer::isPerClaim)
                .sorted(Comparator.comparingDouble(Layer::priority))
                .toList();
    }

    private Optional<Notice> overlap() {
        List<Layer> tower = tower();
        return IntStream.range(1, tower.size())
                .filter(k -> tower.get(k - 1).priority() + tower.get(k - 1).limit()
                        > tower.get(k).priority() * (1 + 1e-12))
                .mapToObj(k -> TreatyNotice.LAYERS_OVERLAP.with(tower.get(k - 1), tower.get(k)))
                .findFirst();
    }
}
