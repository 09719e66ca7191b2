/** Internal: the checker's own arithmetic of shifts and breaks. */
@NullMarked
package dev.flowshop.check.calendar;

import org.jspecify.annotations.NullMarked;
