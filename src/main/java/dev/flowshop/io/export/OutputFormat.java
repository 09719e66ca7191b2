package dev.flowshop.io.export;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import dev.flowshop.io.json.DocumentWriter;
import dev.flowshop.io.json.RunRecord;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileNames;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.xlsx.WorkbookLibraries;
import dev.flowshop.report.Page;
import dev.flowshop.report.Picture;
import dev.flowshop.report.ScheduleView;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of file that a schedule is written as, by their extensions. */
enum OutputFormat {
    JSON,
    HTML,
    SVG,
    CSV,
    XLSX;

    /** A browser takes about a minute to open a chart of this size. */
    private static final int MAX_CHART_OPERATIONS = 200_000;

    /** Each strip of a printed chart draws every row, even an empty one. */
    private static final int MAX_PLANT_CHART_ROWS = 2_000;

    static OutputFormat of(Path file) {
        String extension = FileNames.extension(file);
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> new FileException(
                        file, "Cannot write this kind of file. End the name with .html, .svg, .csv, .xlsx or .json."));
    }

    /** Refuses a problem whose schedules this format cannot hold. */
    void checkFits(FlowShopSchedule problem, Path file) {
        long operations = problem.allowsOvertaking()
                ? problem.getJobs().stream().mapToLong(OutputFormat::mostVisits).sum()
                : (long) problem.getJobs().size() * problem.getMachines().size();
        long most = switch (this) {
            case HTML, SVG -> MAX_CHART_OPERATIONS;
            case XLSX -> WorkbookWriter.MAX_ROWS;
            case JSON, CSV -> Long.MAX_VALUE;
        };
        if (operations > most) {
            throw new FileException(
                    file,
                    "This kind of file holds up to %s, and the schedule has %s. Write .csv or .json."
                            .formatted(Messages.count(most, "operation"), Messages.count(operations, "operation")));
        }
        if (this == HTML || this == SVG) {
            checkChartRows(problem, file);
        }
        if (this == XLSX) {
            WorkbookLibraries.require(file);
            Stream<String> names = Stream.concat(
                    workplaceIds(problem),
                    problem.getJobs().stream().flatMap(job -> Stream.of(job.getId(), String.valueOf(job.getFamily()))));
            names.filter(name -> name.length() > WorkbookWriter.MAX_TEXT_LENGTH)
                    .findFirst()
                    .ifPresent(name -> {
                        throw new FileException(file, "The name %s is too long for a cell.".formatted(quote(name)));
                    });
        }
    }

    /** On how many machines the job runs, on the line where it skips the fewest. */
    private static long mostVisits(Job job) {
        return Stream.concat(Stream.of(job.getProcessingTimes()), job.getTimesOn().values().stream())
                .mapToLong(
                        times -> times.stream().filter(time -> !time.isSkip()).count())
                .max()
                .orElseThrow();
    }

    private static void checkChartRows(FlowShopSchedule problem, Path file) {
        long rows = problem.getLines().size()
                * problem.getMachines().stream()
                        .mapToLong(machine -> Math.max(1, machine.getStations().size()))
                        .sum();
        if (rows > Math.max(MAX_PLANT_CHART_ROWS, problem.getMachines().size())) {
            throw new FileException(
                    file,
                    "A chart holds up to %s, and the plant has %s on all its lines. Write .xlsx, .csv or .json."
                            .formatted(
                                    Messages.count(MAX_PLANT_CHART_ROWS, "station"), Messages.count(rows, "station")));
        }
    }

    /** The ids of all lines, machines and stations. */
    static Stream<String> workplaceIds(FlowShopSchedule problem) {
        return Stream.concat(
                problem.getLines().stream().map(ProductionLine::getId),
                problem.getMachines().stream()
                        .flatMap(machine -> Stream.concat(
                                Stream.of(machine.getId()),
                                machine.getStations().stream().map(Station::getId))));
    }

    OutputFile.Content content(FlowShopSchedule schedule, @Nullable RunRecord run) {
        return switch (this) {
            case JSON -> OutputFile.utf8(out -> DocumentWriter.write(schedule, run, out));
            case HTML -> OutputFile.utf8(out -> Page.write(new ScheduleView(schedule), out));
            case SVG -> OutputFile.utf8(out -> Picture.write(new ScheduleView(schedule), out));
            case CSV -> OutputFile.utf8(out -> CsvWriter.write(new ScheduleView(schedule), out));
            case XLSX -> out -> WorkbookWriter.write(new ScheduleView(schedule), out);
        };
    }
}
