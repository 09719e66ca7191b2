package dev.flowshop.io.routing;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFileException;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads tables with flags as a user types them, and refuses any doubt. */
final class Exports {
    private static final Pattern FLAG = Pattern.compile("--([a-z]+)(?: \"([^\"]*)\"| ([^- ]\\S*))?");

    final Reading reading;

    Exports(Path directory) {
        reading = new Reading(directory);
    }

    static ReadOptions options(@Nullable String flags) {
        ReadOptions options = ReadOptions.defaults().withStrict(true);
        Matcher flag = FLAG.matcher(flags == null ? "" : flags);
        while (flag.find()) {
            String value = flag.group(2) == null ? flag.group(3) : flag.group(2);
            options = switch (flag.group(1)) {
                case "lots" -> options.withLots(true);
                case "blank" -> options.withBlank(value);
                case "machines" -> options.withMachines(List.of(value.split(",")));
                case "ignore" -> options.withIgnore(List.of(value.split(",")));
                case "column" -> options.withColumn(value.split("=")[0], value.split("=")[1]);
                default -> throw new IllegalArgumentException(flag.group());
            };
        }
        return options;
    }

    /** A plus separates the table of times from that of orders. */
    String read(String tables, @Nullable String flags) {
        String[] parts = tables.split(" \\+ ");
        ReadOptions options = options(flags);
        return read(
                reading.file("times.csv", parts[0]),
                parts.length == 1 ? options : options.withJobs(reading.file("orders.csv", parts[1])));
    }

    /** The machines and jobs, or the refusal. */
    String read(Path file, ReadOptions options) {
        try {
            FlowShopSchedule problem = reading.read(file, options);
            return problem.getMachines()
                    + problem.getJobs().stream()
                            .map(job -> " " + job + job.getProcessingTimes()
                                    + (job.getDue() == null ? "" : "@" + job.getDue()))
                            .collect(Collectors.joining());
        } catch (FlowShopFileException e) {
            return e.getMessage();
        }
    }
}
