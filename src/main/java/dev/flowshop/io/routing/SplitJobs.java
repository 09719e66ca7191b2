package dev.flowshop.io.routing;

import dev.flowshop.io.sheet.Cell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a job that a mistyped id may have split in two: the ids are one edit or one exchange of neighbours apart, and
 * their rows have no machine in common. It takes a pass over the jobs for each position in an id.
 */
final class SplitJobs {
    private static final int LONGEST_ID = 40;

    /** Shorter words and numbers differ by one character as a matter of course. */
    private static final int SHORTEST_PART = 3;

    /** Of the ids that differ only at one position, each is compared with this many. */
    private static final int MOST_COMPARED = 12;

    private static final Pattern SUFFIX = Pattern.compile("([ ._/-]\\p{L}|(?<=\\p{Ll})\\p{Lu})$");
    private static final Pattern LAST_NUMBER = Pattern.compile("[0-9]{1,18}(?=[^0-9]*$)");

    /** The first cells of two jobs, in the order of their rows. */
    record Pair(Cell earlier, Cell later) {
        String describe() {
            return "%s on line %d and %s on line %d are spelt almost alike and share no machine"
                    .formatted(earlier.quoted(), earlier.line(), later.quoted(), later.line());
        }
    }

    private record Job(String key, Cell cell, BitSet stages) {}

    private final Map<String, Job> byKey = new LinkedHashMap<>();
    private final Map<BitSet, Integer> jobsByRoute = new HashMap<>();
    private final Map<String, Pair> pairs = new LinkedHashMap<>();

    SplitJobs(Routes routes, LineOrder order) {
        int[] stageOf = routes.machines().stream()
                .mapToInt(machine -> order.line().indexOf(order.stageOf(machine)))
                .toArray();
        for (Routes.Route route : routes.all()) {
            var stages = new BitSet();
            route.machines.stream().forEach(machine -> stages.set(stageOf[machine]));
            jobsByRoute.merge(stages, 1, Integer::sum);
            String key = Routes.looseSpelling(route.job.name());
            if (key.length() <= LONGEST_ID) {
                byKey.putIfAbsent(key, new Job(key, route.job, stages));
            }
        }
        List<Job> skipping = byKey.values().stream()
                .filter(job -> job.stages.cardinality() < order.line().size())
                .toList();
        for (int position = 0; position < LONGEST_ID; position++) {
            compareAt(position, skipping);
        }
    }

    /** The pair of which this job is one, if any. */
    Optional<Pair> pairOf(Cell job) {
        return Optional.ofNullable(pairs.get(job.name()));
    }

    List<Pair> pairs() {
        return pairs.values().stream().distinct().toList();
    }

    private void compareAt(int position, List<Job> jobs) {
        Map<String, List<Job>> byRest = new HashMap<>();
        for (Job job : jobs) {
            String key = job.key;
            if (position >= key.length()) {
                continue;
            }
            String before = key.substring(0, position);
            String rest = before + key.substring(position + 1);
            compare(job, byKey.get(rest), position);
            if (position + 1 < key.length()) {
                String exchanged =
                        before + key.charAt(position + 1) + key.charAt(position) + key.substring(position + 2);
                compare(job, byKey.get(exchanged), position);
            }
            List<Job> alike = byRest.computeIfAbsent(rest, unused -> new ArrayList<>(1));
            alike.forEach(other -> compare(job, other, position));
            if (alike.size() < MOST_COMPARED) {
                alike.add(job);
            }
        }
    }

    private void compare(Job job, @Nullable Job other, int position) {
        if (other == null || job.stages.intersects(other.stages) || partAround(job.key, position) < SHORTEST_PART) {
            return;
        }
        if (!Character.isDigit(job.key.charAt(position)) || isStrayNumber(job, other) || isStrayNumber(other, job)) {
            Pair pair = job.cell.line() < other.cell.line()
                    ? new Pair(job.cell, other.cell)
                    : new Pair(other.cell, job.cell);
            if (!differInSuffixOnly(job.cell.name(), other.cell.name())) {
                pairs.putIfAbsent(job.cell.name(), pair);
                pairs.putIfAbsent(other.cell.name(), pair);
            }
        }
    }

    /** Such as "Door L" and "Door R", or "Door" and "Door B", which are a series. */
    private static boolean differInSuffixOnly(String first, String second) {
        return SUFFIX.matcher(first)
                .replaceFirst("")
                .equals(SUFFIX.matcher(second).replaceFirst(""));
    }

    /** The length of the run of digits, or of other characters, at a position. */
    private static int partAround(String key, int position) {
        boolean digit = Character.isDigit(key.charAt(position));
        int from = position;
        int to = position;
        while (from > 0 && Character.isDigit(key.charAt(from - 1)) == digit) {
            from--;
        }
        while (to < key.length() && Character.isDigit(key.charAt(to)) == digit) {
            to++;
        }
        return to - from;
    }

    /**
     * Numbered jobs are often a digit apart. So the job must have a route of its own, which completes the other's to
     * that of a third job, and no job may have the number before or after its own.
     */
    private boolean isStrayNumber(Job job, Job other) {
        if (jobsByRoute.getOrDefault(job.stages, 0) > 1) {
            return false;
        }
        var joined = (BitSet) job.stages.clone();
        joined.or(other.stages);
        Matcher number = LAST_NUMBER.matcher(job.key);
        if (!jobsByRoute.containsKey(joined) || !number.find()) {
            return false;
        }
        long value = Long.parseLong(number.group());
        int step = value % 10 == 0 ? 10 : 1;
        return LongStream.of(value - 1, value + 1, value - step, value + step)
                .mapToObj(next -> job.key.substring(0, number.start()) + next + job.key.substring(number.end()))
                .noneMatch(byKey::containsKey);
    }
}
