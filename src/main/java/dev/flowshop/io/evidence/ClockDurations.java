package dev.flowshop.io.evidence;

import dev.flowshop.io.date.ClockText;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Decides whether a duration such as 1:30 is hours and minutes, as people write it, or minutes and seconds. */
public final class ClockDurations {
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private final @Nullable Boolean areMinutesAndSeconds;
    private boolean doubted;

    /** Null if the user has not said. */
    public ClockDurations(@Nullable Boolean areMinutesAndSeconds) {
        this.areMinutesAndSeconds = areMinutesAndSeconds;
    }

    public BigDecimal seconds(ClockText clock, Heading heading) {
        boolean minutesAndSeconds = heading.isMinutesAndSeconds()
                || (!heading.isHoursAndMinutes() && Boolean.TRUE.equals(areMinutesAndSeconds));
        return minutesAndSeconds && !clock.hasThreeParts() ? clock.seconds().divide(SIXTY) : clock.seconds();
    }

    /** Raises a doubt at the first such cell that neither a heading nor a flag settles. */
    public void doubt(Table table, Heading heading, Cell cell) {
        if (doubted
                || areMinutesAndSeconds != null
                || heading.isHoursAndMinutes()
                || heading.isMinutesAndSeconds()
                || cell.text().indexOf(':') < 0) {
            return;
        }
        ClockText clock = ClockText.parse(cell.text());
        if (clock != null && !clock.hasThreeParts() && clock.seconds().signum() != 0) {
            doubted = true;
            table.doubt(("Times such as %s on line %d were taken for hours and minutes. If they are minutes and"
                            + " seconds, give --clock mm:ss. Otherwise give --clock h:mm.")
                    .formatted(cell.quoted(), cell.line()));
        }
    }
}
