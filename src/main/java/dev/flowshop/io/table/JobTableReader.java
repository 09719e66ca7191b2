package dev.flowshop.io.table;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.io.evidence.Orientation;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileNames;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.RowLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the table that holds the jobs, in whichever layout it has. */
public final class JobTableReader {
    /**
     * The machines and jobs that a table holds, in any layout.
     * @param sequences by line, the ids of the jobs whose current line it is
     *
     * @param fields the headings of the optional job fields that were read, such as the due date
     */
    record Content(List<Step> machines, List<Job> jobs, Map<String, List<String>> sequences, List<String> fields) {}

    /** A machine, the cell to blame for it, and those of its stations on which jobs have times of their own. */
    record Step(String id, Cell cell, List<String> stations) {}

    private JobTableReader() {}

    /** The problem is named after the file. It has no setups, line settings or time axis yet. */
    public static FlowShopSchedule read(
            Path file,
            Table table,
            JobTableOptions options,
            PlantNames plant,
            TimeParser times,
            @Nullable OrderTableReader orders,
            ReadLog log) {
        RowLayout layout = Objects.requireNonNullElseGet(options.layout(), () -> inferLayout(table, options));
        Content content = switch (layout) {
            case OPERATIONS -> new OperationRowReader(table, options, plant, times, orders).read();
            case MACHINE_ROWS -> new JobRowReader(table.transposed(), options, plant, times, orders).read();
            default -> new JobRowReader(table, options, plant, times, orders).read();
        };
        FlowShopSchedule problem = build(file, table, content, plant);
        log.summary(ReadLog.describe(table.source(), problem, layout.description()));
        log.summary("The line is %s.%s"
                .formatted(
                        Messages.list(content.machines().stream().map(Step::id).toList()),
                        content.fields().isEmpty() ? "" : " Jobs also have " + Messages.list(content.fields()) + "."));

        return problem;
    }

    private static RowLayout inferLayout(Table table, JobTableOptions options) {
        if (OperationRowReader.recognizes(table, options)) {
            table.explain("Each row is an operation, since one column names machines.");
            return RowLayout.OPERATIONS;
        }
        // Flags that name columns show which way the user reads the table.
        List<Heading> headings = table.usedHeadings();
        boolean namesColumns = Stream.concat(options.machines().stream(), options.columns().values().stream())
                .anyMatch(name -> headings.stream().anyMatch(heading -> heading.isCalled(name)));
        return namesColumns && !ColumnRole.MACHINE.matches(headings.get(0))
                ? RowLayout.JOB_ROWS
                : Orientation.of(table);
    }

    private static Machine machine(Step step, PlantNames plant) {
        Machine machine = Machine.of(step.id());
        if (step.stations().isEmpty()) {
            return machine;
        }
        List<String> listed = plant.stationsOf(step.id());
        return PlantParts.withStations(machine, listed.isEmpty() ? step.stations() : listed);
    }

    private static FlowShopSchedule build(Path file, Table table, Content content, PlantNames plant) {
        FlowShopSchedule.Builder builder =
                FlowShopSchedule.builder().name(FileNames.stem(file)).jobs(content.jobs());
        content.machines().forEach(step -> builder.addMachine(table.at(step.cell(), () -> machine(step, plant))));
        try {
            plant.lines().forEach(id -> builder.addLine(ProductionLine.of(id)));
            content.sequences().forEach(builder::sequence);
            return builder.build();
        } catch (IllegalArgumentException e) {
            throw new FileException(file, String.valueOf(e.getMessage()));
        }
    }
}
