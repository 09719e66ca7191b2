package dev.flowshop.report;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says in plain words what a finished job does to its machine. */
public final class BlockingSummary {
    /** What machines must share to be named in one clause. Buffers of all sizes share one. */
    private record Kind(BlockingRule rule, boolean buffered, boolean assumed) {
        static Kind of(Machine machine) {
            return new Kind(machine.getBlocking(), machine.getBuffer() > 0, machine.isBlockingAssumed());
        }
    }

    private BlockingSummary() {}

    /** Such as "no buffers (RSb, assumed): a finished job blocks its machine until it starts on the next one". */
    public static String of(FlowShopSchedule schedule) {
        Map<Kind, List<Machine>> groups = allButLast(schedule).stream()
                .collect(Collectors.groupingBy(Kind::of, LinkedHashMap::new, Collectors.toList()));
        if (groups.isEmpty()) {
            return "none, since there is one machine";
        }
        return groups.entrySet().stream()
                .map(group -> describe(group.getKey(), group.getValue(), groups.size() == 1))
                .collect(Collectors.joining("; "));
    }

    /** Whether some machine that can be blocked was given no rule. */
    public static boolean isAssumed(FlowShopSchedule schedule) {
        return allButLast(schedule).stream().anyMatch(Machine::isBlockingAssumed);
    }

    private static List<Machine> allButLast(FlowShopSchedule schedule) {
        return schedule.getMachines().subList(0, schedule.getMachines().size() - 1);
    }

    private static String describe(Kind kind, List<Machine> machines, boolean wholeLine) {
        String place = wholeLine
                ? ""
                : " after "
                        + TimeRuleSummary.list(
                                machines.stream().map(TimeRuleSummary::name).toList());
        if (kind.buffered()) {
            return buffers(machines, place) + ": a finished job blocks its machine only while the buffer is full";
        }
        String where = "%s%s (%s%s): "
                .formatted(
                        wholeLine ? "buffers" : "buffer",
                        place,
                        kind.rule().getId(),
                        kind.assumed() ? ", assumed" : "");
        String blocks = "no " + where + "a finished job blocks its machine until it ";
        return switch (kind.rule()) {
            case WB -> "unlimited " + where + "a finished job frees its machine at once";
            case RSB -> blocks + "starts on the next one";
            case RCB_STAR -> blocks + "ends on the next one";
            case RCB -> blocks + "leaves the next one";
        };
    }

    private static String buffers(List<Machine> machines, String place) {
        if (machines.stream().map(Machine::getBuffer).distinct().count() == 1) {
            return (machines.size() == 1 ? "a buffer of " : "buffers of ") + places(machines.get(0)) + place;
        }
        return "buffers after "
                + TimeRuleSummary.list(machines.stream()
                        .map(machine -> TimeRuleSummary.name(machine) + " (" + places(machine) + ")")
                        .toList());
    }

    private static String places(Machine machine) {
        return machine.getBuffer() + (machine.getBuffer() == 1 ? " place" : " places");
    }
}
