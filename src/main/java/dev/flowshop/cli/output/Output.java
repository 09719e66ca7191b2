package dev.flowshop.cli.output;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.RunInfo;
import dev.flowshop.report.ScheduleView;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The output flags. Results go to standard output and to files, and notes go to standard error. */
public final class Output {
    private static final int INFEASIBLE = 1;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write a page (.html), a picture (.svg), a timetable (.csv, .xlsx) or the result document (.json). "
                            + "May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print the result document instead of the summary.")
    private boolean json;

    @Option(names = "--quiet", description = "Show no progress or notes. Warnings still show.")
    private boolean quiet;

    /**
     * Refuses, before solving, a file that cannot be written or that is an input. Only a JSON result may overwrite an
     * input, since it contains the whole problem.
     */
    public void checkOutputFiles(FlowShopSchedule problem, List<Path> inputs) {
        for (Path file : files) {
            FlowShopFiles.checkWritable(problem, file);
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                    && inputs.stream().anyMatch(input -> isSameFile(input, file))) {
                throw new BadInputException(file + ": It is an input, and would be overwritten. Give -o another name.");
            }
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    /** The terminal for a progress bar, or null if standard error is not a terminal or --quiet is given. */
    @Nullable
    Terminal terminal() {
        return !quiet && command().getErr() instanceof Terminal terminal ? terminal : null;
    }

    public void note(String text) {
        if (!quiet) {
            command().getErr().println(Phrases.printable(text));
        }
    }

    /** Prints a doubt, even under --quiet. */
    public void warn(String doubt) {
        command().getErr().println(Phrases.warning(doubt));
    }

    /**
     * Prints before it writes files, so that the user gets the sequence even if a file cannot be written.
     *
     * @return the exit status: 1 if the schedule breaks a hard rule, and otherwise 0
     */
    public int report(FlowShopSchedule schedule, @Nullable RunInfo run) {
        PrintWriter out = command().getOut();
        if (json) {
            out.print(FlowShopFiles.toJson(schedule, run));
        } else {
            // A long sequence is shortened only on a terminal, and only if an output file has all of it.
            boolean brief = !files.isEmpty() && command().getErr() instanceof Terminal && Terminal.isStandardOutput();
            Summary.lines(schedule, brief).forEach(text -> out.println(Phrases.printable(text)));
        }
        out.flush();
        boolean feasible = !schedule.hasHardRules() || reportRules(new ScheduleView(schedule), run != null);
        for (Path file : files) {
            FlowShopFiles.write(schedule, run, file);
            note("Wrote " + file + ".");
        }
        return feasible ? 0 : INFEASIBLE;
    }

    /** Names any broken rules, even under --quiet, and returns whether all are kept. */
    private boolean reportRules(ScheduleView view, boolean searched) {
        if (view.brokenRules().isEmpty()) {
            return true;
        }
        PrintWriter target = json ? command().getErr() : command().getOut();
        boolean brief = command().getErr() instanceof Terminal && (json || Terminal.isStandardOutput());
        Infeasibility.lines(view, searched, brief).forEach(text -> target.println(Phrases.printable(text)));
        target.flush();
        return false;
    }

    private CommandLine command() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
