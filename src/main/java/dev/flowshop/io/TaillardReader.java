package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads Taillard's layouts: for each instance a line with jobs, machines and optionally seed and bounds, then a line
 * of times per machine. His two caption lines may stand before these.
 */
final class TaillardReader {
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00A0]+");
    private static final Pattern WHOLE = Pattern.compile("[0-9]{1,18}");
    private static final Pattern TIME = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");
    private static final int MAX_HEADER_NUMBERS = 5;
    private static final int MAX_MACHINES = 100_000;

    private final Path file;
    private final Iterator<String> lines;
    private int lineNumber;
    private String[] words = {};

    private TaillardReader(Path file, String text) {
        this.file = file;
        lines = text.lines().iterator();
    }

    static List<FlowShopSchedule> read(Path file, String text) {
        var reader = new TaillardReader(file, text);
        List<FlowShopSchedule> problems = new ArrayList<>();
        while (reader.nextLine()) {
            problems.add(reader.readInstance(problems.size()));
        }
        if (problems.isEmpty()) {
            throw reader.error("The file ends before the numbers of jobs and machines.");
        }
        return problems;
    }

    private FlowShopSchedule readInstance(int index) {
        checkHeader(index);
        int headerLine = lineNumber;
        int jobs = Integer.parseInt(words[0]);
        int machines = Integer.parseInt(words[1]);
        long seed = words.length > 2 ? Long.parseLong(words[2]) : 0;
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        var builder = FlowShopSchedule.builder()
                .name(Taillard.benchmarkName(jobs, machines, seed)
                        .orElse(index == 0 ? stem : stem + "-" + (index + 1)));
        List<BigDecimal[]> rows = new ArrayList<>();
        for (int k = 1; k <= machines; k++) {
            builder.addMachine(Machine.of(String.valueOf(k)));
            rows.add(jobs == 0 ? new BigDecimal[0] : readRow(k, machines, jobs));
        }
        for (int i = 0; i < jobs; i++) {
            int job = i;
            builder.addJob(Job.of(
                    String.valueOf(job + 1), rows.stream().map(row -> row[job]).toList()));
        }
        try {
            return builder.build();
        } catch (IllegalArgumentException e) {
            throw new FlowShopFileException(file, headerLine, String.valueOf(e.getMessage()));
        }
    }

    private void checkHeader(int index) {
        boolean numbers = List.of(words).stream().allMatch(WHOLE.asMatchPredicate());
        if (!numbers || words.length < 2 || words.length > MAX_HEADER_NUMBERS) {
            String expected = index == 0
                    ? "Expected the numbers of jobs and machines, such as \"20 5\","
                    : "Expected the end of the file or the header of another instance,";
            throw error("%s but found %s.".formatted(expected, quote(String.join(" ", words))));
        }
        long machines = Long.parseLong(words[1]);
        if (Long.parseLong(words[0]) > Integer.MAX_VALUE || machines < 1 || machines > MAX_MACHINES) {
            throw error("A line cannot have %s jobs on %s machines.".formatted(words[0], words[1]));
        }
    }

    private BigDecimal[] readRow(int machine, int machines, int jobs) {
        if (!nextLine()) {
            throw error(
                    "The file ends after %d of %d rows of times, one per machine.".formatted(machine - 1, machines));
        }
        var times = new BigDecimal[words.length];
        for (int job = 0; job < words.length; job++) {
            if (!TIME.matcher(words[job]).matches()) {
                throw error("The time of job %d, %s, is not a number.".formatted(job + 1, quote(words[job])));
            }
            times[job] = new BigDecimal(words[job]);
            try {
                // The job holds the rules for a time; asking it here puts the line into the message.
                Job.of(String.valueOf(job + 1), List.of(times[job]));
            } catch (IllegalArgumentException e) {
                throw error(String.valueOf(e.getMessage()));
            }
        }
        if (words.length != jobs) {
            throw error("Machine %d has %d times for %d jobs. Give a row per machine, with a time per job."
                    .formatted(machine, words.length, jobs));
        }
        return times;
    }

    private boolean nextLine() {
        while (lines.hasNext()) {
            lineNumber++;
            String line = SPACE.matcher(lines.next()).replaceAll(" ").strip();
            if (!line.isEmpty() && !isCaption(line.toLowerCase(Locale.ROOT))) {
                words = SPACE.split(line, -1);
                return true;
            }
        }
        return false;
    }

    private static boolean isCaption(String line) {
        return (line.startsWith("number of jobs") || line.startsWith("processing times"))
                && line.chars().noneMatch(Character::isDigit);
    }

    private FlowShopFileException error(String problem) {
        return new FlowShopFileException(file, lineNumber, problem);
    }
}
