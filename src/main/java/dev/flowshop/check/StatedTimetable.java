package dev.flowshop.check;

import dev.flowshop.domain.FlowShopSchedule;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON document says about its timetable, right or wrong.
 *
 * @param totals the numbers in {@code result}, by field
 * @param unknownFields those that the timetable has and the format does not, such as {@code operations.crew}
 */
public record StatedTimetable(
        FlowShopSchedule problem,
        List<Slot> operations,
        Map<String, BigDecimal> totals,
        @Nullable String bottleneck,
        List<Figures> completions,
        List<Figures> utilization,
        List<String> unknownFields) {

    /** One entry of {@code operations}. */
    public record Slot(
            String job,
            String machine,
            BigDecimal start,
            BigDecimal end,
            @Nullable BigDecimal machineFree,
            @Nullable BigDecimal setup,
            @Nullable BigDecimal processing,
            @Nullable BigDecimal blocked) {}

    /** The numbers for one job or machine, by field. */
    public record Figures(String id, Map<String, BigDecimal> values) {}

    /** The reader lies among the file readers. As a service, it needs no public class in their package. */
    public interface Source {
        StatedTimetable read(Path file);

        StatedTimetable parse(Path file, byte[] content);
    }

    public static StatedTimetable read(Path file) {
        return source().read(file);
    }

    /** The file only gives errors their name. */
    public static StatedTimetable parse(Path file, String text) {
        return source().parse(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static Source source() {
        return ServiceLoader.load(Source.class, Source.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }
}
