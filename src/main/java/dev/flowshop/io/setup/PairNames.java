package dev.flowshop.io.setup;

import dev.flowshop.domain.Job;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The names of families in one table, and the doubts that arise where they do not fit the jobs'. */
final class PairNames {
    /** Limits the search for a misspelling, which compares each name with each. */
    private static final int MOST_COMPARED = 200;

    private static final String IF_RIGHT = " If that is right, give --families exact.";

    private final Table table;
    private final JobFamilies families;
    private final Set<String> previousNames = new LinkedHashSet<>();
    private final Set<String> nextNames = new LinkedHashSet<>();
    private final Set<String> named = new LinkedHashSet<>();
    private Map<String, String> previous = Map.of();
    private Map<String, String> next = Map.of();
    private boolean hasWildcard;

    PairNames(Table table, JobFamilies families) {
        this.table = table;
        this.families = families;
    }

    void addPrevious(String name) {
        previousNames.add(name);
    }

    void addNext(String name) {
        nextNames.add(name);
    }

    /** Call this once all names are added. */
    void resolve() {
        Set<String> all = new LinkedHashSet<>(previousNames);
        all.addAll(nextNames);
        families.useIdsIfNamed(table, all);
        previous = families.resolve(table, previousNames);
        next = families.resolve(table, nextNames);
        previousNames.forEach(name -> named.add(previous(name)));
        nextNames.forEach(name -> named.add(next(name)));
        hasWildcard = named.remove(JobFamilies.ANY);
        if (hasWildcard) {
            table.explain("\"*\" or \"any\" is any other family. A named pair wins, and of two rows that each name"
                    + " one family of a pair, the longer setup.");
        }
    }

    String previous(String name) {
        return Objects.requireNonNull(previous.get(name));
    }

    String next(String name) {
        return Objects.requireNonNull(next.get(name));
    }

    boolean hasWildcard() {
        return hasWildcard;
    }

    /**
     * A table may well list more families than today's jobs have. That is a doubt only if nothing in it applies, or if
     * a family of the jobs is missing from it too.
     *
     * @param applies whether a rule holds for some pair of the jobs' families
     * @param listsAll whether such a table usually names every family
     */
    void doubtMismatch(boolean applies, boolean listsAll) {
        if (families.isExact() || previousNames.isEmpty()) {
            return;
        }
        List<String> jobless =
                named.stream().filter(name -> !families.names().contains(name)).toList();
        if (families.names().isEmpty()) {
            table.doubt("No job has a family, so this table has no effect. Name the jobs' column with --column"
                    + " family=HEADING." + " If they have none, give --families exact.");
        } else if (!applies) {
            Set<String> ids = families.jobs().stream().map(Job::getId).collect(Collectors.toSet());
            table.doubt("This table has no effect: no pair of the jobs' families %s is in it%s.%s %s"
                    .formatted(
                            Messages.list(families.names()),
                            jobless.isEmpty() ? "" : ", and no job has " + Messages.list(jobless),
                            IF_RIGHT,
                            jobless.stream().anyMatch(ids::contains)
                                    ? "If it names jobs, give --families ids."
                                    : "Otherwise correct the names, or name the jobs' column with"
                                            + " --column family=HEADING."));
        } else {
            doubtSpelling(jobless, listsAll);
        }
    }

    /** @param jobless the table's families that no job has */
    private void doubtSpelling(List<String> jobless, boolean listsAll) {
        List<String> unlisted =
                families.names().stream().filter(name -> !named.contains(name)).toList();
        boolean suspect = listsAll && !hasWildcard && !families.areIds();
        List<String> missing = unlisted.stream()
                .limit(MOST_COMPARED)
                .filter(family -> (suspect && !jobless.isEmpty()) || resemblesAny(family, jobless))
                .toList();
        Set<String> keys = named.stream().map(JobFamilies::key).collect(Collectors.toSet());
        List<String> respelt = unlisted.stream()
                .filter(family -> keys.contains(JobFamilies.key(family)))
                .toList();
        List<String> unmatched = jobless.stream()
                .filter(name -> families.knows(name) || (listsAll && families.areIds() && !unlisted.isEmpty()))
                .toList();
        if (!missing.isEmpty()) {
            table.doubt("No job has the family %s, and no row names the jobs' %s.%s Otherwise spell them alike."
                    .formatted(Messages.list(jobless), Messages.list(missing), IF_RIGHT));
        } else if (!respelt.isEmpty() || !unmatched.isEmpty()) {
            table.doubt(("%s matched nothing, and may be another spelling of a name in the jobs or this"
                            + " table.%s Otherwise spell them alike.")
                    .formatted(Messages.list(respelt.isEmpty() ? unmatched : respelt), IF_RIGHT));
        }
    }

    private static boolean resemblesAny(String family, List<String> others) {
        String key = looseKey(family);
        return others.stream().limit(MOST_COMPARED).anyMatch(other -> resemble(key, looseKey(other)));
    }

    /** With no punctuation, accents or leading zeros. */
    private static String looseKey(String name) {
        String start = name.substring(0, Math.min(name.length(), MOST_COMPARED));
        return Normalizer.normalize(start, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]|(?<![0-9])0+(?=[0-9])", "");
    }

    /** Equal, or words that differ by one or two neighbouring letters. Codes such as F1 and F2 do not count. */
    private static boolean resemble(String first, String second) {
        int shorter = Math.min(first.length(), second.length());
        int same = 0;
        while (same < shorter && first.charAt(same) == second.charAt(same)) {
            same++;
        }
        int end = 0;
        while (same + end < shorter
                && first.charAt(first.length() - 1 - end) == second.charAt(second.length() - 1 - end)) {
            end++;
        }
        String differing = first.substring(same, first.length() - end) + second.substring(same, second.length() - end);
        return differing.isEmpty()
                || (same + end >= 3
                        && differing.length() <= 4
                        && differing.chars().allMatch(Character::isLetter));
    }
}
