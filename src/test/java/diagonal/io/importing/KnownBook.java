package diagonal.io.importing;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** A simulated book of claims, which can be written out as a long table, a ledger or grids among misleading words and columns. */
final class KnownBook {
    private static final int FIRST_YEAR = 2016;

    /** One claim's payment in a development year, and its case reserve after it. */
    private record Movement(
            int claim,
            LocalDate loss,
            int age,
            LocalDate date,
            long paid,
            long paidToDate,
            long reserve,
            long reserveChange) {}

    /** A column: its heading, and its cell in each row. */
    private record Column<R>(String heading, Function<R, Object> cell) {}

    private final Random random;
    private final boolean plain;
    private final int years;
    private final List<Movement> movements = new ArrayList<>();

    /** @param plain whether every heading is an ordinary one, with no misleading column beside it */
    KnownBook(long seed, boolean plain) {
        this.random = new Random(seed);
        this.plain = plain;
        this.years = 5 + random.nextInt(4);
        for (int claim = 0; claim < 12 * years; claim++) {
            simulate(claim, claim % years);
        }
    }

    private void simulate(int claim, int origin) {
        LocalDate loss = LocalDate.of(FIRST_YEAR + origin, 1 + random.nextInt(10), 1 + random.nextInt(27));
        long left = 2000 + random.nextInt(30_000);
        long paidToDate = 0;
        long reserve = 0;
        for (int age = 0; origin + age < years; age++) {
            long paid = Math.round(left * (0.25 + 0.4 * random.nextDouble())) + 1;
            left = Math.max(0, left - paid);
            paidToDate += paid;
            long before = reserve;
            reserve = Math.round(left * (0.8 + 0.4 * random.nextDouble()));
            LocalDate date = LocalDate.of(loss.getYear() + age, 11 + random.nextInt(2), 1 + random.nextInt(27));
            movements.add(new Movement(claim, loss, age, date, paid, paidToDate, reserve, reserve - before));
        }
    }

    private long total(int origin, int age, ToLongFunction<Movement> amount) {
        return movements.stream()
                .filter(one -> one.loss().getYear() == FIRST_YEAR + origin && one.age() == age)
                .mapToLong(amount)
                .sum();
    }

    private long paid(int origin, int age) {
        return total(origin, age, Movement::paidToDate);
    }

    /** The volume-weighted chain ladder, worked out here without the product's code. */
    double reserve() {
        double reserve = 0;
        for (int origin = 0; origin < years; origin++) {
            double ultimate = paid(origin, years - 1 - origin);
            for (int age = years - 1 - origin; age < years - 1; age++) {
                int from = age;
                ultimate *= (double) IntStream.range(0, years - 1 - from)
                                .mapToLong(i -> paid(i, from + 1))
                                .sum()
                        / IntStream.range(0, years - 1 - from)
                                .mapToLong(i -> paid(i, from))
                                .sum();
            }
            reserve += ultimate - paid(origin, years - 1 - origin);
        }
        return reserve;
    }

    LocalDate valuation() {
        return LocalDate.of(FIRST_YEAR + years - 1, 12, 31);
    }

    private String pick(String choices) {
        String[] all = choices.split("\\|");
        return all[random.nextInt(all.length)];
    }

    /** A word that no vocabulary holds. */
    private String nonsense() {
        return pick("Zor|Quib|Vlex|Jup|Wrag|Kyz") + pick("blat|ovy|ixq|uzh|ymph") + pick("a|o|ek|yx");
    }

    /** One of the ordinary headings, or a word that is unknown, or the two together. */
    private String heading(String ordinary) {
        int kind = plain ? 0 : random.nextInt(5);
        return kind < 3 ? pick(ordinary) : kind == 3 ? nonsense() : pick(ordinary) + " " + nonsense();
    }

    /** A heading that has a word of the claims in it, but is not about them. */
    private String misleading(String ordinary) {
        return random.nextBoolean()
                ? pick(ordinary)
                : random.nextBoolean() ? nonsense() + " " + pick("paid|payments|règlements") : nonsense();
    }

    private <R> String table(List<R> rows, List<Column<R>> needed, List<Column<R>> decoys) {
        List<Column<R>> columns = new ArrayList<>(needed);
        decoys.stream().filter(decoy -> !plain && random.nextInt(3) == 0).forEach(columns::add);
        Collections.shuffle(columns, random);
        List<R> order = new ArrayList<>(rows);
        if (random.nextBoolean()) {
            Collections.shuffle(order, random);
        }
        return order.stream()
                .map(row -> columns.stream()
                        .map(column -> String.valueOf(column.cell().apply(row)))
                        .collect(joining(",")))
                .collect(joining("\n", columns.stream().map(Column::heading).collect(joining(",", "", "\n")), "\n"));
    }

