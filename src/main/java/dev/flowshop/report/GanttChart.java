package dev.flowshop.report;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Station;
import dev.flowshop.domain.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What all drawings of one schedule's Gantt chart share: the time range, colours, labels and sizes in pixels. */
final class GanttChart {
    static final int ROW_HEIGHT = 28;
    static final int AXIS_HEIGHT = 24;
    static final int COLOURS = 10;
    static final int LABEL_MARGIN = 2;

    private static final int MAX_ID_LENGTH = 7;
    private static final int SHORTENED_ID_LENGTH = 3;
    private static final int MAX_NAME_LENGTH = 24;
    private static final int KEPT_SUFFIX_LENGTH = 10;
    private static final int MAX_RULES_IN_TOOLTIP = 5;

    /** Limits the width where a few long operations or a late release would make the other bars tiny. */
    private static final int MAX_PIXELS_PER_JOB = 120;

    private static final int SEAM_PIXELS = 10;

    /** The share of the working time's width that all seams together may take. */
    private static final double MAX_SEAM_SHARE = 0.25;

    static final int TYPICAL_WINDOW_PIXELS = 1_100;

    /** Browsers lay out wider elements wrongly. */
    static final int MAX_PIXELS = 2_000_000;

    final ScheduleView view;
    final double from;
    final double to;
    final ClosedTimes closed;
    final TimeScale scale;
    final ChartRows rows;

    /** Whether bars are labelled with positions, because some job id is too long for a bar. */
    final boolean labelsArePositions;

    /** The positions of the jobs by their latest end, up to the end of the axis. Earlier ones stand at its start. */
    final NavigableMap<Double, List<Integer>> latestEnds = new TreeMap<>();

    private final Map<String, Integer> colourByFamily = new LinkedHashMap<>();

    /** A chart in which time that is closed for all machines is folded. */
    GanttChart(ScheduleView view) {
        this(view, null);
    }

    /** @param folded the same chart folded, if this one is not to be */
    private GanttChart(ScheduleView view, @Nullable GanttChart folded) {
        this.view = view;
        double first = IntStream.range(0, view.jobCount())
                .mapToDouble(position -> view.start(position).doubleValue())
                .min()
                .orElse(0);
        BigDecimal now = view.schedule().getNow();
        first = now == null ? first : Math.min(first, now.doubleValue());
        double last = view.timetable().getMakespan().doubleValue();
        // The axis starts at 0, unless more than a tenth of the chart would then be empty.
        from = first > last / 10 ? first : 0;
        to = last > from ? last : from + 1;
        labelsArePositions = view.anyJob(job -> job.getId().length() > MAX_ID_LENGTH);
        view.schedule().getJobs().stream()
                .map(Job::getFamily)
                .filter(Objects::nonNull)
                .forEach(family -> colourByFamily.putIfAbsent(family, colourByFamily.size()));
        for (int position = 0; position < view.jobCount(); position++) {
            BigDecimal latestEnd = view.completion(position).getJob().getLatestEnd();
            if (latestEnd != null && latestEnd.doubleValue() <= to) {
                latestEnds
                        .computeIfAbsent(Math.max(from, latestEnd.doubleValue()), unused -> new ArrayList<>())
                        .add(position);
            }
        }
        rows = new ChartRows(view, 0, view.utilizations().size(), !latestEnds.isEmpty());
        closed = folded == null ? new ClosedTimes(view, from, to) : folded.closed;
        scale = folded == null ? foldedScale() : TimeScale.LINEAR;
    }

    GanttChart unfolded() {
        return new GanttChart(view, this);
    }

    /** A stretch that is hardly wider than a seam stays as it is. */
    private TimeScale foldedScale() {
        Stretches shared = closed.shared();
        double open = shared.outside(from, to).stream()
                .mapToDouble(Stretches.Stretch::length)
                .sum();
        if (shared.all().isEmpty() || open == 0) {
            return TimeScale.LINEAR;
        }
        double pixels = Math.max(TYPICAL_WINDOW_PIXELS, readableWidth(open));
        double seam = open
                * Math.min(SEAM_PIXELS / pixels, MAX_SEAM_SHARE / shared.all().size());
        return new TimeScale(shared.longerThan(2 * seam), seam);
    }

    /** Where a time lies, in percent of the chart's width. */
    String percentAt(BigDecimal time) {
        return Markup.number(100 * scale.width(from, time.doubleValue()) / scale.width(from, to), 5);
    }

    boolean missesLatestEnd(int position) {
        return view.brokenRules().at(position).stream()
                .anyMatch(violation -> violation.getRule() == Violation.Rule.LATEST_END);
    }

    /** The chart's width in pixels at which three fifths of the bars are wide enough for their labels. */
    double readableWidth() {
        return readableWidth(scale.width(from, to));
    }

    private double readableWidth(double axisLength) {
        double[] needed = IntStream.range(0, view.jobCount())
                .boxed()
                .flatMapToDouble(position -> {
                    double label = Markup.width(label(position)) + LABEL_MARGIN;
                    return view.route(position).stream()
                            .map(Operation::getProcessingTime)
                            .filter(time -> time.signum() > 0)
                            .mapToDouble(time -> label * axisLength / time.doubleValue());
                })
                .sorted()
                .toArray();
        double maxWidth = Math.min(MAX_PIXELS, (double) MAX_PIXELS_PER_JOB * (view.jobCount() + view.machineCount()));
        return needed.length == 0 ? 1 : Math.min(maxWidth, needed[needed.length * 3 / 5]);
    }

    /** The families in colour order. Empty if there are more families than colours: colours then go by position. */
    List<String> colouredFamilies() {
        return colourByFamily.size() <= COLOURS ? List.copyOf(colourByFamily.keySet()) : List.of();
    }

