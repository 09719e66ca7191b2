package dev.flowshop.cli;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Timetable;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.RunInfo;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results and notes go. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result document to this .json file. May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print the result document instead of the summary.")
    private boolean json;

    @Option(names = "--quiet", description = "Show no progress or notes.")
    private boolean quiet;

    void checkFiles() {
        files.forEach(FlowShopFiles::checkWritable);
    }

    void note(String line) {
        if (!quiet) {
            command().getErr().println(printable(line));
        }
    }

    /** Prints first, so that the sequence survives a file that cannot be written. */
    void report(FlowShopSchedule schedule, @Nullable RunInfo run) {
        PrintWriter out = command().getOut();
        if (json) {
            out.print(FlowShopFiles.toJson(schedule, run));
        } else {
            Timetable timetable = schedule.getTimetable();
            String ids = schedule.getSequence().stream().map(Job::getId).collect(Collectors.joining(","));
            out.println("Sequence:       " + printable(ids));
            out.println("Total flowtime: " + timetable.getTotalFlowtime().toPlainString());
            out.println("Makespan:       " + timetable.getMakespan().toPlainString());
            out.println("Lower bound:    " + describeBound(schedule));
        }
        out.flush();
        for (Path file : files) {
            FlowShopFiles.write(schedule, run, file);
            note("Wrote " + file + ".");
        }
    }

    private static String describeBound(FlowShopSchedule schedule) {
        double gap = schedule.getGap();
        // Rounded up, so that no gap reads as none.
        BigDecimal percent = BigDecimal.valueOf(gap).movePointRight(2).setScale(2, RoundingMode.UP);
        return "%s (%s%s)"
                .formatted(
                        schedule.getLowerBound().toPlainString(),
                        schedule.getObjective().getId(),
                        gap == 0 ? "; this sequence is optimal" : "; gap " + percent + "%");
    }

    /** Keeps a user's text from steering the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private CommandLine command() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