    private record Cell(int origin, int age) {}

    private List<Cell> cells() {
        return IntStream.range(0, years)
                .boxed()
                .flatMap(origin -> IntStream.range(0, years - origin).mapToObj(age -> new Cell(origin, age)))
                .toList();
    }

    private static long count(Cell cell) {
        return 40 + 3L * cell.origin() + 7L * cell.age();
    }

    private List<Column<Cell>> axes() {
        Column<Cell> development = switch (random.nextInt(3)) {
            case 0 -> new Column<>(heading("Dev lag|Development year|Abwicklungsjahr|Délai"), cell -> cell.age() + 1);
            case 1 -> new Column<>(heading("Age|Maturity|Age (months)"), cell -> 12 * cell.age() + 12);
            default ->
                new Column<>(
                        heading("Valuation date|Stichtag|Date d'inventaire"),
                        cell -> FIRST_YEAR + cell.origin() + cell.age() + "-12-31");
        };
        return List.of(
                new Column<>(
                        heading("Accident year|AY|Survenance|Anfalljahr|Schadejaar"),
                        cell -> FIRST_YEAR + cell.origin()),
                development);
    }

    private Column<Cell> paidColumn() {
        return random.nextBoolean()
                ? new Column<>(
                        heading("Paid|Cumulative payments|Règlements cumulés|Pagos acumulados|Paid to date"),
                        cell -> paid(cell.origin(), cell.age()))
                : new Column<>(
                        heading("Paid|Incremental paid|Zahlungen|Paid in year"),
                        cell -> total(cell.origin(), cell.age(), Movement::paid));
    }

    private List<Column<Cell>> decoys() {
        Function<Cell, Long> paid = cell -> paid(cell.origin(), cell.age());
        Function<Cell, Long> reserve = cell -> total(cell.origin(), cell.age(), Movement::reserve);
        return List.of(
                new Column<>(
                        misleading("Average paid|Mean paid cost|Coût moyen réglé"),
                        cell -> paid.apply(cell) / count(cell)),
                new Column<>(
                        misleading("Paid last year|Prior paid|Zahlungen Vorjahr"),
                        cell -> cell.age() == 0 ? 0 : paid(cell.origin(), cell.age() - 1)),
                new Column<>(
                        misleading("Salvage paid|Recours|Recoveries paid"),
                        cell -> paid.apply(cell) / 9 + 13 * cell.origin()),
                new Column<>(misleading("Ultimate paid|Projected payments"), cell -> 300_000 + 1000 * cell.origin()),
                new Column<>(heading("Claim count|Anzahl Schäden"), KnownBook::count),
                new Column<>(heading("Case reserves|Outstanding|Riserva"), reserve::apply),
                new Column<>(heading("Incurred|Charge|Schadenaufwand"), cell -> paid.apply(cell) + reserve.apply(cell)),
                new Column<>(heading("Earned premium|Primes acquises"), cell -> 500_000 + 7000 * cell.origin()));
    }

    String longTable() {
        return table(
                cells(),
                Lists.append(axes(), paidColumn()),
                Lists.append(decoys(), new Column<>(heading("Remarks|Comment"), cell -> "checked")));
    }

    /** The same figures with one column of amounts, and their headings as the values of another. */
    String tableWithMeasuresInRows() {
        List<Column<Cell>> measures =
                Lists.prepend(paidColumn(), Lists.filter(decoys(), decoy -> !plain && random.nextInt(3) == 0));
        List<Map.Entry<Column<Cell>, Cell>> rows = measures.stream()
                .flatMap(measure -> cells().stream().map(cell -> Map.entry(measure, cell)))
                .toList();
        List<Column<Map.Entry<Column<Cell>, Cell>>> columns = new ArrayList<>(Lists.map(
                axes(), axis -> new Column<>(axis.heading(), row -> axis.cell().apply(row.getValue()))));
        columns.add(new Column<>(
                heading("Measure|Type|Kennzahl"), row -> row.getKey().heading()));
        columns.add(new Column<>(
                heading("Value|Amount|Montant"), row -> row.getKey().cell().apply(row.getValue())));
        return table(rows, columns, List.of());
    }

