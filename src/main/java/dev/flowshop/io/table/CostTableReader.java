package dev.flowshop.io.table;

import dev.flowshop.domain.CostKind;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.HeaderFinder;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Prices;
import dev.flowshop.io.text.ReadLog;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the prices of the objective cost: a row per kind of cost, with its name and then its price. */
public final class CostTableReader {
    private static final String EXPECTED_ROWS = "Costs have a row per kind, with its name and then its price.";

    private static final Set<String> PRICE_WORDS = Labels.setOf("price cost rate weight value");

    private CostTableReader() {}

    /** Whether the sheet names a kind of cost. A workbook's sheet "Costs" may well be about something else. */
    public static boolean recognizes(Sheet sheet) {
        return sheet.rows(1, HeaderFinder.SAMPLE_ROWS).stream()
                .anyMatch(row -> kindIn(row.first()).isPresent());
    }

    public static Map<CostKind, BigDecimal> read(Table table, ReadLog log) {
        var columns = new ColumnAssignment(table);
        List<Heading> used = columns.unassigned();
        if (used.size() < 2 || kindIn(used.get(0).cell()).isPresent()) {
            throw table.error(EXPECTED_ROWS);
        }
        int kindColumn = used.get(0).index();
        Heading priceHeading = !holdsText(table, used.get(1))
                ? used.get(1)
                : used.stream()
                        .skip(2)
                        .filter(heading -> heading.words().stream().anyMatch(PRICE_WORDS::contains))
                        .findFirst()
                        .orElse(used.get(1));
        int priceColumn = priceHeading.index();
        columns.explain(columns.take(used.get(0)), "the kind of cost", "as the first column");
        columns.explain(
                columns.take(priceHeading),
                "the price",
                priceHeading.equals(used.get(1)) ? "as the second column" : "by its heading");
        columns.refuseUnassigned("kind, price");
        table.forEach(row -> table.numbers().observe(row.cell(priceColumn)));
        var prices = new Prices();
        table.forEach(row -> {
            Cell name = row.cell(kindColumn);
            Cell price = row.cell(priceColumn);
            CostKind kind = table.at(name, () -> kindIn(name).orElseGet(() -> Prices.kind(name.text())));
            if (price.isBlank()) {
                throw table.error(price, "The price is blank. Write 0 if it costs nothing.");
            }
            table.at(price, () -> prices.add(kind, table.numbers().number(price)));
        });
        if (!Prices.anyPositive(prices.byKind())) {
            throw table.error("The objective cost needs a price above 0.");
        }
        log.summary("Read %s: the costs %s.".formatted(table.source(), Prices.describe(prices.byKind())));
        return prices.byKind();
    }

    private static boolean holdsText(Table table, Heading heading) {
        return table.sample().stream()
                .noneMatch(row -> row.cell(heading.index()).isNumeric());
    }

    /** Ignores spaces and letter case, so that "Late jobs" is {@code lateJobs}. */
    private static Optional<CostKind> kindIn(Cell cell) {
        String key = Heading.keyOf(cell.text());
        return Stream.of(CostKind.values())
                .filter(kind -> kind.getId().equalsIgnoreCase(key))
                .findFirst();
    }
}
