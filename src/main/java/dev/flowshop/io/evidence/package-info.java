/** Internal: may change in any release. Weighs the readings of a table of times, by its headings and its values. */
@NullMarked
package dev.flowshop.io.evidence;

import org.jspecify.annotations.NullMarked;
