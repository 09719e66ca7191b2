package dev.flowshop.report;

import dev.flowshop.domain.Station;
import dev.flowshop.domain.Utilization;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The rows of a Gantt chart from top to bottom, in pixels: one for each machine or station, under a heading for each
 * line. The row of the latest ends, if there is one, comes last.
 */
final class ChartRows {
    static final String LATEST_END = "Latest end";
    private static final int HEADING_HEIGHT = 28;

    /** Sets the latest ends apart from the last line, since they are those of all lines. */
    private static final int SPACE_BELOW_LINES = 10;

    private static final double BOLD_WIDTH_FACTOR = 1.2;
    private static final double HEADING_WIDTH_FACTOR = 1.4;

    /**
     * @param index among the view's utilizations
     * @param heading the line's name if it stands above this row, else empty
     * @param shaded the same for all stations of a machine, and different from the next machine's
     */
    record Row(int index, Utilization use, int top, String heading, boolean shaded) {
        String machineName() {
            return GanttChart.shortName(use.getMachine().getId());
        }

        /** Such as ": Old", or empty. */
        String stationSuffix() {
            Station station = use.getStation();
            return station == null ? "" : ": " + GanttChart.shortName(station.getId());
        }
    }

    private final List<Row> all = new ArrayList<>();
    private final boolean hasLatestEnds;
    private final int bottom;

    /** The rows of the view's utilizations from index {@code first} to before {@code end}. */
    ChartRows(ScheduleView view, int first, int end, boolean hasLatestEnds) {
        this.hasLatestEnds = hasLatestEnds;
        int y = GanttChart.AXIS_HEIGHT;
        boolean shaded = false;
        for (int index = first; index < end; index++) {
            Utilization use = view.utilizations().get(index);
            Utilization above = view.utilizations().get(Math.max(first, index - 1));
            String lineId = use.getLineId();
            boolean opensLine = index == first || !Objects.equals(lineId, above.getLineId());
            String heading = opensLine && lineId != null ? GanttChart.shortName(ScheduleView.lineName(lineId)) : "";
            y += heading.isEmpty() ? 0 : HEADING_HEIGHT;
            shaded = opensLine || (use.getMachine().equals(above.getMachine()) ? shaded : !shaded);
            all.add(new Row(index, use, y, heading, shaded));
            y += GanttChart.ROW_HEIGHT;
        }
        bottom = y + (hasLatestEnds && view.schedule().hasLines() ? SPACE_BELOW_LINES : 0);
    }

    List<Row> all() {
        return all;
    }

    boolean hasLatestEnds() {
        return hasLatestEnds;
    }

    int latestEndsTop() {
        return bottom;
    }

    /** With the time axis. */
    int height() {
        return bottom + (hasLatestEnds ? GanttChart.ROW_HEIGHT : 0);
    }

    int nameColumnWidth() {
        double widest = hasLatestEnds ? BOLD_WIDTH_FACTOR * Markup.width(LATEST_END) : 0;
        for (Row row : all) {
            widest = Math.max(widest, BOLD_WIDTH_FACTOR * Markup.width(row.machineName() + row.stationSuffix()));
            widest = Math.max(widest, HEADING_WIDTH_FACTOR * Markup.width(row.heading()));
        }
        return (int) widest + 16;
    }
}