    String cssClasses(int position) {
        Integer family = colourByFamily.get(view.completion(position).getJob().getFamily());
        String colour = colourByFamily.isEmpty() || colourByFamily.size() > COLOURS
                ? "c" + position % COLOURS
                : family == null ? "plain" : "c" + family;
        return colour
                + (view.isLate(position) ? " late" : "")
                + (view.isPinned(position) ? " pinned" : "")
                + (view.breaksRule(position) ? " broken" : "");
    }

    /** The chart's style sheet. */
    String style() {
        return Markup.resource("chart.css")
                + (view.schedule().hasHardRules() ? Markup.resource("rules.css") : "")
                + forTimeRules("time.css")
                + (view.isPlant() ? Markup.resource("plant.css") : "");
    }

    String patterns() {
        return Markup.resource("patterns.svg") + forTimeRules("time-patterns.svg");
    }

    private String forTimeRules(String resource) {
        return view.schedule().hasTimeRules() ? Markup.resource(resource) : "";
    }

    String label(int position) {
        return marks(position)
                + (labelsArePositions
                        ? String.valueOf(view.numberOnLine(position))
                        : view.completion(position).getJob().getId());
    }

    /** The label for a wide bar, which adds the job's id to a position. */
    String longLabel(int position) {
        return labelsArePositions
                ? label(position) + " · "
                        + shortName(view.completion(position).getJob().getId())
                : label(position);
    }

    /** What goes before a label that stands outside its line's rows: each line counts its positions from 1. */
    String linePrefix(int position) {
        String lineId = view.completion(position).getLineId();
        return labelsArePositions && lineId != null ? shortName(lineId) + ": " : "";
    }

    /** A bar's possible labels, longest first. An id with digits is never shortened: they tell it from the others. */
    List<String> labels(int position) {
        String id = view.completion(position).getJob().getId();
        boolean mayShorten = !labelsArePositions && id.chars().noneMatch(Character::isDigit);
        String unmarked = labelsArePositions ? String.valueOf(view.numberOnLine(position)) : id;
        return List.of(
                longLabel(position),
                label(position),
                unmarked,
                mayShorten ? Markup.shorten(id, SHORTENED_ID_LENGTH) : unmarked,
                marks(position));
    }

    private String marks(int position) {
        return (view.breaksRule(position) ? BrokenRules.MARK : "")
                + (view.isPinned(position) ? "◆" : "")
                + (view.isLate(position) ? "▲" : "");
    }

    /** Shortens a long name in the middle, since long names often differ only at their ends. */
    static String shortName(String id) {
        if (Markup.shorten(id, MAX_NAME_LENGTH).equals(id)) {
            return id;
        }
        return Markup.shorten(id, MAX_NAME_LENGTH - KEPT_SUFFIX_LENGTH)
                + id.substring(id.offsetByCodePoints(id.length(), -KEPT_SUFFIX_LENGTH));
    }

    /** The text shown when the pointer is over an operation. */
    String tooltip(Operation operation) {
        Job job = operation.getJob();
        int position = view.positionOf(job);
        var lines = new StringJoiner("\n");
        addJobAndPlace(operation, lines);
        if (operation.getSetupTime().signum() > 0) {
            lines.add("Setup: " + view.formatDuration(operation.getSetupTime()));
        }
        lines.add("Start: " + view.formatTime(operation.getStart()));
        lines.add("End: " + view.formatTime(operation.getEnd()) + " (takes "
                + view.formatDuration(operation.getProcessingTime()) + ")");
        BigDecimal paused = ScheduleView.pausedTime(operation);
        if (paused.signum() > 0) {
            lines.add("Paused: " + view.formatDuration(paused));
        }
        if (operation.getBlockedTime().signum() > 0) {
            lines.add("Blocked: " + view.formatDuration(operation.getBlockedTime()) + ", until "
                    + view.formatTime(operation.getMachineFree()));
        }
        if (job.getDue() != null) {
            BigDecimal tardiness = view.completion(position).getTardiness();
            lines.add("Due: " + view.formatTime(job.getDue())
                    + (view.isLate(position) ? ", late by " + view.formatDuration(tardiness) : ""));
        }
        if (job.getLatestEnd() != null) {
            lines.add("Latest end: " + view.formatTime(job.getLatestEnd()));
        }
        if (!job.getAfter().isEmpty()) {
            lines.add("After: " + Markup.shorten(String.join(", ", job.getAfter()), 4 * MAX_NAME_LENGTH));
        }
        view.brokenRules().phrasesAt(position).stream()
                .limit(MAX_RULES_IN_TOOLTIP)
                .forEach(phrase -> lines.add(BrokenRules.MARK + " " + phrase));
        return lines.toString();
    }

    private void addJobAndPlace(Operation operation, StringJoiner lines) {
        Job job = operation.getJob();
        int position = view.positionOf(job);
        Station station = operation.getStation();
        String lineId = operation.getLineId();
        lines.add("Job " + Markup.shorten(job.getId(), 4 * MAX_NAME_LENGTH) + " on "
                + shortName(operation.getMachine().getId())
                + (station == null ? "" : ": " + shortName(station.getId())));
        lines.add("Position " + view.numberOnLine(position)
                + (lineId == null ? "" : " on " + shortName(ScheduleView.lineName(lineId)))
                + (view.isPinned(position) ? ", pinned" : "")
                + (job.getFamily() == null ? "" : ", family " + shortName(job.getFamily())));
        if (view.route(position).size() < view.machineCount()) {
            lines.add("Skips: " + Markup.shorten(String.join(", ", view.skips(position)), 4 * MAX_NAME_LENGTH));
        }
    }
}
