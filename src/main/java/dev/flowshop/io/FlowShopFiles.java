package dev.flowshop.io;

import dev.flowshop.domain.FlowShopSchedule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads problems and writes results. Every method reports a bad file with a {@link FlowShopFileException}. */
public final class FlowShopFiles {
    private FlowShopFiles() {}

    /** Reads the one problem in a JSON document or a file in Taillard's layout. */
    public static FlowShopSchedule read(Path file) {
        List<FlowShopSchedule> problems = readAll(file);
        if (problems.size() > 1) {
            throw new FlowShopFileException(
                    file,
                    "It holds %d instances. Choose one with --instance: %s"
                            .formatted(problems.size(), choices(problems)));
        }
        return problems.get(0);
    }

    /** Reads one of a file's problems, given by its name or by its number from 1. */
    public static FlowShopSchedule read(Path file, String instance) {
        List<FlowShopSchedule> problems = readAll(file);
        for (int i = 0; i < problems.size(); i++) {
            if (instance.equalsIgnoreCase(problems.get(i).getName()) || instance.equals(String.valueOf(i + 1))) {
                return problems.get(i);
            }
        }
        throw new FlowShopFileException(
                file, "It has no instance \"%s\". Choose %s".formatted(instance, choices(problems)));
    }

    private static String choices(List<FlowShopSchedule> problems) {
        String names = problems.stream().map(FlowShopSchedule::getName).collect(Collectors.joining(", "));
        return "a number from 1 to %d, or a name (%s).".formatted(problems.size(), names);
    }

    private static List<FlowShopSchedule> readAll(Path file) {
        String text = TextFile.read(file);
        if (text.isBlank()) {
            throw new FlowShopFileException(file, 1, "The file is empty.");
        }
        return isJson(file) || text.stripLeading().startsWith("{")
                ? List.of(DocumentReader.read(file, text))
                : TaillardReader.read(file, text);
    }

    /** Writes a schedule as a {@code .json} document. The file appears whole or not at all. */
    public static void write(FlowShopSchedule schedule, Path file) {
        write(schedule, null, file);
    }

    /** As {@link #write(FlowShopSchedule, Path)}, with a record of the run. */
    public static void write(FlowShopSchedule schedule, @Nullable RunInfo run, Path file) {
        checkWritable(file);
        TextFile.write(file, toJson(schedule, run));
    }

    /** The JSON document. It has a result and a timetable if every job is in the sequence. */
    public static String toJson(FlowShopSchedule schedule, @Nullable RunInfo run) {
        return DocumentWriter.write(schedule, run);
    }

    /** Fails now if {@code write} would fail later, so that a long run is not lost. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new FlowShopFileException(file, "Cannot write it: it is a directory.");
        }
        if (!isJson(file)) {
            throw new FlowShopFileException(file, "Cannot write this kind of file. End the name with .json.");
        }
        try {
            Files.delete(TextFile.createSibling(file));
        } catch (IOException e) {
            throw new FlowShopFileException(file, "write", e);
        }
    }

    private static boolean isJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }
}
