package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.io.plant.JobRoutes;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the columns of a job table that name production lines: those that a row is for, and the job's current one. A
 * heading such as "Line" has other meanings too, so it counts only if a table or {@code --lines} says that there are
 * lines, or {@code --column} names it. Without such a table, the lines are those that the cells name.
 */
final class LineColumns {

    private static final List<ColumnRole> ROLES = List.of(ColumnRole.LINES, ColumnRole.CURRENT_LINE);

    private final Table table;
    private final ColumnAssignment columns;
    private final PlantNames names;
    private final boolean linesListed;

    /** By job id. */
    private final Map<String, Cell> currentLineCells = new HashMap<>();

    LineColumns(Table table, ColumnAssignment columns, PlantNames names) {
        this.table = table;
        this.columns = columns;
        this.names = names;
        linesListed = !names.lines().isEmpty();
        if (names.hasLines() || ROLES.stream().anyMatch(role -> columns.get(role) != null)) {
            columns.assignByHeading(ROLES);
            return;
        }
        for (ColumnRole role : ROLES) {
            columns.unassigned().stream()
                    .filter(role::matches)
                    .forEach(heading -> table.notice(("The column %s does not choose production lines, since none are"
                                    + " listed. If it should, add a sheet called \"lines\", or give --column %s.")
                            .formatted(heading.cell().quoted(), quote(role.id() + "=" + heading.name()))));
        }
    }

    /** Whether a job may have several rows for one machine, each for other lines. */
    boolean rowsNameLines() {
        return columns.get(ColumnRole.LINES) != null;
    }

    /** Returns the lines that the row is for, which is none for any line, and remembers the job's current line. */
    List<String> read(Row row, String jobId) {
        Cell current = columns.filledCell(ColumnRole.CURRENT_LINE, row);
        if (current != null && !current.isDash()) {
            String line = lineId(current, current.name(), jobId);
            Cell earlier = currentLineCells.putIfAbsent(jobId, current);
            if (earlier != null && !lineId(earlier, earlier.name(), jobId).equals(line)) {
                throw table.error(
                        current,
                        "An earlier row puts job %s on line %s. A job runs on one line, so clear one of the cells."
                                .formatted(quote(jobId), earlier.quoted()));
            }
        }
        Cell cell = columns.filledCell(ColumnRole.LINES, row);
        if (cell == null) {
            return List.of();
        }
        Optional<String> whole = PlantNames.match(names.lines(), cell.name());
        if (whole.isPresent() || cell.text().matches("(?i)any|all")) {
            return whole.stream().toList();
        }
        List<String> listed = PlantNames.split(cell);
        if (listed.isEmpty() || cell.isSkip()) {
            throw table.error(
                    cell,
                    "No line may take job %s. Name a line, or leave the cell blank for any.".formatted(quote(jobId)));
        }
        return listed.stream().map(name -> lineId(cell, name, jobId)).distinct().toList();
    }

    private String lineId(Cell cell, String name, String jobId) {
        if (!linesListed) {
            return names.addLine(table, cell, name);
        }
        return PlantNames.match(names.lines(), name)
                .orElseThrow(() -> table.error(
                        cell,
                        "Job %s names line %s, which does not exist. The lines are %s."
                                .formatted(quote(jobId), quote(name), Messages.list(names.lines()))));
    }

    /** Refuses a table whose times on all lines could not be held, before they are. */
    void checkSize(Cell cell, int jobs, int machines) {
        if ((long) jobs * machines * names.lines().size() > FileLimits.TIMES_ON_LINES) {
            throw table.error(
                    cell,
                    FileLimits.exceeded(FileLimits.TIMES_ON_LINES, "time") + " Each job has one per machine and line.");
        }
    }

    /** The line in whose sequence the job stands. Call it once all rows are read. */
    Optional<String> currentLine(String jobId, JobRoutes routes) {
        return Optional.ofNullable(currentLineCells.get(jobId)).map(cell -> {
            String line = lineId(cell, cell.name(), jobId);
            if (!routes.mayUse(line)) {
                throw table.error(
                        cell,
                        "Job %s may not use its current line %s. Move it, or add that line to its lines."
                                .formatted(quote(jobId), quote(line)));
            }
            return line;
        });
    }
}
