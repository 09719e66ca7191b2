/** Internal: reads the tables of settings, which have a row per machine, station or line. */
@NullMarked
package dev.flowshop.io.line;

import org.jspecify.annotations.NullMarked;
