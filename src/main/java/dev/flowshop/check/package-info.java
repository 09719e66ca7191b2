/**
 * Internal: judges a timetable from any source. It has its own reading of the timing rules, and takes nothing from the
 * rest of the project but the problem's data, so that a fault there cannot hide itself here.
 */
@NullMarked
package dev.flowshop.check;

import org.jspecify.annotations.NullMarked;
