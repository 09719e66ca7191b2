package dev.flowshop.cli;

import dev.flowshop.benchmark.campaign.Shard;
import dev.flowshop.cli.option.Durations;
import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.cli.output.Phrases;
import dev.flowshop.cli.output.Terminal;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.DateOrder;
import dev.flowshop.io.Layout;
import dev.flowshop.solver.Algorithm;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "flowshop",
        description = "Sequences jobs on a production line with small buffers or none.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flowshop solve orders.xlsx -o schedule.html",
            "  flowshop inspect orders.xlsx",
            "  flowshop solve data/taillard/ta051.txt --time 10s",
            "  flowshop solve --help"
        })
public final class Main {
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> SUBCOMMANDS = List.of(
            SolveCommand.class,
            EvaluateCommand.class,
            InspectCommand.class,
            CheckCommand.class,
            GenerateCommand.class,
            BenchmarkCommand.class);

    private static final String OUT_OF_MEMORY =
            "The problem does not fit in memory. Allow more, as with JAVA_OPTS=-Xmx4g.";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        // Turns off java.util.logging, where Timefold's Micrometer warns whenever a second solver starts.
        LogManager.getLogManager().reset();
        System.exit(run(utf8(FileDescriptor.out), Terminal.open().orElseGet(() -> utf8(FileDescriptor.err)), args));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Runs one command and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            int status = commandLine(out, err, args).execute(args);
            return out.checkError() ? refuse(err, "Cannot write to standard output.") : status;
        } catch (OutOfMemoryError e) {
            return refuse(err, OUT_OF_MEMORY);
        }
    }

    private static CommandLine commandLine(PrintWriter out, PrintWriter err, String[] args) {
        var commandLine = new CommandLine(new Main());
        subcommands(args).forEach(commandLine::addSubcommand);
        return commandLine
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Algorithm.class, converter(Algorithm::fromId))
                .registerConverter(Objective.class, converter(Objective::fromId))
                .registerConverter(BlockingRule.class, converter(BlockingRule::fromId))
                .registerConverter(Unit.class, converter(Unit::fromId))
                .registerConverter(Layout.class, converter(Layout::fromId))
                .registerConverter(DateOrder.class, converter(DateOrder::fromId))
                .registerConverter(Shard.class, converter(Shard::parse))
                .registerConverter(Duration.class, converter(Durations::parse))
                .setParameterExceptionHandler((failure, unused) -> {
                    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
                    String message = String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
                    return refuse(err, "%s. See '%s --help'.".formatted(message, command));
                })
                .setExecutionExceptionHandler((failure, command, unused) -> {
                    if (BadInputException.isUserError(failure)) {
                        return refuse(err, String.valueOf(failure.getMessage()));
                    }
                    if (failure.getCause() instanceof OutOfMemoryError) {
                        return refuse(err, OUT_OF_MEMORY);
                    }
                    throw failure;
                });
    }

    /** The subcommand that the first argument names, or else all: picocli is slow to read each one's options. */
    private static List<Class<?>> subcommands(String[] args) {
        for (Class<?> subcommand : SUBCOMMANDS) {
            if (args.length > 0
                    && subcommand.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(subcommand);
            }
        }
        return SUBCOMMANDS;
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("flowshop: " + Phrases.printable(message));
        return BAD_INPUT;
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }
}
