package diagonal.ui.treaties;

import diagonal.core.treaty.Layer;
import diagonal.study.Treaty;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.page.SegmentField;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Session;
import java.util.List;
import java.util.Optional;

/** The terms of one layer. */
final class LayerFields {
    private static final Entry NOT_NEGATIVE = Entry.between(0, 1e15);

    private LayerFields() {}

    /** On top of the tower; above an unlimited layer there is room only for a cover of what is left. */
    static Treaty.Section next(List<Treaty.Section> sections) {
        Treaty.Section last = sections.get(sections.size() - 1);
        double top = sections.stream()
                .map(Treaty.Section::layer)
                .filter(Layer::isPerClaim)
                .mapToDouble(layer -> layer.priority() + layer.limit())
                .max()
                .orElse(0);
        double premium = last.layer().premium();
        return last.withLayer(
                top < Layer.UNLIMITED
                        ? Layer.of(top > 0 ? top : premium, top, premium)
                        : Layer.of(premium, premium, premium).withCover(Layer.Cover.QUOTA_SHARE));
    }

    /** An empty field is no limit. */
    private static Lens<Optional<Double>> bound(Lens<Double> value) {
        return value.at(
                known -> Optional.of(known).filter(Double::isFinite), (old, typed) -> typed.orElse(Layer.UNLIMITED));
    }

    static void add(Form form, Session session, Lens<Treaty.Section> section) {
        Lens<Layer> layer = section.at(Treaty.Section::layer, Treaty.Section::withLayer);
        form.choice("treaty.cover", List.of(Layer.Cover.values()), layer.at(Layer::cover, Layer::withCover));
        form.when(() -> layer.get().cover() != Layer.Cover.QUOTA_SHARE, () -> {
            form.optionalNumber("treaty.limit", Entry.POSITIVE, bound(layer.at(Layer::limit, Layer::withLimit)));
            form.number("treaty.priority", NOT_NEGATIVE, layer.at(Layer::priority, Layer::withPriority));
        });
        form.number("treaty.quota", Entry.percent(0.0001, 1), layer.at(Layer::share, Layer::withShare))
                .when(() -> layer.get().cover() == Layer.Cover.QUOTA_SHARE);
        form.number("treaty.premium", Entry.POSITIVE, layer.at(Layer::premium, Layer::withPremium));
        form.when(() -> layer.get().isPerClaim(), () -> {
            form.number(
                    "treaty.annual-deductible",
                    NOT_NEGATIVE,
                    layer.at(Layer::annualDeductible, Layer::withAnnualDeductible));
            form.optionalNumber(
                    "treaty.annual-limit", Entry.POSITIVE, bound(layer.at(Layer::annualLimit, Layer::withAnnualLimit)));
        });
        form.when(() -> layer.get().isPerClaim() && layer.get().limit() < Layer.UNLIMITED, () -> {
            form.optionalNumber(
                    "treaty.reinstatements",
                    Entry.whole(0, 1000),
                    bound(layer.at(Layer::reinstatements, Layer::withReinstatements)));
            form.numbers("treaty.rates", Entry.LOSS_RATIO, 1, layer.at(Layer::rates, Layer::withRates));
            form.check("treaty.first-free", layer.at(Layer::firstLimitFree, Layer::withFirstLimitFree));
        });
        SegmentField.add(
                form,
                session,
                "treaty.ceded-segment",
                "term.typed",
                section.optional(Treaty.Section::cededSegment, Treaty.Section::withCededSegment));
        form.number("treaty.reported", Entry.SHARE, section.at(Treaty.Section::reported, Treaty.Section::withReported))
                .when(() -> section.get().cededSegment() == null);
    }
}
