package dev.flowshop.cli;

import dev.flowshop.cli.inspect.Inspection;
import dev.flowshop.cli.option.ProblemOptions;
import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Show how a file is read, with no solving: what each sheet, row and column was taken for,"
                + " any doubts, the first jobs and the line's rules.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  flowshop inspect orders.xlsx", "  flowshop inspect orders.csv --setups changeovers.csv --unit min"
        })
final class InspectCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Override
    public Integer call() {
        FlowShopSchedule problem = null;
        try {
            problem = problemOptions.read(null);
        } finally {
            // What was worked out before a refusal often shows its cause.
            PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
            Inspection.lines(problemOptions, problem).forEach(text -> out.println(Phrases.printable(text)));
            out.flush();
        }
        return 0;
    }
}
