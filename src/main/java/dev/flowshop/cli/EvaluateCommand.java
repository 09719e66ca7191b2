package dev.flowshop.cli;

import dev.flowshop.cli.option.ProblemOptions;
import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.cli.output.Output;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.report.ScheduleView;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "evaluate",
        description = "Compute the timetable of a given sequence, or of the file's order."
                + " Exits with 1 if it breaks a hard rule.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  flowshop evaluate orders.csv -o today.html",
            "  flowshop evaluate line.json --sequence A,B,C,D",
            "  flowshop evaluate plan.json --blocking Wb"
        })
final class EvaluateCommand implements Callable<Integer> {
    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        FlowShopSchedule given = problemOptions.read(null);
        boolean noSequence = given.getSequence().isEmpty();
        FlowShopSchedule schedule = noSequence ? ScheduleView.completed(given, 0) : given;
        Set<Job> sequenced = Set.copyOf(schedule.getSequence());
        List<Job> missing = schedule.getJobs().stream()
                .filter(job -> !sequenced.contains(job))
                .toList();
        if (!missing.isEmpty()) {
            String more = missing.size() == 1 ? "" : " and " + (missing.size() - 1) + " more";
            throw new BadInputException(
                    schedule.getLines().size() > 1
                            ? "No line has job \"%s\"%s. Place every job with --sequence LINE=A,B, or use solve."
                                    .formatted(missing.get(0), more)
                            : "The sequence lacks job \"%s\"%s. List every job in --sequence."
                                    .formatted(missing.get(0), more));
        }
        output.checkOutputFiles(schedule, problemOptions.inputs());
        problemOptions.printNotes(schedule, output);
        if (noSequence) {
            output.note("No sequence was given, so the jobs run in the file's order%s."
                    .formatted(schedule.getLines().size() > 1 ? ", spread over the lines" : ""));
        }
        return output.report(schedule, null);
    }
}
