package dev.flowshop.io.xlsx;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.io.sheet.HeaderFinder;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which sheets of a workbook hold the jobs, and which the other tables. */
public final class SheetSelector {
    public static final Set<String> SETUPS = Set.of("setups", "setup", "setuptimes", "changeovers", "changeover");
    public static final Set<String> LINE = Set.of("line", "machines", "linesettings");
    public static final Set<String> LINES = Set.of("lines", "productionlines");
    public static final Set<String> STATIONS = Set.of("stations");
    public static final Set<String> FORBIDDEN = Set.of("forbidden", "forbiddenpairs");
    public static final Set<String> COSTS = Set.of("costs");
    public static final Set<String> SHIFTS = Set.of("shifts");
    public static final Set<String> BREAKS = Set.of("breaks");

    public static final Set<String> ORDERS = Set.of("jobs", "orders", "workorders", "productionorders");
    private static final Set<String> ROUTINGS =
            Set.of("routings", "routing", "routes", "times", "processingtimes", "operations", "products");
    private static final Set<String> JOBS = Set.of("jobs", "orders", "operations");

    private final Path file;
    private final List<WorkbookSheet> unused;
    private final List<WorkbookSheet> used = new ArrayList<>();
    private final ReadLog log;
    private boolean ordersTaken;

    public SheetSelector(Path file, List<WorkbookSheet> sheets, ReadLog log) {
        this.file = file;
        this.log = log;
        unused = new ArrayList<>(sheets);
    }

    /**
     * The sheet with the given name. Without a name, the candidates are narrowed in turn to sheets that hold no
     * settings, are visible, are called "jobs" or the like, have numbers, and hold no rules, costs, calendar or lines.
     * Exactly one must remain.
     */
    public WorkbookSheet jobs(@Nullable String name) {
        if (name != null) {
            return take(
                    unused.stream()
                            .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                            .findFirst()
                            .orElseThrow(() -> new FileException(
                                    file,
                                    "It has no sheet %s with content. Choose from %s."
                                            .formatted(quote(name), names(unused)))),
                    "holds the jobs, as --sheet says");
        }
        var choice = new Choice(unused, "is the only one with content")
                .narrowed(sheet -> !isOf(sheet, SETUPS) && !isOf(sheet, LINE), "is the only one not named for settings")
                .narrowed(sheet -> !sheet.isHidden(), "is not hidden")
                .narrowed(sheet -> isOf(sheet, JOBS), "has such a name")
                .narrowed(WorkbookSheet::hasNumbers, "has a table of numbers")
                .narrowed(
                        sheet -> Stream.of(FORBIDDEN, COSTS, SHIFTS, BREAKS, LINES, STATIONS)
                                .noneMatch(keys -> isOf(sheet, keys)),
                        "is not named for another table")
                .narrowed(sheet -> ordersTaken && isOf(sheet, ROUTINGS), "is named for their times");
        if (choice.sheets().size() != 1) {
            throw new FileException(
                    file,
                    choice.sheets().isEmpty()
                            ? "The workbook is empty."
                            : "Several sheets may hold the jobs. Choose one with --sheet: %s."
                                    .formatted(names(choice.sheets())));
        }
        return take(choice.sheets().get(0), "holds the jobs, since it " + choice.reason());
    }

    /**
     * Takes a sheet called "orders" or the like, if another may hold the times. Call it before {@link #jobs}.
     *
     * @param timesName the sheet that a flag names
     * @param holdsNoTimes is also told whether the other sheet is called "routings" or the like
     */
    public Optional<WorkbookSheet> ordersBesideTimes(
            @Nullable String timesName, BiPredicate<WorkbookSheet, Boolean> holdsNoTimes) {
        for (WorkbookSheet orders : unused) {
            if (!isOf(orders, ORDERS)
                    || orders.isHidden()
                    || (timesName != null && orders.name().strip().equalsIgnoreCase(timesName.strip()))) {
                continue;
            }
            List<WorkbookSheet> others = unused.stream()
                    .filter(sheet -> !sheet.equals(orders)
                            && !sheet.isHidden()
                            && (timesName == null
                                    || (sheet.name().strip().equalsIgnoreCase(timesName.strip())
                                            && shareIds(sheet, orders)))
                            && Stream.of(SETUPS, LINE, FORBIDDEN, COSTS, SHIFTS, BREAKS, LINES, STATIONS)
                                    .noneMatch(keys -> isOf(sheet, keys)))
                    .toList();
            if (!others.isEmpty()
                    && holdsNoTimes.test(orders, others.stream().anyMatch(sheet -> isOf(sheet, ROUTINGS)))
                    && others.stream().anyMatch(sheet -> sheet.hasNumbers())) {
                ordersTaken = true;
                return Optional.of(take(orders, "holds the orders, since it has such a name and no times"));
            }
        }
        return Optional.empty();
    }

    /** Whether the first rows of the orders hold an id from the first column of the times. */
    private static boolean shareIds(WorkbookSheet times, WorkbookSheet orders) {
        Set<String> ids = times.rows(1, HeaderFinder.SAMPLE_ROWS).stream()
                .skip(1)
                .map(row -> row.first().name())
                .collect(Collectors.toSet());
        return orders.rows(1, HeaderFinder.SAMPLE_ROWS).stream()
                .skip(1)
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> ids.contains(cell.name()));
    }

    /** The sheets that may hold the jobs, and what last set them apart from the others. */
    private record Choice(List<WorkbookSheet> sheets, String reason) {
        /** The wanted sheets, or all of them if none is wanted. */
        Choice narrowed(Predicate<WorkbookSheet> wanted, String why) {
            List<WorkbookSheet> fewer =
                    sheets.size() < 2 ? sheets : sheets.stream().filter(wanted).toList();
            return fewer.isEmpty() || fewer.size() == sheets.size() ? this : new Choice(fewer, why);
        }
    }

    public Optional<WorkbookSheet> named(Set<String> keys) {
        return unused.stream()
                .filter(sheet -> isOf(sheet, keys))
                .findFirst()
                .map(sheet -> take(sheet, "is taken for the table that its name says"));
    }

    /**
     * For a workbook given with a flag such as {@code --setups}: the sheet with such a name, or else its only sheet.
     */
    public WorkbookSheet namedOrOnly(Set<String> keys, String name) {
        return named(keys).orElseGet(() -> {
            if (unused.size() != 1) {
                throw new FileException(file, "It needs a sheet called \"%s\", or just one sheet.".formatted(name));
            }
            return take(
                    unused.get(0), "holds the table %s, since it is the only one with content".formatted(quote(name)));
        });
    }

    /** Once all tables are read: tells of hidden content that was read, and of the sheets that were not. */
    public void report() {
        used.forEach(sheet -> sheet.report(log));
        unused.forEach(sheet -> log.explain(
                sheet.source() + ": This sheet is skipped, since no table is needed from a sheet of its name."));
        if (!unused.isEmpty()) {
            log.notice("%s: Skipped the sheet%s %s.".formatted(file, unused.size() == 1 ? "" : "s", names(unused)));
        }
    }

    private WorkbookSheet take(WorkbookSheet sheet, String explanation) {
        log.explain("%s: This sheet %s.".formatted(sheet.source(), explanation));
        used.add(sheet);
        unused.remove(sheet);
        return sheet;
    }

    private static boolean isOf(WorkbookSheet sheet, Set<String> keys) {
        return keys.contains(Heading.keyOf(sheet.name()));
    }

    private static String names(List<WorkbookSheet> sheets) {
        return Messages.list(sheets.stream().map(WorkbookSheet::name).toList());
    }
}
