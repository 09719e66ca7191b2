package dev.flowshop.cli;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.RunInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results and notes go. */
final class Output {
    private static final int MOST_NAMES = 5;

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

    @Option(names = "--quiet", description = "Show no progress or notes.")
    private boolean quiet;

    /** A result document may replace its problem, since it holds all of it. No other output does. */
    void checkFiles(FlowShopSchedule problem, List<Path> inputs) {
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

    /** Where to draw progress, or null if notes are plain lines or off. */
    @Nullable
    Terminal terminal() {
        return !quiet && command().getErr() instanceof Terminal terminal ? terminal : null;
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
            // A long sequence is cut only for a person, and only if a file has all of it.
            boolean brief = !files.isEmpty() && command().getErr() instanceof Terminal && Terminal.showsOutput();
            Summary.lines(schedule, brief).forEach(line -> out.println(printable(line)));
        }
        out.flush();
        for (Path file : files) {
            FlowShopFiles.write(schedule, run, file);
            note("Wrote " + file + ".");
        }
    }

    /** Keeps a user's text from steering the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code jobs "A" and "B"}. */
    static String named(String noun, List<String> names) {
        return noun + (names.size() == 1 ? " " : "s ") + quoted(names, "and");
    }

    /** The first few of one or more names, and a count of the rest. */
    static String quoted(List<String> names, String conjunction) {
        List<String> parts = names.stream()
                .limit(MOST_NAMES)
                .map(name -> '"' + name + '"')
                .collect(Collectors.toCollection(ArrayList::new));
        String last = names.size() > MOST_NAMES ? names.size() - MOST_NAMES + " more" : parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " " + conjunction + " " + last;
    }

    private CommandLine command() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
