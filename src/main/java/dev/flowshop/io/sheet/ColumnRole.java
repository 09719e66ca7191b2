package dev.flowshop.io.sheet;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * What a column can hold besides one machine's times. Each role lists the {@linkplain Heading#key keys} of the headings
 * that name it, the likeliest first.
 */
public enum ColumnRole {
    JOB("job jobid jobname jobno jobnr jobnumber jobs id order orderid orderno ordernr ordernumber workorder"),
    RELEASE("release releasedate releasetime releaseat released ready readydate readytime earlieststart"),
    DUE("due duedate duetime dueat dueby deadline"),
    WEIGHT("weight"),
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
    MIN_WAIT("minwait minimumwait minwaittime"),
    MAX_WAIT("maxwait maximumwait maxwaittime"),
    PAUSABLE("pausable canpause"),
    STATIONS("stations parallelstations numberofstations"),
    PINNED("pinned pinnedjobs"),
    DAYS("days day weekdays weekday"),
    BEGINNING("from start starttime startdate begin"),
    END("to end endtime enddate until");

    /** The roles in a table with a row per job. This set and the next two are ranges of the constants' order. */
    public static final Set<ColumnRole> OF_JOBS = Collections.unmodifiableSet(EnumSet.range(JOB, CURRENT_LINE));

    /** The roles in a table with a row per operation. */
    public static final Set<ColumnRole> OF_OPERATIONS = Collections.unmodifiableSet(EnumSet.range(JOB, STEP));

    public static final Set<ColumnRole> OPTIONAL_JOB_FIELDS =
            Collections.unmodifiableSet(EnumSet.range(RELEASE, CURRENT_LINE));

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

    public boolean matches(Heading heading) {
        return rank(heading) >= 0;
    }

    /** Orders the headings that match this role: lower is likelier. It is -1 for a heading that does not match. */
    public int rank(Heading heading) {
        return keys.indexOf(" " + heading.key() + " ");
    }
}
