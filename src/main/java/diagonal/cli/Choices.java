package diagonal.cli;

import static java.util.stream.Collectors.joining;

import diagonal.core.Codes;
import diagonal.core.Maps;
import diagonal.core.development.Average;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.ifrs17.DiscountCurve;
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
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.report.Depth;
import diagonal.io.sheet.Cells;
import diagonal.study.Money;
import diagonal.study.RiskChoices;
import diagonal.study.UltimateChoices;
import diagonal.study.source.CellRange;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values, so that a wrong one is a wrong call and not a failure later on. */
final class Choices {
    private static final Map<String, Boolean> FLAGS = Map.of("true", true, "yes", true, "false", false, "no", false);
    private static final Map<String, Language> LANGUAGES = Map.of(
            "en", Language.ENGLISH, "english", Language.ENGLISH, "fr", Language.FRENCH, "french", Language.FRENCH);

    /** For the types that are more than a {@link Codes code}. */
    static final Map<Class<?>, Function<String, ?>> CONVERTERS = Map.of(
            CellRange.class,
            text -> known(CellRange.parse(text), text, "a range such as B4:K13"),
            Origin.class,
            text -> known(PeriodLabel.origin(text), text, "a period such as 2021 or 2021Q3"),
            Boolean.class,
            text -> known(among(FLAGS, text), text, "true or false"),
            Language.class,
            text -> known(among(LANGUAGES, text), text, "en or fr"),
            RiskChoices.Model.class,
            text -> Codes.parse(RiskChoices.Model.class, text.replaceAll("(?i)^odp$", "poisson")),
            DiscountCurve.class,
            text -> DiscountCurve.flat(number(text, -0.5, 1)),
            TailChoice.class,
            Choices::tail,
            ReservingMethod.class,
            Choices::method,
            LocalDate.class,
            Choices::date,
            Money.class,
            text -> Money.UNSTATED.withCurrency(text));

    private Choices() {}

    private static <T> Optional<T> among(Map<String, T> words, String text) {
        return Optional.ofNullable(words.get(text.toLowerCase(Locale.ROOT)));
    }

    /** NaN for anything but a number or a percentage. */
    static double number(String text) {
        if (text.contains(",")) {
            return Double.NaN;
        }
        return text.endsWith("%")
                ? NumberText.value(text.substring(0, text.length() - 1), '.') / 100
                : NumberText.value(text, '.');
    }

    static double number(String text, double above, double atMost) {
        double value = number(text);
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

    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text, 0, 1);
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

    static ReservingMethod method(String id) {
        String all = Methods.ALL.stream().map(ReservingMethod::id).collect(joining(", "));
        return known(Methods.byId(id), id, "one of " + all);
    }

    private static <T> T known(Optional<T> value, String text, String expected) {
        return value.orElseThrow(() -> new TypeConversionException("'" + text + "' is not " + expected));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new TypeConversionException("'" + text
                    + (text.matches("\\d{4}-\\d\\d-\\d\\d")
                            ? "' is not a day of the calendar"
                            : "' is not a date such as 2015-12-31"));
        }
    }

    private static TailChoice tail(String text) {
        if (text.equals("none")) {
            return TailChoice.NONE;
        }
        return NumberText.isNumber(text)
                ? new TailChoice.Typed(number(text, 0, 1000))
                : TailChoice.Fitted.of(Codes.parse(TailCurve.class, text));
    }
    /** Teaches the commands the project's own types. */
    static void register(CommandLine line) {
        Stream.of(
                        Average.class,
                        MackOptions.SigmaRule.class,
                        Grain.class,
                        UltimateChoices.Hold.class,
                        Measure.class,
                        Separation.Variant.class,
                        GrowthCurve.class,
                        MackBootstrap.StepLaw.class,
                        Law.class,
                        Depth.class)
                .forEach(type -> register(line, type, text -> Codes.parse(type, text)));
        Maps.without(CONVERTERS, Boolean.class).forEach((type, converter) -> register(line, type, converter));
    }

    private static <T> void register(CommandLine line, Class<T> type, Function<String, ?> converter) {
        line.registerConverter(type, text -> {
            try {
                return type.cast(converter.apply(text));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        });
    }
}