    /** The book in two parts, perhaps with their total, and perhaps with a part that is named like one. */
    String tableOfBooks() {
        Map<String, ToLongFunction<Movement>> books = new LinkedHashMap<>();
        books.put(plain ? "Motor" : pick("Motor|Total loss|Tous risques|All " + nonsense()), Movement::paidToDate);
        books.put(plain ? "Home" : pick("Home|" + nonsense()), one -> 3 * one.paidToDate());
        if (!plain && random.nextBoolean()) {
            books.put(pick("Total|All lines|Gesamt|Ensemble"), one -> 4 * one.paidToDate());
        }
        List<Map.Entry<String, Cell>> rows = books.keySet().stream()
                .flatMap(book -> cells().stream().map(cell -> Map.entry(book, cell)))
                .toList();
        List<Column<Map.Entry<String, Cell>>> columns = new ArrayList<>(Lists.map(
                axes(), axis -> new Column<>(axis.heading(), row -> axis.cell().apply(row.getValue()))));
        columns.add(new Column<>(heading("Line|Sparte|Garantie|Ramo"), Map.Entry::getKey));
        columns.add(new Column<>(
                heading("Cumulative paid"),
                row -> total(row.getValue().origin(), row.getValue().age(), books.get(row.getKey())) / 4.0));
        return table(rows, columns, List.of());
    }

    private List<Column<Movement>> claimColumns() {
        return List.of(
                new Column<>(heading("Claim no|Claim ID|Schadennummer|N° sinistre"), one -> "C" + one.claim()),
                new Column<>(heading("Date of loss|Accident date|Schadendatum|Fecha de ocurrencia"), Movement::loss),
                new Column<>(heading("Transaction date|Payment date|Buchungsdatum|Date comptable"), Movement::date));
    }

    private List<Column<Movement>> claimDecoys() {
        return List.of(
                new Column<>(
                        heading("Date reported|Meldedatum"), one -> one.loss().plusDays(one.claim() % 20)),
                new Column<>(
                        heading("Policy start date|Inception date"),
                        one -> one.loss().minusDays(40 + 3L * one.claim())),
                new Column<>(heading("Claimant age|Âge conducteur"), one -> 25 + one.claim() % 40),
                new Column<>(heading("Cause|Ursache"), one -> one.claim() % 3 == 0 ? "Défense recours" : "Storm"),
                new Column<>(misleading("Deductible|Sum insured"), one -> 250 * (1 + one.claim() % 3)));
    }

    String ledger() {
        Column<Movement> paid = random.nextBoolean()
                ? new Column<>(heading("Payment|Amount|Paid|Zahlung|Importe pagado"), Movement::paid)
                : new Column<>(heading("Paid to date|Cumulative paid"), Movement::paidToDate);
        List<Column<Movement>> beside = List.of(
                new Column<>(heading("Reserve movement|Variation de provision"), Movement::reserveChange),
                new Column<>(misleading("Fees paid|Honoraires"), one -> one.paid() / 11));
        return table(movements, Lists.append(claimColumns(), paid), Lists.concat(claimDecoys(), beside));
    }

    /** Each movement is a row of payment and a row of reserve. */
    String ledgerWithTypes() {
        Map<String, Function<Movement, Object>> types = new LinkedHashMap<>();
        types.put(heading("Payment|Règlement|Zahlung"), Movement::paid);
        types.put(heading("Reserve change|Variation de provision|Reserveänderung"), Movement::reserveChange);
        List<Map.Entry<String, Movement>> rows = movements.stream()
                .flatMap(one -> types.keySet().stream().map(type -> Map.entry(type, one)))
                .toList();
        Function<Column<Movement>, Column<Map.Entry<String, Movement>>> ofRow =
                column -> new Column<>(column.heading(), row -> column.cell().apply(row.getValue()));
        List<Column<Map.Entry<String, Movement>>> columns = new ArrayList<>(Lists.map(claimColumns(), ofRow));
        columns.add(new Column<>(heading("Type|Transaction type|Buchungsart"), Map.Entry::getKey));
        columns.add(new Column<>(
                heading("Amount|Betrag|Montant"), row -> types.get(row.getKey()).apply(row.getValue())));
        return table(rows, columns, Lists.map(claimDecoys(), ofRow));
    }

    /** Titled triangles, one under another. */
    String grids() {
        List<Column<Cell>> blocks = new ArrayList<>(Lists.prepend(
                paidColumn(), Lists.filter(decoys().subList(0, 7), decoy -> !plain && random.nextInt(4) == 0)));
        Collections.shuffle(blocks, random);
        StringBuilder text = new StringBuilder();
        for (Column<Cell> block : blocks) {
            text.append(block.heading()).append(",\nYear");
            IntStream.rangeClosed(1, years).forEach(age -> text.append(',').append(12 * age));
            cells().forEach(cell -> text.append(cell.age() == 0 ? "\n" + (FIRST_YEAR + cell.origin()) : "")
                    .append(',')
                    .append(block.cell().apply(cell)));
            text.append("\n\n\n");
        }
        return text.toString();
    }
}
