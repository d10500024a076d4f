package diagonal.ui.booking;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Words;
import diagonal.study.Adjustment;
import diagonal.study.BookingChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** One adjustment of the segment in view. Whatever is accepted counts as reviewed for today's close. */
record AdjustmentDialog(Desk desk) {
    private Segment segment() {
        return desk.session().segment().get();
    }

    private LocalDate today() {
        return Axes.dayBefore(segment().valuationMonth());
    }

    void create() {
        String name = Study.unusedName(
                desk.words().name(Adjustment.Kind.LARGE_CLAIM),
                Lists.map(segment().booking().adjustments(), Adjustment::name));
        Adjustment start = Adjustment.of(
                name,
                Adjustment.Kind.LARGE_CLAIM,
                desk.session().currentValuation().axes().newest(),
                0,
                today());
        ask("adjustment.new", start)
                .ifPresent(made ->
                        change("adjustment.new", all -> all.withAdjustments(Lists.append(all.adjustments(), made))));
    }

    void edit(Adjustment old) {
        ask("adjustment.edit", old).ifPresent(changed -> change("adjustment.edit", all -> all.replacing(old, changed)));
    }

    void keep(Adjustment old) {
        change("adjustment.keep", all -> all.replacing(old, old.withReviewed(today())));
    }

    void release(Adjustment old) {
        change("adjustment.release", all -> all.releasing(old));
    }

    private void change(String key, UnaryOperator<BookingChoices> change) {
        desk.session().segment().at(Segment::booking, Segment::withBooking).change(key, change);
    }

    private Optional<Adjustment> ask(String key, Adjustment start) {
        Words words = desk.words();
        AtomicReference<Adjustment> draft = new AtomicReference<>(start.withReviewed(today()));
        Lens<Adjustment> one = Lens.of(draft);
        Values<Map<Origin, Double>> byPeriod = Values.number(Range.AMOUNT).by(Origin.class);
        Form form = new Form(words);
        form.text(
                "data.name", one.at(Adjustment::name, (old, name) -> old.withName(unused(name.strip(), start))), false);
        form.choice(
                "adjustment.kind", List.of(Adjustment.Kind.values()), one.at(Adjustment::kind, Adjustment::withKind));
        form.choice(
                "term.origin",
                desk.session().currentValuation().axes().origins(),
                one.at(Adjustment::origin, Adjustment::withOrigin));
        form.number("adjustment.amount", Range.AMOUNT, one.at(Adjustment::amount, Adjustment::withAmount));
        form.text("adjustment.reason", one.at(Adjustment::reason, Adjustment::withReason), true);
        form.text(
                "adjustment.paid-on",
                one.optional(Adjustment::paidOn, Adjustment::withPaidOn)
                        .as(
                                date -> date.map(known ->
                                                words.name(Origin.containing(Axes.monthAfter(known) - 1, Grain.MONTH)))
                                        .orElse(""),
                                this::date),
                false);
        form.typed(
                "adjustment.ceded-share",
                Values.number(Range.SHARE).optional(),
                one.optional(Adjustment::cededShare, Adjustment::withCededShare));
        form.heading("adjustment.take-out");
        form.remark(() -> words.get("adjustment.take-out-note"));
        form.typed(
                "adjustment.paid-out",
                byPeriod,
                one.at(Adjustment::paidOut, (old, amounts) -> old.withPaidOut(past(amounts))));
        form.typed(
                "adjustment.incurred-out",
                byPeriod,
                one.at(Adjustment::incurredOut, (old, amounts) -> old.withIncurredOut(past(amounts))));
        form.widen(240);
        return desk.prompts().confirm(key, form, () -> check(one.get())) ? Optional.of(one.get()) : Optional.empty();
    }

    private void check(Adjustment one) {
        if (one.reason().isBlank()) {
            throw new Refusal(desk.words().get("adjustment.needs-reason"));
        } else if (one.kind() == Adjustment.Kind.RECOVERY && one.amount() > 0) {
            throw new Refusal(desk.words().get("adjustment.recovery-sign"));
        }
    }

    private String unused(String name, Adjustment own) {
        if (name.isEmpty()
                || (!name.equals(own.name())
                        && segment().booking().adjustments().stream()
                                .anyMatch(other -> other.name().equals(name)))) {
            throw new Refusal(
                    name.isEmpty()
                            ? desk.words().get("entry.name-empty")
                            : desk.words().get("entry.name-taken", name));
        }
        return name;
    }

    /** The middle of the period that is named. */
    private Optional<LocalDate> date(String text) {
        return Optional.of(text)
                .filter(typed -> !typed.isBlank())
                .map(typed -> new Entry(desk.words()).named(Origin.class, typed.strip()))
                .map(period ->
                        Axes.dayBefore(period.startMonth() + (period.grain().months() + 1) / 2));
    }

    private Map<Origin, Double> past(Map<Origin, Double> amounts) {
        Lists.first(amounts.keySet(), period -> period.endMonth() > segment().valuationMonth())
                .ifPresent(period -> {
                    throw new Refusal(desk.words().get("adjustment.not-ended", period, today()));
                });
        return amounts;
    }
}
