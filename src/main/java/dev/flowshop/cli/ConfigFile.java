package dev.flowshop.cli;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.benchmark.FlowShopSolutionFileIO;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.solver.AutoPhase;
import dev.flowshop.solver.AutoStartPhase;
import dev.flowshop.solver.BcoPhase;
import dev.flowshop.solver.BlockInsertionMoves;
import dev.flowshop.solver.DabcPhase;
import dev.flowshop.solver.DabcRctPhase;
import dev.flowshop.solver.DestructionConstructionMoves;
import dev.flowshop.solver.HddePhase;
import dev.flowshop.solver.Hpf2Phase;
import dev.flowshop.solver.IgRisPhase;
import dev.flowshop.solver.IgRsPhase;
import dev.flowshop.solver.NehPhase;
import dev.flowshop.solver.PathRelinkingMoves;
import dev.flowshop.solver.ScaledTimeLimit;
import dev.flowshop.solver.TnoMoves;
import dev.flowshop.solver.TpfNehPhase;
import dev.flowshop.solver.VbihPhase;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.xml.sax.SAXParseException;

/** A user's Timefold XML file, whose faults become one message each. */
record ConfigFile(Path path) {
    private static final Pattern COMMENT_OR_CLASS =
            Pattern.compile("(?s)<!--.*?-->|<(?:\\w+:)?(\\w+)Class\\s*>\\s*([^<\\s]+)");

    <T> T read(Function<File, T> parser) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path + ": Cannot read it: no such file.");
        }
        checkClassNames();
        // The JDK's XML parser prints each error as well as throwing it.
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            return blame(() -> parser.apply(path.toFile()));
        } finally {
            System.setErr(err);
        }
    }

    Solver<FlowShopSchedule> buildSolver(SolverConfig config) {
        return blame(() -> {
            ParameterCheck.check(config);
            return SolverFactory.<FlowShopSchedule>create(config).buildSolver();
        });
    }

    /** Timefold reads an unknown class as if the element were absent. */
    private void checkClassNames() {
        String xml;
        try {
            xml = Files.readString(path, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new BadInputException(path + ": Cannot read it.");
        }
        Matcher element = COMMENT_OR_CLASS.matcher(xml);
        while (element.find()) {
            String name = element.group(2);
            if (name != null && !exists(name)) {
                long line = xml.substring(0, element.start(2) + 1).lines().count();
                throw new BadInputException(
                        "%s line %d: Unknown class \"%s\".%s".formatted(path, line, name, advice(element.group(1))));
            }
        }
    }

    private static boolean exists(String className) {
        try {
            Class.forName(className, false, ConfigFile.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static String advice(String element) {
        return switch (element) {
            case "solutionFileIO" ->
                " Use %s, alone or followed by one of: %s"
                        .formatted(
                                FlowShopSolutionFileIO.class.getName(),
                                names(Stream.of(FlowShopSolutionFileIO.class.getPermittedSubclasses()), "$"));
            case "customPhaseCommand", "moveIteratorFactory" ->
                " In dev.flowshop.solver there are: " + names(components(), "");
            default -> "";
        };
    }

    private static Stream<Class<?>> components() {
        return Stream.of(
                AutoStartPhase.class,
                AutoPhase.class,
                NehPhase.class,
                Hpf2Phase.class,
                TpfNehPhase.class,
                VbihPhase.class,
                IgRisPhase.class,
                IgRsPhase.class,
                DabcRctPhase.class,
                DabcPhase.class,
                HddePhase.class,
                BcoPhase.class,
                TnoMoves.class,
                BlockInsertionMoves.class,
                PathRelinkingMoves.class,
                DestructionConstructionMoves.class,
                ScaledTimeLimit.class);
    }

    private static String names(Stream<Class<?>> types, String prefix) {
        return types.map(type -> prefix + type.getSimpleName()).collect(Collectors.joining(", ", "", "."));
    }

    /** Runs a Timefold call, and blames this file if it fails. */
    <T> T blame(Supplier<T> action) {
        try {
            return action.get();
        } catch (RuntimeException e) {
            if (BadInputException.isForTheUser(e)) {
                throw e;
            }
            Throwable cause = e;
            while (cause.getCause() != null && !(cause.getCause() instanceof ClassNotFoundException)) {
                cause = cause.getCause();
            }
            String line = cause instanceof SAXParseException at ? " line " + at.getLineNumber() : "";
            throw new BadInputException(path + line + ": " + cause.getMessage());
        }
    }
}
