package dev.flowshop.io.research;

import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.RowLayout;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what stands between the instances of a research file: descriptions, names, sizes in words, and answers. */
final class ProseReader {
    private static final String JOBS = "jobs|tasks|orders|n";
    private static final String MACHINES = "machines|stages|m";
    private static final Pattern SIZE = Pattern.compile(
            ("(?i)\\G[\\s,;]*+(?:(?:and|x|×|on)\\s++)?(?:(?:(?:number|num|no|nb|n)\\.?[ _]?(?:of[ _])?)?(?:(%1$s)|%2$s)"
                            + "[:=\\s]++([0-9]{1,9})\\b|([0-9]{1,9})\\s++(?:(%1$s)|%2$s)\\b)[\\s.;:]*+")
                    .formatted(JOBS, MACHINES));
    private static final Pattern TITLE = Pattern.compile("(\\p{L}[^:]{0,40}[0-9]):?");
    private static final Set<String> ANSWER_WORDS = Labels.setOf(
            "best opt optimum optimal answer solution result output expected makespan cmax flowtime value bound ub lb"
                    + " sequence order permutation schedule neh johnson cds palmer");

    private final TextLineReader lines;
    private final ReadLog log;
    private @Nullable String name;
    private @Nullable String title;
    private @Nullable RowLayout layoutByHeadings;
    /** How many jobs of a sequence that runs over several text lines are still to come. */
    private int restOfSequence;

    private int jobs = -1;
    private int machines = -1;

    /** What the prose before an instance says of it. A size is -1 if it is not stated. */
    record Preamble(@Nullable String name, @Nullable String title, int jobs, int machines) {
        boolean hasSizes() {
            return jobs >= 0 && machines > 0;
        }
    }

    ProseReader(TextLineReader lines, ReadLog log) {
        this.lines = lines;
        this.log = log;
    }

    /**
     * Moves to the next text line that belongs to an instance.
     *
     * @param previousJobs the size of the instance before, whose answer may follow, or -1 if there is none
     */
    void skip(int previousJobs) {
        boolean inAnswer = false;
        layoutByHeadings = null;
        restOfSequence = 0;
        for (TextLine line = lines.peek(0); line != null; line = lines.peek(0)) {
            if (readSizes(line)) {
                inAnswer = false;
            } else if (previousJobs >= 0 && startsAnswer(line)) {
                inAnswer = true;
            } else if (inAnswer && isAnswer(line, previousJobs)) {
                log.explain(
                        "The numbers under a word such as \"best\" are a known answer, and no part of the problem.");
            } else if (line.isProse() && !lines.atLabelledRows()) {
                readName(line);
                layoutByHeadings = layoutUnder(line);
            } else {
                return;
            }
            lines.next();
        }
    }

    /** What the rows are if the prose just skipped ended in headings such as "M1 M2 M3", or else null. */
    @Nullable
    RowLayout layoutByHeadings() {
        return layoutByHeadings;
    }

    private static @Nullable RowLayout layoutUnder(TextLine line) {
        List<String> stems =
                line.words().stream().skip(1).map(Labels::stem).distinct().toList();
        if (stems.size() != 1 || !stems.get(0).endsWith("#")) {
            return null;
        }
        String heading = line.words().get(1);
        return Labels.isMachineName(heading)
                ? RowLayout.JOB_ROWS
                : Labels.isJobName(heading) ? RowLayout.MACHINE_ROWS : null;
    }

    /** Returns what was stated since the last call. */
    Preamble takePreamble() {
        var preamble = new Preamble(name, title, jobs, machines);
        name = null;
        title = null;
        jobs = -1;
        machines = -1;
        return preamble;
    }

    /** Whether the text line is nothing but sizes in words, such as "jobs: 4", "n = 4" or "4 jobs, 2 machines". */
    static boolean statesSizes(TextLine line) {
        return SIZE.matcher(line.text())
                .results()
                .anyMatch(size -> size.end() == line.text().length());
    }

    private boolean readSizes(TextLine line) {
        if (!statesSizes(line)) {
            return false;
        }
        Matcher size = SIZE.matcher(line.text());
        while (size.find()) {
            int count = Integer.parseInt(Objects.requireNonNullElse(size.group(2), size.group(3)));
            if (size.group(1) != null || size.group(4) != null) {
                jobs = count;
            } else {
                machines = count;
            }
        }
        return true;
    }

    private void readName(TextLine line) {
        Matcher matcher = TITLE.matcher(line.words().get(0));
        if (line.width() == 2 && line.words().get(0).equalsIgnoreCase("instance")) {
            name = line.words().get(1);
        } else if (line.width() == 1 && matcher.matches()) {
            title = matcher.group(1);
        }
    }

    private boolean startsAnswer(TextLine line) {
        return !line.words().get(0).equalsIgnoreCase("instance")
                && Character.isLetter(line.words().get(0).charAt(0))
                && !Labels.isJobName(line.words().get(0))
                && !line.isNumberedNoun(0)
                && line.words().stream()
                        .limit(4)
                        .flatMap(word -> Labels.words(word).stream())
                        .anyMatch(ANSWER_WORDS::contains);
    }

    /** A sequence of the jobs, or a value that is not the first of two sizes above rows of times. */
    private boolean isAnswer(TextLine line, int previousJobs) {
        boolean startsSequence = line.width() > MatrixShape.Header.MAX_NUMBERS
                && line.width() < previousJobs
                && Set.copyOf(line.words()).size() == line.width();
        if (line.isWholeNumbers() && (line.width() <= restOfSequence || startsSequence)) {
            restOfSequence = (restOfSequence == 0 ? previousJobs : restOfSequence) - line.width();
            return true;
        }
        if (line.width() > 1) {
            return line.width() == previousJobs && line.isPermutation();
        }
        boolean startsHeader = isFirstOfTwoSizes(line);
        return line.isNumbers() && !startsHeader;
    }

    /** Whether this line and the next each hold a size, one of which fits the row below them. */
    private boolean isFirstOfTwoSizes(TextLine line) {
        TextLine second = lines.peek(1);
        TextLine row = lines.peek(2);
        return second != null
                && row != null
                && line.isWholeNumbers()
                && second.width() == 1
                && second.isWholeNumbers()
                && row.isNumbers()
                && (row.width() == line.size(0) || row.width() == second.size(0) || row.width() == 2 * second.size(0));
    }
}
