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
import java.util.function.Predicate;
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

    private static final Set<String> JOBS = Set.of("jobs", "orders", "operations");

    private final Path file;
    private final List<WorkbookSheet> unused;

    public SheetSelector(Path file, List<WorkbookSheet> sheets) {
        this.file = file;
        unused = new ArrayList<>(sheets);
    }

    /**
     * The sheet with the given name. Without a name, the candidates are narrowed in turn to sheets that hold no
     * settings, are visible, are called "jobs" or the like, have numbers, and hold no rules, costs, calendar or lines.
     * Exactly one must remain.
     */
    public WorkbookSheet jobs(@Nullable String name) {
        if (name != null) {
            return take(unused.stream()
                    .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> new FileException(
                            file,
                            "It has no sheet %s with content. Choose from %s.".formatted(quote(name), names(unused)))));
        }
        List<WorkbookSheet> choice = narrowed(unused, sheet -> !isOf(sheet, SETUPS) && !isOf(sheet, LINE));
        choice = narrowed(choice, sheet -> !sheet.isHidden());
        choice = narrowed(choice, sheet -> isOf(sheet, JOBS));
        choice = narrowed(choice, sheet -> new HeaderFinder(sheet.rows(1, HeaderFinder.SAMPLE_ROWS)).hasNumbers());
        choice = narrowed(
                choice,
                sheet -> Stream.of(FORBIDDEN, COSTS, SHIFTS, BREAKS, LINES, STATIONS)
                        .noneMatch(keys -> isOf(sheet, keys)));
        if (choice.size() != 1) {
            throw new FileException(
                    file,
                    choice.isEmpty()
                            ? "The workbook is empty."
                            : "Several sheets may hold the jobs. Choose one with --sheet: %s."
                                    .formatted(names(choice)));
        }
        return take(choice.get(0));
    }

    /** The wanted sheets, or all of them if none is wanted. */
    private static List<WorkbookSheet> narrowed(List<WorkbookSheet> sheets, Predicate<WorkbookSheet> wanted) {
        List<WorkbookSheet> fewer = sheets.stream().filter(wanted).toList();
        return fewer.isEmpty() ? sheets : fewer;
    }

    public Optional<WorkbookSheet> named(Set<String> keys) {
        return unused.stream().filter(sheet -> isOf(sheet, keys)).findFirst().map(this::take);
    }

    /**
     * For a workbook given with a flag such as {@code --setups}: the sheet with such a name, or else its only sheet.
     */
    public WorkbookSheet namedOrOnly(Set<String> keys, String name) {
        return named(keys).orElseGet(() -> {
            if (unused.size() != 1) {
                throw new FileException(file, "It needs a sheet called \"%s\", or just one sheet.".formatted(name));
            }
            return take(unused.get(0));
        });
    }

    public void reportUnused(ReadLog log) {
        if (!unused.isEmpty()) {
            log.notice("%s: Skipped the sheet%s %s.".formatted(file, unused.size() == 1 ? "" : "s", names(unused)));
        }
    }

    private WorkbookSheet take(WorkbookSheet sheet) {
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
