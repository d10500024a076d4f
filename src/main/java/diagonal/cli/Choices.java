package diagonal.cli;

import static java.util.stream.Collectors.joining;

import diagonal.core.Codes;
import diagonal.core.development.Average;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.inflation.Separation;
import diagonal.core.reserving.GrowthCurve;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.ReservingMethod;
import diagonal.core.statistics.Law;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.uncertainty.MackBootstrap;
import diagonal.core.uncertainty.MackOptions;
import diagonal.exhibit.Language;
import diagonal.io.importing.NumberText;
import diagonal.io.importing.PeriodLabel;
import diagonal.io.sheet.Cells;
import diagonal.study.RiskChoices;
import diagonal.study.source.CellRange;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values, so that a wrong one is a wrong call and not a failure later on. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E constant(Class<E> type, String text) {
        try {
            return Codes.parse(type, text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    static double number(String text, double above, double atMost) {
        double value = text.endsWith("%")
                ? NumberText.value(text.substring(0, text.length() - 1), '.') / 100
                : text.contains(",") ? Double.NaN : NumberText.value(text, '.');
        if (!(value > above && value <= atMost)) {
            throw new TypeConversionException("'" + text + "' is not a number above " + Cells.textOf(above)
                    + (Double.isFinite(atMost) ? " and at most " + Cells.textOf(atMost) : ""));
        }
        return value;
    }

    /** A fraction: 6.4 for 6.4% is refused. */
    static final class Rate implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text, -1, 1);
        }
    }

    static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text, 0, Double.POSITIVE_INFINITY);
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9]\\d{0,8}")) {
                throw new TypeConversionException("'" + text + "' is not a whole number of 1 or more");
            }
            return Integer.valueOf(text);
        }
    }

    private static <E extends Enum<E>> void register(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> constant(type, text));
    }

    /** Teaches the commands the project's own types. */
    static void register(CommandLine line) {
        register(line, Average.class);
        register(line, MackOptions.SigmaRule.class);
        register(line, Grain.class);
        register(line, Measure.class);
        register(line, Separation.Variant.class);
        register(line, GrowthCurve.class);
        register(line, MackBootstrap.StepLaw.class);
        register(line, Law.class);
        line.registerConverter(
                CellRange.class,
                text -> CellRange.parse(text)
                        .orElseThrow(
                                () -> new TypeConversionException("'" + text + "' is not a range such as B4:K13")));
        line.registerConverter(
                Origin.class,
                text -> PeriodLabel.origin(text)
                        .orElseThrow(() ->
                                new TypeConversionException("'" + text + "' is not a period such as 2021 or 2021Q3")));
        line.registerConverter(
                Language.class,
                text -> text.equalsIgnoreCase("fr")
                        ? Language.FRENCH
                        : text.equalsIgnoreCase("en") ? Language.ENGLISH : constant(Language.class, text));
        line.registerConverter(
                RiskChoices.Model.class,
                text -> text.equalsIgnoreCase("odp")
                        ? RiskChoices.Model.POISSON
                        : constant(RiskChoices.Model.class, text));
        line.registerConverter(
                TailChoice.class,
                text -> NumberText.isNumber(text)
                        ? new TailChoice.Typed(number(text, 0, 1000))
                        : TailChoice.Fitted.of(constant(TailCurve.class, text)));
        line.registerConverter(
                ReservingMethod.class,
                text -> Methods.byId(text)
                        .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                                + Methods.ALL.stream().map(ReservingMethod::id).collect(joining(", ")))));
    }
}
