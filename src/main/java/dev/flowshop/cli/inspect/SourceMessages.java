package dev.flowshop.cli.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shortens the reader's messages, each of which begins with its file and sheet. */
final class SourceMessages {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final int MOST_UNMERGED = 3;

    private final List<Path> files;

    /** Its groups are the file with any sheet, and the rest of the message. */
    private final Pattern located;

    /** The problem's own file is the first. */
    SourceMessages(List<Path> files) {
        this.files = files;
        String names =
                files.stream().map(file -> Pattern.quote(file.toString())).collect(Collectors.joining("|"));
        located = Pattern.compile(
                "((?:" + names + ")(?:, sheet \"[^:]*?\")?)(?:: |,? (?=line |row |cell ))(.+)", Pattern.DOTALL);
    }

    /** A message that names no file is about the problem's own. */
    Map<String, List<String>> bySource(List<String> messages) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (String message : messages) {
            Matcher parts = located.matcher(message);
            boolean matches = parts.matches();
            groups.computeIfAbsent(matches ? parts.group(1) : files.get(0).toString(), unused -> new ArrayList<>())
                    .add(matches ? capitalized(parts.group(2)) : message);
        }
        return groups;
    }

    /** Drops the file's name where there is no other file. A sheet's name stays. */
    List<String> withoutOnlyFile(List<String> messages) {
        Pattern prefix = Pattern.compile("^" + Pattern.quote(files.get(0).toString()) + "[:,]? ");
        return files.size() > 1
                ? messages
                : messages.stream()
                        .map(message -> capitalized(prefix.matcher(message).replaceFirst("")))
                        .toList();
    }

    private static String capitalized(String text) {
        return text.matches("(?s)(line|row|cell|sheet) .*")
                ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
                : text;
    }

    /** Of many messages that differ only in the first name that they quote, keeps one and lists the other names. */
    static List<String> merged(List<String> messages) {
        Map<String, List<String>> namesByWording = new HashMap<>();
        for (String message : messages) {
            namesByWording
                    .computeIfAbsent(wording(message), unused -> new ArrayList<>())
                    .add(firstName(message));
        }
        List<String> merged = new ArrayList<>();
        for (String message : messages) {
            List<String> names = Objects.requireNonNull(namesByWording.get(wording(message)));
            if (names.size() <= MOST_UNMERGED) {
                merged.add(message);
            } else if (names.get(0).equals(firstName(message))) {
                merged.add(message);
                merged.add("  The same goes for %s.".formatted(Inspection.list(names.subList(1, names.size()), ", ")));
            }
        }
        return merged;
    }

    private static String wording(String message) {
        return QUOTED.matcher(message).replaceFirst("\"\"");
    }

    private static String firstName(String message) {
        Matcher name = QUOTED.matcher(message);
        return name.find() ? name.group() : "";
    }
}
