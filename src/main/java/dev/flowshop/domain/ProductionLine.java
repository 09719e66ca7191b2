package dev.flowshop.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import dev.flowshop.domain.value.Ids;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The planning entity: one line of the plant, and the order in which jobs enter it. Only the solver changes one. */
@PlanningEntity
public class ProductionLine {
    /** Of the one line of a schedule that names none. */
    static final String DEFAULT_ID = "line";

    @PlanningId
    private String id = DEFAULT_ID;

    private Availability availability = Availability.ALWAYS;

    @PlanningListVariable
    private List<Job> sequence = new ArrayList<>();

    @PlanningPinToIndex
    private int pinnedCount;

    private List<PinnedGroup> pinnedGroups = List.of();

    /** For Timefold's cloner. */
    ProductionLine() {}

    ProductionLine(
            String id, Availability availability, List<Job> sequence, int pinnedCount, List<PinnedGroup> pinnedGroups) {
        this.id = Ids.requireText(id, "line");
        this.availability = availability;
        this.sequence.addAll(sequence);
        this.pinnedCount = pinnedCount;
        this.pinnedGroups = pinnedGroups;
    }

    /** An empty line that works whenever the plant does, for {@link FlowShopSchedule.Builder#addLine}. */
    public static ProductionLine of(String id) {
        return new ProductionLine(id, Availability.ALWAYS, List.of(), 0, List.of());
    }

    private ProductionLine with(Availability value) {
        return new ProductionLine(id, value, sequence, pinnedCount, pinnedGroups);
    }

    /** When the line is free for its first job. Default 0. */
    public ProductionLine withAvailableFrom(BigDecimal time) {
        return with(availability.withFrom(time, () -> "line \"%s\"".formatted(id)));
    }

    public ProductionLine withAvailableFrom(long time) {
        return withAvailableFrom(BigDecimal.valueOf(time));
    }

    /** Its weekly working time, in place of the plant's. */
    public ProductionLine withShifts(List<Shift> value) {
        return with(availability.withShifts(value));
    }

    /** Replaces its own breaks. All others that concern it apply as well. */
    public ProductionLine withBreaks(List<Break> value) {
        return with(availability.withBreaks(value));
    }

    public String getId() {
        return id;
    }

    public BigDecimal getAvailableFrom() {
        return availability.from();
    }

    public List<Shift> getShifts() {
        return availability.shifts();
    }

    public List<Break> getBreaks() {
        return availability.breaks();
    }

    Availability availability() {
        return availability;
    }

    /** A read-only view of the planning variable. */
    public List<Job> getSequence() {
        return Collections.unmodifiableList(sequence);
    }

    /** For the solver. */
    List<Job> variable() {
        return sequence;
    }

    /** How many jobs at the start of the sequence never move. */
    public int getPinnedCount() {
        return pinnedCount;
    }

    /**
     * The groups of pinned jobs, from the first job on. Any pinned jobs behind them are one more group, with a now of
     * 0.
     */
    public List<PinnedGroup> getPinnedGroups() {
        return Collections.unmodifiableList(pinnedGroups);
    }

    @Override
    public String toString() {
        return id;
    }
}
