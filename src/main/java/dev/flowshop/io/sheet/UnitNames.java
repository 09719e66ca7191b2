package dev.flowshop.io.sheet;

import dev.flowshop.domain.Unit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which a heading or a cell may spell a unit of time. */
public final class UnitNames {
    private static final Map<String, Unit> UNITS = new HashMap<>();

    static {
        Map.of(
                        Unit.SECONDS, "s sec secs second seconds",
                        Unit.MINUTES, "min mins minute minutes",
                        Unit.HOURS, "h hr hrs hour hours",
                        Unit.DAYS, "d day days")
                .forEach((unit, words) -> Stream.of(words.split(" ")).forEach(word -> UNITS.put(word, unit)));
    }

    /** Other languages and signs, which count only where nothing but a unit can stand. */
    private static final Map<String, String> SPELLINGS = new HashMap<>();

    static {
        Map.of(
                        "s", "sek sekunden seg segundos secondes secondi 秒 сек ″",
                        "min", "m mn minuten minutos minuti minut 分 分钟 분 мин ' ′",
                        "h", "std stunde stunden heure heures hora horas ore uur godz 時間 小时 시간 ч",
                        "d", "tag tage jour jours día días dias giorni dagen dni 天 дн",
                        "pcs", "pc pieces stk stück szt pz ea units")
                .forEach((unit, words) -> Stream.of(words.split(" ")).forEach(word -> SPELLINGS.put(word, unit)));
    }

    private UnitNames() {}

    /** Such as "h" for "std". Any other word in lower case stays as it is. */
    public static String usualSpelling(String word) {
        return SPELLINGS.getOrDefault(word, word);
    }

    public static @Nullable Unit parse(String word) {
        return UNITS.get(word.toLowerCase(Locale.ROOT));
    }
}
