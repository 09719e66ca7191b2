package dev.flowshop.cli.option;

import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the values of --sequence and --pin, which name their lines where a plant has several. */
final class LineSequences {
    private LineSequences() {}

    static List<String> idsOf(ProductionLine line) {
        return line.getSequence().stream().map(Job::getId).toList();
    }

    /**
     * The job ids of every line, by line id. An entry LINE=JOB begins that line's sequence, unless it is a job's id. A
     * line that is not named keeps the file's sequence, less the jobs that are.
     */
    static Map<String, List<String>> sequences(FlowShopSchedule problem, @Nullable List<String> entries) {
        Map<String, List<String>> named = entries == null ? Map.of() : namedSequences(problem, entries);
        Set<String> moved = named.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        Map<String, List<String>> all = new HashMap<>(named);
        for (ProductionLine line : problem.getLines()) {
            all.putIfAbsent(
                    line.getId(),
                    idsOf(line).stream().filter(id -> !moved.contains(id)).toList());
        }
        return all;
    }

    private static Map<String, List<String>> namedSequences(FlowShopSchedule problem, List<String> entries) {
        Set<String> jobIds = problem.getJobs().stream().map(Job::getId).collect(Collectors.toSet());
        Map<String, List<String>> named = new HashMap<>();
        List<String> current = null;
        for (String entry : entries) {
            boolean beginsLine = problem.hasLines() && entry.contains("=") && !jobIds.contains(entry);
            String job = entry;
            if (beginsLine || current == null) {
                String lineId =
                        beginsLine ? lineOf("--sequence", entry, problem) : onlyLine("--sequence", "A,B", "C", problem);
                job = beginsLine ? entry.substring(lineId.length() + 1) : entry;
                current = new ArrayList<>();
                putOnce("--sequence", named, lineId, current);
            }
            if (!beginsLine || !job.isEmpty()) {
                current.add(job);
            }
        }
        return named.isEmpty() ? Map.of(onlyLine("--sequence", "A,B", "C", problem), List.of()) : named;
    }

    /** The pinned counts that --pin gives, by line id. A plain 0 goes for every line. */
    static Map<String, Integer> pins(FlowShopSchedule problem, @Nullable String value) {
        if (value == null) {
            return Map.of();
        }
        Map<String, Integer> counts = new HashMap<>();
        if (problem.hasLines() && value.contains("=")) {
            for (String entry : value.split(",", -1)) {
                String lineId = lineOf("--pin", entry, problem);
                putOnce("--pin", counts, lineId, count(entry.substring(lineId.length() + 1)));
            }
        } else if (count(value) == 0) {
            problem.getLines().forEach(line -> counts.put(line.getId(), 0));
        } else {
            counts.put(onlyLine("--pin", "2", "1", problem), count(value));
        }
        return counts;
    }

    private static int count(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "--pin: %s is not a whole number. Give how many jobs to pin.".formatted(Messages.quote(text)));
        }
    }

    private static <T> void putOnce(String flag, Map<String, T> values, String lineId, T value) {
        if (values.put(lineId, value) != null) {
            throw new BadInputException("%s names line \"%s\" twice. Name it once.".formatted(flag, lineId));
        }
    }

    /** The line whose id stands before the equals sign. Ids may hold that sign too, so the longest wins. */
    private static String lineOf(String flag, String entry, FlowShopSchedule problem) {
        List<String> ids =
                problem.getLines().stream().map(ProductionLine::getId).toList();
        return ids.stream()
                .filter(id -> entry.startsWith(id + "="))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(
                        () -> new BadInputException("%s: %s does not begin with a line and \"=\". The lines are %s."
                                .formatted(flag, Messages.quote(entry), Phrases.quoted(ids, "and"))));
    }

    private static String onlyLine(String flag, String example, String secondExample, FlowShopSchedule problem) {
        List<ProductionLine> lines = problem.getLines();
        if (lines.size() > 1) {
            throw new BadInputException("The plant has %d lines, so %s must name them, as in %s %s=%s,%s=%s."
                    .formatted(lines.size(), flag, flag, lines.get(0), example, lines.get(1), secondExample));
        }
        return lines.get(0).getId();
    }
}
