package dev.flowshop.io.setup;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Job;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The jobs' families, and the family that a name in a table of pairs stands for. */
public final class JobFamilies {
    /** Stands for any other family. No family has this name, since none is blank. */
    static final String ANY = "";

    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern ZERO_FRACTION = Pattern.compile("(?<=[0-9])[.,]0{1,2}$");
    private static final Pattern COPY_NUMBER = Pattern.compile("#[0-9]+$");

    private final boolean exact;
    private final boolean idsChosen;
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> byKey = new HashMap<>();

    /** The keys of the ids, if they may serve as families. */
    private final Set<String> idKeys = new HashSet<>();

    private List<Job> jobs;
    private boolean areIds;

    public JobFamilies(List<Job> jobs, PairOptions options) {
        this.jobs = jobs;
        exact = options.families().equals("exact");
        idsChosen = options.families().equals("ids");
        if (!idsChosen) {
            jobs.stream().map(Job::getFamily).filter(Objects::nonNull).forEach(this::add);
        }
        if (names.isEmpty() && !exact) {
            jobs.forEach(job -> idKeys.addAll(List.of(key(job.getId()), key(rowId(job)))));
        }
    }

    /** The jobs, with their ids as families if a table named them so. */
    public List<Job> jobs() {
        return jobs;
    }

    Set<String> names() {
        return names;
    }

    boolean isExact() {
        return exact;
    }

    boolean areIds() {
        return areIds;
    }

    /** Leaves out what exports change by accident: letter case, spaces, and the ".0" of a code stored as a number. */
    static String key(String name) {
        return ZERO_FRACTION
                .matcher(SPACES.matcher(name).replaceAll(""))
                .replaceFirst("")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether a cell with this text would name some of the jobs. */
    boolean knows(String name) {
        return byKey.containsKey(key(name)) || idKeys.contains(key(name)) || isWildcard(name);
    }

    boolean isWildcard(String name) {
        return (name.equals("*") || name.equalsIgnoreCase("any"))
                && !byKey.containsKey(key(name))
                && !idKeys.contains(key(name));
    }

    /** Makes each job a family of its own, if the jobs have none and the table names them. */
    void useIdsIfNamed(Table table, Set<String> named) {
        if (areIds || idKeys.isEmpty()) {
            return;
        }
        Set<String> keys =
                named.stream().map(JobFamilies::key).filter(idKeys::contains).collect(Collectors.toSet());
        if (keys.isEmpty() && !idsChosen) {
            return;
        }
        areIds = true;
        jobs = jobs.stream()
                .map(job -> job.withFamily(
                        !keys.contains(key(job.getId())) && keys.contains(key(rowId(job))) ? rowId(job) : job.getId()))
                .toList();
        jobs.forEach(job -> add(Objects.requireNonNull(job.getFamily())));
        table.explain("Each job is a family of its own, %s."
                .formatted(
                        idsChosen ? "as --families says" : "since the jobs have none and the table names their ids"));
        // The codes of families can equal the numbers of some jobs by chance.
        if (!idsChosen && !keys.containsAll(byKey.keySet()) && keys.stream().allMatch(key -> key.matches("[0-9]+"))) {
            table.doubt("The jobs have no family, so the numbers here were taken for their ids. If they are, give"
                    + " --families ids."
                    + " If they are families, name the jobs' column with --column family=HEADING.");
        } else if (!idsChosen) {
            table.notice("The jobs have no family, so the names here stand for their ids.");
        }
    }

    /**
     * Maps the names on one side of the pairs to the jobs' spelling, or to {@link #ANY}. Names that the table itself
     * tells apart stay apart from a family that it spells exactly.
     */
    Map<String, String> resolve(Table table, Set<String> named) {
        Map<String, String> resolved = new HashMap<>();
        List<String> respelt = new ArrayList<>();
        for (String name : named) {
            String family = exact || names.contains(name) ? null : byKey.get(key(name));
            if (family == null || named.contains(family)) {
                resolved.put(name, isWildcard(name) ? ANY : name);
            } else {
                resolved.put(name, family);
                respelt.add(name);
            }
        }
        if (!respelt.isEmpty()) {
            table.notice(("Matched %s to the jobs' %s, whatever the letter case, spaces or a final .0. To keep them"
                            + " apart, give --families exact.")
                    .formatted(
                            Messages.list(new TreeSet<>(respelt)),
                            Messages.list(respelt.stream()
                                    .sorted()
                                    .map(name -> Objects.requireNonNull(resolved.get(name)))
                                    .toList())));
        }
        return resolved;
    }

    static String describe(String family) {
        return quote(family.equals(ANY) ? "*" : family);
    }

    private void add(String family) {
        if (names.add(family)) {
            byKey.putIfAbsent(key(family), family);
        }
    }

    /** The id of the row that a job comes from: A for A#2. */
    private static String rowId(Job job) {
        String id = COPY_NUMBER.matcher(job.getId()).replaceFirst("");
        return id.isBlank() ? job.getId() : id;
    }
}
