/**
 * Internal: turns tables into jobs and machines. {@code JobTableReader} is the entry for the table of jobs. A job's
 * field is read in {@code JobFieldReader}, and its headings are listed in {@code ColumnRole}.
 */
@NullMarked
package dev.flowshop.io.table;

import org.jspecify.annotations.NullMarked;
