package dev.flowshop.cli;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.benchmark.FlowShopSolutionFileIO;
import dev.flowshop.domain.FlowShopSchedule;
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
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.xml.sax.SAXParseException;

/** A user's Timefold XML file, whose faults become one message each. */
record ConfigFile(Path path) {
    <T> T read(Function<File, T> parser) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path + ": Cannot read it: no such file.");
        }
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

    private static String adviceFor(Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        if (message.contains("dev.flowshop.benchmark.")) {
            return " Use FlowShopSolutionFileIO, alone or followed by one of: "
                    + names(Stream.of(FlowShopSolutionFileIO.class.getPermittedSubclasses()), "$");
        }
        return cause.getCause() instanceof ClassNotFoundException || message.contains("dev.flowshop.solver.")
                ? " The phases and move selectors in dev.flowshop.solver are: " + names(components(), "")
                : "";
    }

    private static Stream<Class<?>> components() {
        return Stream.of(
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
            throw new BadInputException(path + line + ": " + cause.getMessage() + adviceFor(cause));
        }
    }
}
