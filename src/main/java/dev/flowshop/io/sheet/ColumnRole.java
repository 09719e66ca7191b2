package dev.flowshop.io.sheet;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a column can hold besides one machine's times. Each role lists the {@linkplain Heading#key keys} of the headings
 * that name it, the likeliest first.
 */
public enum ColumnRole {
    JOB("job jobid jobname jobno jobnr jobnumber jobs id order orderid orderno ordernr ordernumber workorder"),
    RELEASE("release releasedate releasetime releaseat released ready readydate readytime earlieststart"
            + " arrival releases rj"),
    DUE("due duedate duetime dueat dueby deadline deadlines dj"),
    WEIGHT("weight weights wj"),
    FAMILY("family productfamily setupfamily jobfamily"),
    LATEST_END("latestend latestenddate latestendtime mustendby mustfinishby harddeadline"),
    AFTER("after afterjob afterjobs predecessors predecessor follows mustfollow"),
    QUANTITY("quantity qty"),
    LINES("lines line allowedlines eligiblelines productionlines productionline lineid linename"),
    CURRENT_LINE("currentline plannedline assignedline"),
    MACHINE("machine machineid machinename machines station workcenter workcentre resource"),
    STATION("station"),
    TIME("time processingtime processing duration runtime setuptime setup changeovertime changeover minutes hours"),
    STEP("step operationno opno"),
    FROM("from fromfamily previous fromto"),
    TO("to tofamily next"),
    BLOCKING("blocking rule blockingrule"),
    BUFFER("buffer bufferplaces places"),
    AVAILABLE_FROM("availablefrom available"),
    MIN_WAIT("minwait minimumwait minwaittime minwaiting minimumwaiting"),
    MAX_WAIT("maxwait maximumwait maxwaittime maxwaiting maximumwaiting"),
    PAUSABLE("pausable canpause"),
    STATIONS("stations parallelstations numberofstations"),
    PINNED("pinned pinnedjobs"),
    DAYS("days day weekdays weekday"),
    BEGINNING("from start starttime startdate begin begins starts"),
    END("to end endtime enddate until ends finish");

    /** The roles in a table with a row per job. This set and the next two are ranges of the constants' order. */
    public static final Set<ColumnRole> OF_JOBS = Collections.unmodifiableSet(EnumSet.range(JOB, CURRENT_LINE));

    /** The roles in a table with a row per operation. */
    public static final Set<ColumnRole> OF_OPERATIONS = Collections.unmodifiableSet(EnumSet.range(JOB, STEP));

    public static final Set<ColumnRole> OPTIONAL_JOB_FIELDS =
            Collections.unmodifiableSet(EnumSet.range(RELEASE, CURRENT_LINE));

    /** Added to the rank of a heading that has further words. */
    private static final int LOOSE = 10_000;

    /** Words that add nothing to the heading of a column of names, of times, or of families in a pair. */
    private static final Set<String> NAME_WORDS = Labels.setOf("id ids no nr num number name code idx index");

    private static final Set<String> TIME_WORDS = Labels.setOf("time times date dates datetime at job order");
    private static final Set<String> PERIOD_WORDS =
            Labels.setOf("shift break downtime maintenance holiday work working");
    private static final Set<String> PAIR_WORDS =
            Labels.setOf("id no name code family sku product item article job type colour color group");

    private final String keys;

    ColumnRole(String keys) {
        this.keys = " " + keys + " ";
    }

    public String id() {
        return switch (this) {
            case LATEST_END -> "latestEnd";
            case CURRENT_LINE -> "currentLine";
            case AVAILABLE_FROM -> "availableFrom";
            case MIN_WAIT -> "minWait";
            case MAX_WAIT -> "maxWait";
            case BEGINNING -> "from";
            case END -> "to";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }

    /** For messages, such as "the due date". */
    public String description() {
        return switch (this) {
            case JOB -> "the job's id";
            case DUE -> "the due date";
            case RELEASE -> "the release time";
            case LATEST_END -> "the latest end";
            case AFTER -> "the jobs to follow";
            case LINES -> "the allowed lines";
            case CURRENT_LINE -> "the current line";
            case FROM -> "the previous family";
            case TO -> "the next family";
            case BLOCKING -> "the blocking rule";
            case AVAILABLE_FROM -> "the first free time";
            case MIN_WAIT -> "the least wait";
            case MAX_WAIT -> "the longest wait";
            case PAUSABLE -> "whether work may pause";
            case PINNED -> "the number of pinned jobs";
            default -> "the " + name().toLowerCase(Locale.ROOT);
        };
    }

    public boolean matches(Heading heading) {
        return rank(heading) >= 0;
    }

    /** Orders the headings that match this role: lower is likelier. It is -1 for a heading that does not match. */
    public int rank(Heading heading) {
        int exact = keys.indexOf(" " + heading.key() + " ");
        if (exact >= 0) {
            return exact;
        }
        List<String> words = heading.words();
        int whole = keys.indexOf(" " + String.join("", words) + " ");
        int loose = whole >= 0
                ? whole
                : keys.indexOf(
                        " " + words.stream().filter(word -> !addsNothing(word)).collect(Collectors.joining()) + " ");
        return loose < 0 ? -1 : LOOSE + loose;
    }

    /** Whether the heading matches with all of its words. */
    public boolean matchesExactly(Heading heading) {
        return matches(heading) && rank(heading) < LOOSE;
    }

    private boolean addsNothing(String word) {
        return switch (this) {
            case JOB, MACHINE, STATION, STEP, LINES, CURRENT_LINE, AFTER -> NAME_WORDS.contains(word);
            case FAMILY -> NAME_WORDS.contains(word) || word.equals("order");
            case RELEASE, DUE, LATEST_END, AVAILABLE_FROM, MIN_WAIT, MAX_WAIT, TIME -> TIME_WORDS.contains(word);
            case BEGINNING, END -> TIME_WORDS.contains(word) || PERIOD_WORDS.contains(word);
            case DAYS -> word.equals("week") || PERIOD_WORDS.contains(word);
            case FROM, TO -> PAIR_WORDS.contains(word);
            case WEIGHT, QUANTITY -> word.equals("job") || word.equals("order");
            case BUFFER -> word.equals("size") || word.equals("capacity");
            default -> false;
        };
    }

    /** The key of its likeliest heading. */
    String usualKey() {
        return keys.substring(1, keys.indexOf(' ', 1));
    }
}
