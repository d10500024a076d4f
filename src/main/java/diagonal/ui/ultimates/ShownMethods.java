package diagonal.ui.ultimates;

import diagonal.core.Lists;
import diagonal.core.reserving.BerquistSherman;
import diagonal.core.reserving.BornhuetterFerguson;
import diagonal.core.reserving.CapeCod;
import diagonal.core.reserving.ChainLadder;
import diagonal.core.reserving.Clark;
import diagonal.core.reserving.CountTimesCost;
import diagonal.core.reserving.Credibility;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.ReservingMethod;
import diagonal.core.reserving.SecondOpinionMethod;
import diagonal.study.Segment;
import diagonal.study.setting.Setting;
import diagonal.ui.control.Form;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.TickList;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The methods that have a column: those that the analyst chose and that can run, and whichever are selected. */
record ShownMethods(List<String> chosen) {
    private static final List<ReservingMethod> USUAL = Lists.filter(
            Methods.ALL,
            method -> method instanceof ChainLadder
                    || method.equals(BornhuetterFerguson.PLAIN)
                    || method instanceof CapeCod
                    || method instanceof SecondOpinionMethod);
    /** The settings that only one kind of method reads. */
    private static final Map<String, Class<?>> READERS = Map.of(
            "cape-cod-trend",
            CapeCod.class,
            "cape-cod-decay",
            CapeCod.class,
            "credibility-power",
            Credibility.class,
            "growth-curve",
            Clark.class,
            "growth-end",
            Clark.class,
            "case-trend",
            BerquistSherman.class,
            "projectable",
            CountTimesCost.class);

    private boolean has(ReservingMethod method) {
        return chosen.isEmpty() ? USUAL.contains(method) : chosen.contains(method.id());
    }

    /** The others are not even run. */
    List<MethodKey> of(SegmentValuation valuation) {
        return Lists.filter(
                Methods.keys(),
                key -> valuation.selectedMethods().contains(key)
                        || (has(key.method()) && valuation.projection(key).succeeded()));
    }

    boolean reads(Setting<Segment, ?> setting, SegmentValuation valuation) {
        Class<?> reader = READERS.get(setting.id());
        return reader == null
                || Stream.concat(
                                Methods.ALL.stream().filter(this::has),
                                valuation.selectedMethods().stream().map(MethodKey::method))
                        .anyMatch(reader::isInstance);
    }

    Optional<List<String>> ask(Prompts prompts) {
        TickList<ReservingMethod> list =
                new TickList<>(Methods.ALL, method -> prompts.words().get("method." + method.id()));
        list.setId("shown-methods");
        list.setPrefHeight(420);
        list.choose(this::has);
        return prompts.confirm("ultimates.choose", new Form(prompts.words()), () -> {}, list)
                ? Optional.of(Lists.map(list.chosen(), ReservingMethod::id))
                : Optional.empty();
    }
}
