package dev.flowshop.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowshop.Problems;
import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.domain.Unit;
import java.io.IOException;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeRulesReportTest {
    private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

    private static FlowShopSchedule.Builder abcd() {
        return Problems.fourJobs().sequence(List.of("A", "B", "C", "D"));
    }

    private static FlowShopSchedule.Builder twoShifts() {
        return FlowShopSchedule.builder()
                .timeAxis(TimeAxis.of(Unit.MINUTES).withStartAt(LocalDateTime.of(2027, 1, 8, 14, 0)))
                .addShift(Shift.of(WEEKDAYS, LocalTime.of(6, 0), LocalTime.of(14, 0)))
                .addShift(Shift.of(WEEKDAYS, LocalTime.of(14, 0), LocalTime.of(22, 0)));
    }

    static FlowShopSchedule bakery() {
        var builder = twoShifts()
                .addMachine(Machine.of("Mix").withSetup("rye", "wheat", 25).withSetup("wheat", "rye", 15))
                .addMachine(Machine.of("Proof").withMaxWait(20))
                .addMachine(Machine.of("<Oven>").withPausable(false).withMinWait(15))
                .addMachine(Machine.of("Pack").withBreaks(List.of(Break.of(4_200, 4_290))))
                .now(130)
                .pinnedCount(2);
        List<String> ids = IntStream.range(0, 18).mapToObj(i -> "B" + i).toList();
        for (int i = 0; i < ids.size(); i++) {
            builder.addJob(Job.of(ids.get(i), 35 + i * 7 % 30, 50 + i * 11 % 35, 45 + i * 13 % 40, 30 + i * 17 % 45)
                    .withFamily(i / 3 % 2 == 0 ? "rye" : "wheat")
                    .withDue(4_500));
        }
        return builder.sequence(ids).build();
    }

    private static String page(FlowShopSchedule schedule) throws IOException {
        var out = new StringWriter();
        Page.write(new ScheduleView(schedule), out);
        return out.toString();
    }

    /** The unfolded chart's rectangles of one kind, each as "from-to" in time. */
    private static List<String> drawn(FlowShopSchedule schedule, String kind) throws IOException {
        GanttChart gantt = new GanttChart(new ScheduleView(schedule)).unfolded();
        var out = new StringWriter();
        var renderer =
                new ChartRenderer(gantt, gantt.rows, 0, gantt.to, share -> Markup.number(share * gantt.to, 0), out);
        renderer.drawRows();
        renderer.drawBars(false);
        return Pattern.compile("class=\"" + kind + "\" x=\"(\\d+)\" y=\"\\d+\" width=\"(\\d+)")
                .matcher(out.toString())
                .results()
                .map(rect -> rect.group(1) + "-" + (Long.parseLong(rect.group(1)) + Long.parseLong(rect.group(2))))
                .toList();
    }

    private static FlowShopSchedule.Builder oneMachine(Break closed) {
        return FlowShopSchedule.builder()
                .addMachine(Machine.of("M").withSetup("x", "y", 4))
                .addJob(Job.of("A", 3).withFamily("x"))
                .addJob(Job.of("B", 5).withFamily("y"))
                .addBreak(closed)
                .sequence(List.of("A", "B"));
    }

    @Test
    void aPausedOperationIsDrawnInPiecesAroundTheShadedBreak() throws IOException {
        FlowShopSchedule schedule = oneMachine(Break.of(9, 20)).build();
        assertThat(drawn(schedule, "work")).containsExactly("0-3", "7-9", "20-23");
        assertThat(drawn(schedule, "paused")).containsExactly("9-20");
        assertThat(drawn(schedule, "closed")).containsExactly("9-20");
    }

    @Test
    void aSetupIsDrawnInWorkingTimeAndNotBeforeNow() throws IOException {
        assertThat(drawn(oneMachine(Break.of(5, 20)).build(), "setup")).containsExactly("3-5", "20-22");
        assertThat(drawn(oneMachine(Break.of(7, 20)).build(), "setup")).containsExactly("3-7");
        assertThat(drawn(oneMachine(Break.of(12, 20)).pinnedCount(1).now(10).build(), "setup"))
                .containsExactly("10-12", "20-22");
    }

    @Test
    void onlyTimeThatIsClosedForAllMachinesIsFolded() {
        var gantt = new GanttChart(new ScheduleView(bakery()));
        assertThat(gantt.scale.folded().all())
                .containsExactly(new Stretches.Stretch(480, 3_840), new Stretches.Stretch(4_800, 5_280));
        assertThat(gantt.scale.width(480, 3_840)).isLessThan(gantt.scale.width(0, gantt.to) / 100);
        assertThat(gantt.scale.width(4_200, 4_290)).isCloseTo(90, within(1e-6));
        assertThat(gantt.scale.timeAt(gantt.scale.coordinateOf(2_000))).isCloseTo(2_000, within(1e-6));
    }

    @Test
    void aFoldedAxisSaysWhenWorkResumesAndHasNoTickInASeam() {
        var gantt = new GanttChart(new ScheduleView(bakery()));
        List<AxisTicks.Tick> ticks = new AxisTicks(gantt).between(0, gantt.to, 1);
        assertThat(ticks)
                .contains(new AxisTicks.Tick(3_840, "Mon 11 Jan 06:00"), new AxisTicks.Tick(4_080, "Mon 11 Jan 10:00"))
                .noneMatch(tick -> tick.time() >= 480 && tick.time() < 3_840);
    }

    @Test
    void thePageNamesTheTimeRulesAsTextAndHasBothDrawings() throws IOException {
        assertThat(page(bakery()))
                .contains(
                        "shifts Mon-Fri 06:00-14:00, Mon-Fri 14:00-22:00; 1 break; no pause on &#60;Oven&#62;",
                        "wait at most 20 min after Proof",
                        "Now: Fri 8 Jan 2027 16:10",
                        "<g class=\"now\">",
                        "id=\"fold\"",
                        "id=\"folded\"",
                        "id=\"unfolded\"",
                        "Share of its working time")
                .doesNotContain("<Oven>");
        assertThat(page(abcd().build())).doesNotContain("fold", "Time rules", "working time");
    }

    @ParameterizedTest
    @CsvSource({"7000000, too many to draw", "900000000, too many weeks"})
    void aLongHorizonGivesASmallPageThatSaysWhatItOmits(long time, String note) throws IOException {
        var builder = twoShifts().addJob(Job.of("A", time, 1));
        String page = page(builder.addMachine(Machine.of("M"))
                .addMachine(Machine.of("N"))
                .sequence(List.of("A"))
                .build());
        assertThat(page.contains(note)).isTrue();
        assertThat(page.length()).isLessThan(3_000_000);
    }

    @Test
    void theTimetableHasAPausedColumnOnlyWithCalendars() {
        ScheduleTable table = ScheduleTable.operations(
                new ScheduleView(oneMachine(Break.of(9, 19)).build()));
        assertThat(table.columns().stream()
                        .map(column -> column.heading() + " " + column.value().apply(1)))
                .contains("start 7", "end 22", "processing 5", "paused 10");
        assertThat(ScheduleTable.operations(new ScheduleView(abcd().now(3).build()))
                        .columns())
                .noneMatch(column -> column.heading().equals("paused"));
    }

    @Test
    void theFileOrderIsTimedUnderTheSameRules() {
        FlowShopSchedule schedule = abcd().addBreak(Break.of(5, 8))
                .sequence(List.of("B", "A", "D", "C"))
                .build();
        assertThat(KeyFigures.of(new ScheduleView(schedule)).stream().map(KeyFigures.Figure::text))
                .anyMatch(text -> text.contains("against 70 in the file's order"))
                .anyMatch(text -> text.contains("of its working time"));
    }
}
