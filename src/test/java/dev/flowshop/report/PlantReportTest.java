package dev.flowshop.report;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import dev.flowshop.PlantProblems;
import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.Station;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.domain.Unit;
import java.io.IOException;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public class PlantReportTest {
    /** Two lines with two ovens each, of which the old one works mornings only. Every third job skips proofing. */
    public static FlowShopSchedule.Builder bakery(String idPrefix) {
        Set<DayOfWeek> days = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        Station old = Station.of("Old").withShifts(List.of(Shift.of(days, LocalTime.of(6, 0), LocalTime.of(12, 0))));
        var builder = FlowShopSchedule.builder()
                .timeAxis(TimeAxis.of(Unit.MINUTES).withStartAt(LocalDateTime.of(2027, 1, 4, 6, 0)))
                .addShift(Shift.of(days, LocalTime.of(6, 0), LocalTime.of(15, 0)))
                .addMachine(Machine.of("Mix").withSetup("rye", "wheat", 20).withSetup("wheat", "rye", 10))
                .addMachine(Machine.of("Proof"))
                .addMachine(Machine.of("Oven").withPausable(false).withStations(List.of(old, Station.of("New"))))
                .addMachine(Machine.of("Pack"))
                .addLine(ProductionLine.of("North"))
                .addLine(ProductionLine.of("South").withAvailableFrom(45).withBreaks(List.of(Break.of(200, 230))));
        List<String> ids = IntStream.range(0, 20).mapToObj(i -> idPrefix + i).toList();
        for (int i = 0; i < ids.size(); i++) {
            builder.addJob(Job.of(ids.get(i), 0, 0, 0, 0)
                    .withProcessingTimes(
                            ProcessingTime.of(25 + i * 7 % 20),
                            i % 3 == 2 ? ProcessingTime.SKIP : ProcessingTime.of(30 + i * 11 % 25),
                            ProcessingTime.of(60 + i * 13 % 50),
                            ProcessingTime.of(25 + i * 17 % 20))
                    .withFamily(i / 3 % 2 == 0 ? "rye" : "wheat")
                    .withDue(1_700));
        }
        return builder.sequence("North", ids.subList(0, 11))
                .sequence("South", ids.subList(11, 20))
                .pinnedCount("North", 1)
                .pinnedCount("South", 2);
    }

    private static String page(FlowShopSchedule schedule) throws IOException {
        var out = new StringWriter();
        Page.write(new ScheduleView(schedule), out);
        return out.toString();
    }

    private static String picture(FlowShopSchedule schedule) throws IOException {
        var out = new StringWriter();
        Picture.write(new ScheduleView(schedule), out);
        return out.toString();
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1).replaceAll("<[^>]*>", ""))
                .toList();
    }

    private static FlowShopSchedule changed(FlowShopSchedule schedule, String jobId, UnaryOperator<Job> change) {
        return schedule.toBuilder()
                .jobs(schedule.getJobs().stream()
                        .map(job -> job.getId().equals(jobId) ? change.apply(job) : job)
                        .toList())
                .build();
    }

    @Test
    void eachStationHasARowUnderItsLine() throws IOException {
        assertThat(matches("x=\"-8\"[^>]*>(.*)</text>", picture(bakery("B").build())))
                .startsWith(
                        "Line North",
                        "Mix",
                        "Proof",
                        "Oven: Old",
                        "Oven: New",
                        "Pack",
                        "Line South",
                        "Mix",
                        "Proof",
                        "Oven: Old",
                        "Oven: New",
                        "Pack");
    }

    @Test
    void aRowShowsTheClosedTimeOfItsOwnStationAndLine() {
        ClosedTimes closed = new GanttChart(new ScheduleView(bakery("B").build())).closed;
        assertThat(closed.aloneOf(2).within(0, 540)).containsExactly(new Stretches.Stretch(360, 540));
        assertThat(closed.aloneOf(3).within(0, 540)).isEmpty();
        assertThat(closed.aloneOf(8).within(0, 540)).containsExactly(new Stretches.Stretch(200, 230));
    }

    @Test
    void positionsAndPinsCountOnEachLine() throws IOException {
        String page = page(bakery("B").build());
        assertThat(matches("Job (\\w+) on Mix\nPosition \\d on Line \\w+, pinned", page))
                .containsOnly("B0", "B11", "B12");
        assertThat(page)
                .containsPattern("Job B11 on Oven: (Old|New)\nPosition 1 on Line South, pinned.*\nSkips: Proof\n")
                .containsPattern("<td>South</td><td class=\"n\">1</td><th scope=\"row\">B11</th>"
                        + "<td>Oven: \\w+</td><td>Proof</td>")
                .contains("own shifts on Oven: Old; 1 break", "mean of 4 stations in working time")
                .doesNotContain("Job B11 on Proof");
    }

    @Test
    void aJobThatMustFollowOneOnAnotherLineNamesThatLine() throws IOException {
        FlowShopSchedule apart = changed(bakery("B").build(), "B15", job -> job.withAfter("B3"));
        assertThat(page(apart)).contains("✕ must follow B3, which is on Line North");
    }

    @Test
    void aJobThatASolverPutOnALineThatItMayNotUseNamesThatLine() throws IOException {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("M"))
                .lines(2)
                .addJob(Job.of("A", 1).withLines("1"))
                .build();
        // The builder refuses this sequence, so the planning variable is set as a solver sets it.
        SolutionDescriptor.buildSolutionDescriptor(FlowShopSchedule.class, ProductionLine.class)
                .getListVariableDescriptor()
                .addElement(schedule.getLines().get(1), 0, schedule.getJobs().get(0));
        assertThat(page(schedule)).contains("✕ may not use Line 2");
    }

    @Test
    void theFileOrderKeepsPinsAndGivesEachOtherJobToTheAllowedLineWithTheLeastWork() {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("M"))
                .lines(2)
                .jobs(List.of(
                        Job.of("A", 1),
                        Job.of("B", 1).withLines("1"),
                        Job.of("C", 1),
                        Job.of("D", 1).withAfter("B"),
                        Job.of("P", 9)))
                .sequence("1", List.of("P", "C"))
                .pinnedCount("1", 1)
                .build();
        assertThat(FileOrder.after(schedule, ProductionLine::getPinnedCount).getLines())
                .map(line -> line.getSequence().toString())
                .containsExactly("[P, B, D]", "[A, C]");
    }

    @Test
    void namesOfLinesAndStationsStayText() throws IOException {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("M").withStations(List.of(Station.of("<u>"), Station.of("<s>"))))
                .addLine(ProductionLine.of("<b>"))
                .addLine(ProductionLine.of("<i>"))
                .addJob(Job.of("a long job id", 3))
                .sequence("<b>", List.of("a long job id"))
                .build();
        for (String text : List.of(page(schedule), picture(schedule))) {
            assertThat(text).contains("&#60;u&#62;", "&#60;i&#62;").doesNotContain("<u>", "<s>", "<b>", "<i>");
        }
    }

    @Test
    void aPlantWithManyStationsIsPrintedInGroupsOfRowsThatFitASheet() {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("M").withStations(25))
                .lines(2)
                .build();
        assertThat(new PrintedChart(new GanttChart(new ScheduleView(schedule)), 1_000).rowsBySheet())
                .map(rows -> rows.all().get(0).heading() + " " + rows.all().size())
                .containsExactly("Line 1 12", "Line 1 13", "Line 2 12", "Line 2 13");
    }

    @Test
    void everyOperationOfARandomPlantIsDrawnOnce() throws IOException {
        var random = new Random(13);
        for (int i = 0; i < 40; i++) {
            FlowShopSchedule schedule = PlantProblems.random(random, 1, 8);
            String page = page(schedule);
            int drawings = page.contains("id=\"unfolded\"") ? 2 : 1;
            assertThat(matches("<g class=\"[^\"]*\" data-job=\"(\\d+)\"><title>", page))
                    .hasSize(drawings * schedule.getTimetable().getOperations().size());
        }
    }
}
