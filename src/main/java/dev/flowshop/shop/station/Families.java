package dev.flowshop.shop.station;

/** The jobs' families on a line with stations. Family 0 has no setups and is in no forbidden pair. */
public interface Families {
    /** Whether any two families have a setup or are a forbidden pair. */
    boolean matter();

    long setup(int from, int to, int machine);

    boolean isForbidden(int from, int to);
}
