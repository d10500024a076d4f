package diagonal.io.importing;

import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.OriginBasis;
import diagonal.study.AmountScale;
import diagonal.study.Earning;
import diagonal.study.Money;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What English and French titles and headings say about the figures under them. */
final class Vocabulary {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern HUMPS = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]+");

    private static final Pattern COUNTS = words(
            "counts?|nombres?|nbr?e?|numbers? of|ouvertures?|(reported|closed) claims$|sinistres (declares|clos)$");
    private static final Pattern BY_OPENING = words("by (site )?opening|par droc");
    private static final Pattern CLOSED = words("closed|clos|clotures?|settled");
    private static final Pattern INCURRED = words("incurred|incur|charges?|reported|encourus?");
    private static final Pattern CASE_RESERVES =
            words("psap|sap|rbns|case (reserves?|estimates?)|outstandings?|a payer|provisions? dossiers?");
    private static final Pattern PAID = words("paid|payments?|paiements?|reglements?|regles?|payes?");
    private static final Pattern RESERVES = words("reserves?|provisions?");
    private static final Pattern INCREMENTAL = words("increment\\w*|incr|decumul\\w*|(non|not) cumul\\w*");
    private static final Pattern CUMULATIVE = words("cum|cumm?ul\\w*");
    private static final Pattern BY_UNDERWRITING = words(
            "(underwriting|uw|u w|policy|inception) (years?|quarters?|periods?|months?|dates?)|uwy?|yoa|years? of account|souscription");
    private static final Pattern BY_REPORT =
            words("(report|reporting|notification) (years?|quarters?|periods?)|(annees?|exercices?) de declaration");
    private static final Pattern BY_ACCIDENT = words("accident|ay|survenances?|occurrence|loss (years?|dates?)");
    private static final Pattern WRITTEN = words("written|gwp|nwp|emises?|souscrites?");
    private static final Pattern WHOLE = words("ultimate|ultimes?|expected|budget|full year");
    private static final Pattern PER_CLAIM = words("per claim|par sinistre");
    private static final Pattern PREMIUM = words("premiums?|prem|primes?|cotisations?|exposures?|exposition");
    private static final Pattern CLAIMS =
            words("^claims$|claim counts?|numbers? of claims|nombres? (ultime )?de sinistres");
    private static final Pattern ORIGIN =
            words("origine?s?|accident|acc|ay|uw|uwy|underwriting|survenances?|souscription|occurrence|droc");
    private static final Pattern DEVELOPMENT = words(
            "dev|develop\\w*|delais?|delay|lag|ages?|maturity|dy|valuation|evaluation|calendar|calendaire|bilan|inventaire|vision");
    private static final Pattern AXIS_ONLY = Pattern.compile(
            "((origine?s?|accident|ay|uw|underwriting|survenances?|souscription|dev|develop\\w*|delais?|lag|ages?|years?|annees?|exercices?|periode?s?|months?|mois|quarters?|trimestres?|bilan|total|ultimate|sum|de|du|of|in|en|to|n|\\d+) ?)*");
    private static final Pattern SUMMARY =
            words("total\\w*|totaux|sum|somme|average|avg|mean|moyenne|factors?|facteurs?|coef\\w*|ldf|cdf");
    private static final Pattern CODE =
            words("code|id|lob|line|segment|branche?|class|company|grcode|cedant|entity|entite");
    private static final Pattern GENERIC_SHEET =
            Pattern.compile("((sheet|feuille|feuil|tabelle|triangles?|data|donnees|input|\\d+) ?)*");
    private static final Pattern CURRENCY = Pattern.compile(
            "(?:\\b[kKM]|\\b)(?:EUR|USD|GBP|CHF|CAD|AUD|NZD|JPY|CNY|HKD|SGD|INR|SEK|NOK|DKK|PLN|CZK|ZAR|BRL|MXN|MAD|TND|XOF|XAF)\\b|\\b[kKM] ?[€£]|[€£]|(?i:\\beuros\\b)");
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?i)\\b(thousands?|milliers?)\\b|(?<![\\d,.]|\\d\\h)000'?s?(?![\\w,.])|(?:\\b[A-Z]{3} |[€£] ?)k\\b");
    private static final Pattern MILLIONS =
            Pattern.compile("(?i)(?<!\\d\\h)\\b(millions?|mio)\\b|(?-i:\\b[A-Z]{3} |[€£] ?)mn?\\b");

    private static final Pattern REPORTED_CLAIMS = words("reported claims$|sinistres declares$");
    private static final Pattern SURELY_COUNTS = words("counts?|nombres?|nbr?e?|numbers?|no|frequency");
    private static final Pattern CEDED = words("ceded|cedee?s?|cessions?|ri|reinsur\\w*|reassur\\w*");
    private static final Pattern OTHER_ALPHABET = Pattern.compile("[\\p{L}&&\\P{IsLatin}]{2}");
    private static final Pattern NET = words("net|nets|nettes?|written|emises?");
    private static final Pattern NO_CASE_RESERVE = words("ibnr|bulk|posted|upr|unearned");
    private static final Pattern MOVEMENT =
            words("movements?|mouvements?|mvt|changes?|variations?|delta|in (the )?(period|year|quarter|month)");
    private static final Pattern STANDING = words("balances?|soldes?|to date|itd");
    private static final Pattern FILLER = words("amounts?|montants?|values?");
    private static final Pattern LOSS_RATIO =
            words("loss ratios?|claims? ratios?|lr|ulr|s p|s c|ratios? sinistres?( a)?( primes?)?");

    /** A table's headings are asked about once for each of its hundreds of books. */
    private static final Map<String, String> FOLDED = new ConcurrentHashMap<>();

    private Vocabulary() {}

    static Pattern words(String alternatives) {
        return Pattern.compile("\\b(?:" + alternatives + ")\\b");
    }

    /** Lower case, no accents, single spaces: CumPaid_Loss is "cum paid loss". */
    static String fold(String text) {
        if (FOLDED.size() > 10_000) {
            FOLDED.clear();
        }
        return FOLDED.computeIfAbsent(text, Vocabulary::folded);
    }

    private static String folded(String text) {
        String plain = ACCENTS.matcher(
                        Normalizer.normalize(text.substring(0, Math.min(300, text.length())), Normalizer.Form.NFD))
                .replaceAll("");
        return PUNCTUATION
                .matcher(HUMPS.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    static boolean says(Pattern words, String text) {
        return words.matcher(fold(text)).find();
    }

    /** For the name of a sheet or a file, where "reserves" is the subject of the work and not of the figures. */
    static Optional<Measure> measureOfName(String text) {
        if (says(BY_OPENING, text) && !says(COUNTS, text)) {
            return Optional.of(says(PAID, text) ? Measure.PAID_BY_OPENING : Measure.BY_OPENING);
        } else if (says(COUNTS, text)) {
            return Optional.of(says(CLOSED, text) ? Measure.CLOSED_COUNTS : Measure.REPORTED_COUNTS);
        } else if (says(INCURRED, text)) {
            return Optional.of(Measure.INCURRED);
        } else if (says(CASE_RESERVES, text)) {
            return Optional.of(Measure.CASE_RESERVES);
        }
        return says(PAID, text) ? Optional.of(Measure.PAID) : Optional.empty();
    }

    static Optional<Measure> measure(String title) {
        return measureOfName(title)
                .or(() -> says(RESERVES, title)
                                && !says(NO_CASE_RESERVE, title)
                                && fold(title).length() < 25
                        ? Optional.of(Measure.CASE_RESERVES)
                        : Optional.empty());
    }

    static Optional<Basis> basis(String text) {
        if (says(INCREMENTAL, text)) {
            return Optional.of(Basis.INCREMENTAL);
        }
        return says(CUMULATIVE, text) ? Optional.of(Basis.CUMULATIVE) : Optional.empty();
    }

    static Optional<Exposure.Kind> exposure(String heading) {
        if (says(CLAIMS, heading)) {
            return Optional.of(Exposure.Kind.CLAIMS);
        }
        return says(PREMIUM, heading) ? Optional.of(Exposure.Kind.PREMIUM) : Optional.empty();
    }

    /** Counts in London, and incurred amounts in America. */
    static boolean namesReportedClaims(String title) {
        return says(REPORTED_CLAIMS, title) && !says(SURELY_COUNTS, title);
    }

    static boolean isCeded(String heading) {
        return says(CEDED, heading) && !says(NET, heading);
    }

    /** Of several columns of one kind, such a one is taken last. */
    static boolean isSecondChoice(String heading) {
        return says(CEDED, heading) || says(NET, heading);
    }

    /** What a column's heading says, which may be in the words of a ledger. */
    static Optional<Basis> basisOfColumn(String heading) {
        return basis(heading)
                .or(() -> says(MOVEMENT, heading)
                        ? Optional.of(Basis.INCREMENTAL)
                        : says(STANDING, heading) ? Optional.of(Basis.CUMULATIVE) : Optional.empty());
    }

    static boolean namesLossRatios(String title) {
        return says(LOSS_RATIO, title);
    }

    static boolean isPerClaim(String text) {
        return says(PER_CLAIM, text);
    }

    static boolean namesOrigin(String text) {
        return says(ORIGIN, text);
    }

    static boolean namesDevelopment(String text) {
        return says(DEVELOPMENT, text);
    }

    /** "Accident year" or "Délai de développement": a heading, not a title. */
    static boolean onlyNamesAxis(String text) {
        return text.length() < 60 && AXIS_ONLY.matcher(fold(text)).matches();
    }

    static boolean namesSummary(String text) {
        return says(SUMMARY, text);
    }

    static boolean namesCode(String heading) {
        return says(CODE, heading);
    }

    /** "Sheet1" or "Paid" says nothing of which book it is. */
    static boolean namesNoBook(String name) {
        // Folding drops other alphabets, whose words are no filler.
        if (OTHER_ALPHABET.matcher(name).find()) {
            return false;
        }
        String rest = fold(name);
        for (Pattern measure : List.of(
                COUNTS,
                CLOSED,
                CASE_RESERVES,
                INCURRED,
                PAID,
                INCREMENTAL,
                CUMULATIVE,
                PREMIUM,
                RESERVES,
                MOVEMENT,
                FILLER)) {
            rest = measure.matcher(rest).replaceAll("");
        }
        return GENERIC_SHEET.matcher(rest.strip().replaceAll(" +", " ")).matches();
    }

    /** The currency that a text names, with its scale in the form kEUR or MEUR. */
    static String currency(String text) {
        Matcher matcher = CURRENCY.matcher(text);
        return matcher.find() ? scaled(matcher.group().replaceAll("(?i)euros", "EUR"), text) : "";
    }

    /** A currency with no scale of its own takes that of the text around it. */
    static String scaled(String currency, String text) {
        boolean plain = Money.parse(currency)
                .filter(money -> money.scale() == AmountScale.UNITS)
                .isPresent();
        return !plain
                ? currency
                : (MILLIONS.matcher(text).find() ? "M" : THOUSANDS.matcher(text).find() ? "k" : "")
                        + currency.toUpperCase(Locale.ROOT);
    }

    /** "Paid at 31/12/2025" is the same title a year later. */
    static String undated(String title) {
        return title.replaceAll("(?:\\d\\d?[-/.]\\d\\d?[-/.]|[QT][1-4] ?)?(?:19|20)\\d\\d(?:[-/]\\d\\d){0,2}", "#");
    }

    static Optional<OriginBasis> originBasis(String text) {
        if (says(BY_ACCIDENT, text)) {
            return Optional.of(OriginBasis.ACCIDENT);
        }
        return says(BY_UNDERWRITING, text)
                ? Optional.of(OriginBasis.UNDERWRITING)
                : says(BY_REPORT, text) ? Optional.of(OriginBasis.REPORT) : Optional.empty();
    }

    static Optional<Earning.PremiumBasis> premiumBasis(String text) {
        return says(WHOLE, text)
                ? Optional.of(Earning.PremiumBasis.WHOLE)
                : says(WRITTEN, text) ? Optional.of(Earning.PremiumBasis.WRITTEN) : Optional.empty();
    }
}
