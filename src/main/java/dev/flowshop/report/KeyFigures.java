package dev.flowshop.report;

import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Utilization;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The figures that summarise a schedule. The terminal, the page and the workbook all show these. */
public final class KeyFigures {
    /** A larger optimality gap needs a word of explanation, since even the best sequences known often have one. */
    private static final int LARGE_GAP_PERCENT = 5;

    /**
     * One figure.
     *
     * @param detail an explanation, or empty
     * @param before the same figure with the jobs in the file's order, or empty
     */
    public record Figure(String label, String value, String detail, String before) {
        public String text() {
            return detail.isEmpty() ? value : value + " (" + detail + ")";
        }
    }

    private final ScheduleView view;
    private final Objective objective;

    /** The jobs in the file's order, for comparison. Pinned jobs stay first, since no sequence may move them. */
    private final ScheduleView fileOrder;

    private KeyFigures(ScheduleView view) {
        this.view = view;
        objective = view.schedule().getObjective();
        fileOrder = new ScheduleView(FileOrder.after(view.schedule(), ProductionLine::getPinnedCount));
    }

    public static List<Figure> of(ScheduleView view) {
        return new KeyFigures(view).figures();
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        if (view.schedule().hasHardRules()) {
            figures.add(new Figure("Hard rules", ruleCount(view), "", ruleCount(fileOrder)));
        }
        if (objective == Objective.COST) {
            figures.add(total("Cost", Objective.COST, view.costParts()));
        }
        long jobsWithDueDate = view.schedule().getJobs().stream()
                .filter(job -> job.getDue() != null)
                .count();
        if (jobsWithDueDate > 0 || objective == Objective.TARDINESS) {
            figures.add(total("Total tardiness", Objective.TARDINESS, ""));
        }
        if (jobsWithDueDate > 0) {
            figures.add(new Figure(
                    "Late jobs",
                    view.lateCount() + " of " + jobsWithDueDate,
                    "with a due date",
                    "" + fileOrder.lateCount()));
        }
        figures.add(total("Total flowtime", Objective.FLOWTIME, ""));
        BigDecimal makespan = view.timetable().getMakespan();
        figures.add(total("Makespan", Objective.MAKESPAN, view.hasDates() ? "ends " + view.formatTime(makespan) : ""));
        if (view.hasRulesOrCosts()
                && view.schedule().getMachines().stream()
                        .anyMatch(machine -> !machine.getSetups().isEmpty())) {
            figures.add(new Figure(
                    "Total setup time",
                    view.formatDuration(view.timetable().getTotalSetupTime()),
                    "",
                    view.formatDuration(fileOrder.timetable().getTotalSetupTime())));
        }
        // Breaking a rule can lower the value, so neither a gain nor an optimality gap means anything then.
        figures.addAll(
                view.brokenRules().isEmpty() ? List.of(gain(), bottleneck(), lowerBound()) : List.of(bottleneck()));
        return figures;
    }

    private static String ruleCount(ScheduleView of) {
        return of.brokenRules().isEmpty() ? "all kept" : of.brokenRules().all().size() + " broken";
    }

    private Figure lowerBound() {
        BigDecimal bound = view.schedule().getLowerBound();
        return new Figure("Lower bound", format(bound, objective), objective.getId() + "; " + describeGap(bound), "");
    }

    /** A cost has no unit of time. */
    private String format(BigDecimal value, Objective criterion) {
        return criterion == Objective.COST ? value.stripTrailingZeros().toPlainString() : view.formatDuration(value);
    }

    private Figure total(String label, Objective criterion, String detail) {
        return new Figure(
                label,
                format(value(view, criterion), criterion),
                detail,
                format(value(fileOrder, criterion), criterion));
    }

    private static BigDecimal value(ScheduleView of, Objective criterion) {
        return of.timetable().getValue(criterion);
    }

    private Figure gain() {
        boolean neverLate = objective == Objective.TARDINESS
                && value(view, objective).signum() == 0
                && value(fileOrder, objective).signum() == 0;
        Objective criterion = neverLate ? Objective.FLOWTIME : objective;
        BigDecimal before = value(fileOrder, criterion);
        BigDecimal saved = before.subtract(value(view, criterion));
        // Rounded down, so that 100% is shown only if the value has fallen to 0.
        String gain = before.signum() == 0
                ? format(saved, criterion)
                : saved.movePointRight(2).divide(before, 1, RoundingMode.FLOOR) + "%";
        return new Figure(
                "Gain",
                gain,
                "%s, against %s in the file's order%s%s"
                        .formatted(
                                criterion.getId(),
                                format(before, criterion),
                                view.schedule().getLines().size() > 1 ? " with the work spread over the lines" : "",
                                fileOrder.brokenRules().isEmpty()
                                        ? ""
                                        : ", which " + fileOrder.brokenRules().status()),
                "");
    }

    private Figure bottleneck() {
        Machine machine = view.timetable().getBottleneck();
        List<Utilization> uses = view.utilizations().stream()
                .filter(use -> use.getMachine().equals(machine))
                .toList();
        String shares = "busy %s, setup %s, blocked %s, idle %s"
                .formatted(
                        mean(uses, Utilization::getBusyShare),
                        mean(uses, Utilization::getSetupShare),
                        mean(uses, Utilization::getBlockedShare),
                        mean(uses, Utilization::getIdleShare));
        String detail = uses.size() == 1
                ? (view.hasCalendars() ? "of its working time: " : "") + shares
                : "mean of %d %s%s: %s; busiest is %s"
                        .formatted(
                                uses.size(),
                                machine.getStations().isEmpty() ? "lines" : "stations",
                                view.hasCalendars() ? " in working time" : "",
                                shares,
                                busiest(uses));
        return new Figure("Bottleneck", machine.getId(), detail, "");
    }

    private static String mean(List<Utilization> uses, ToDoubleFunction<Utilization> share) {
        return ScheduleView.percent(uses.stream().mapToDouble(share).average().orElseThrow());
    }

    /** Such as "Oven: Old on Line North". */
    private static String busiest(List<Utilization> uses) {
        Utilization use =
                Collections.max(uses, Comparator.comparingDouble(each -> each.getBusyShare() + each.getSetupShare()));
        String lineId = use.getLineId();
        return ScheduleView.stationName(use.getMachine(), use.getStation())
                + (lineId == null ? "" : " on " + ScheduleView.lineName(lineId));
    }

    private String describeGap(BigDecimal bound) {
        BigDecimal value = value(view, objective);
        if (bound.signum() == 0 && value.signum() > 0) {
            return "nothing higher is proved";
        }
        if (value.compareTo(bound) > 0) {
            // Rounded up, so that a small optimality gap is not shown as 0%.
            BigDecimal percent = value.subtract(bound).movePointRight(2).divide(value, 2, RoundingMode.UP);
            return "gap " + percent + "%"
                    + (percent.doubleValue() > LARGE_GAP_PERCENT ? "; the bound may lie far below the optimum" : "");
        }
        return view.schedule().isOptimal() ? "this sequence is optimal" : "reached, but less flowtime may be possible";
    }
}
