package dev.flowshop.benchmark.campaign;

import dev.flowshop.benchmark.Variant;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.Taillard;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Published objective values, by instance name and variant. Only reports read them, never a solver. */
public final class ReferenceValues {
    private static final List<String> COLUMNS = List.of("instance", "variant", "value");

    private final String source;
    private final Map<List<String>, Double> values = new HashMap<>();

    private ReferenceValues(String source, String csv) throws IOException {
        this.source = source;
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();
        try (CSVParser parser = format.parse(new StringReader(csv.replaceFirst("^\uFEFF", "")))) {
            if (!parser.getHeaderNames().containsAll(COLUMNS)) {
                throw new CampaignException(source + " line 1: Expected the columns instance, variant and value.");
            }
            for (CSVRecord row : parser) {
                add(row, source + " line " + parser.getCurrentLineNumber());
            }
        } catch (UncheckedIOException | IllegalArgumentException e) {
            throw new CampaignException(source + ": This is not valid CSV: " + e.getMessage());
        }
    }

    public static ReferenceValues bestKnown() {
        return read("best-known.csv", Resources.text("dev/flowshop/benchmark/campaign/best-known.csv"));
    }

    public static ReferenceValues from(Path file) {
        try {
            return read(file.toString(), Files.readString(file));
        } catch (IOException e) {
            throw new CampaignException(file, e);
        }
    }

    private static ReferenceValues read(String source, String csv) {
        try {
            return new ReferenceValues(source, csv);
        } catch (IOException e) {
            throw new CampaignException(Path.of(source), e);
        }
    }

    private void add(CSVRecord row, String location) {
        if (!row.isConsistent() || !row.get("value").matches("(?=.*[1-9])[0-9]+(\\.[0-9]+)?")) {
            throw new CampaignException(location + ": Expected an instance, a variant and a value above 0.");
        }
        List<String> variants = Stream.of(Variant.values()).map(Variant::getId).toList();
        if (!variants.contains(row.get("variant"))) {
            throw new CampaignException("%s: Unknown variant \"%s\". Use one of: %s."
                    .formatted(location, row.get("variant"), String.join(", ", variants)));
        }
        if (values.put(List.of(row.get("instance"), row.get("variant")), Double.valueOf(row.get("value"))) != null) {
            throw new CampaignException(location + ": An earlier line has this instance and variant too.");
        }
    }

    String source() {
        return source;
    }

    OptionalDouble valueFor(FlowShopSchedule problem) {
        String name = problem.getName();
        if (name == null || !isClassic(problem) || isMisnamed(name, problem)) {
            return OptionalDouble.empty();
        }
        return Stream.of(Variant.values())
                .filter(variant -> objectiveAndRules(variant.applyTo(problem)).equals(objectiveAndRules(problem)))
                .map(variant -> values.get(List.of(name, variant.getId())))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** Whether a problem has only processing times and blocking rules, as the published instances do. */
    private static boolean isClassic(FlowShopSchedule problem) {
        return problem.getPinnedCount() == 0
                && !problem.hasLines()
                && !problem.allowsOvertaking()
                && !problem.hasHardRules()
                && !problem.hasTimeRules()
                && problem.getMachines().stream()
                        .allMatch(machine -> machine.getBuffer() == 0
                                && machine.getStations().isEmpty()
                                && machine.getAvailableFrom().signum() == 0
                                && machine.getSetups().isEmpty())
                && problem.getJobs().stream()
                        .allMatch(job -> job.getFamily() == null
                                && job.getRelease().signum() == 0
                                && job.getDue() == null
                                && job.getWeight().compareTo(BigDecimal.ONE) == 0);
    }

    /** Whether a problem has the name of a benchmark instance, but other times. */
    private static boolean isMisnamed(String name, FlowShopSchedule problem) {
        return name.matches("ta(?!000)(0[0-9][0-9]|1[0-4][0-9]|150)")
                && !times(Taillard.named(name).toSchedule()).equals(times(problem));
    }

    private static List<List<BigDecimal>> times(FlowShopSchedule problem) {
        return problem.getJobs().stream().map(Job::getTimes).toList();
    }

    private static String objectiveAndRules(FlowShopSchedule problem) {
        return problem.getObjective() + " "
                + problem.getMachines().stream().map(Machine::getBlocking).toList();
    }
}
