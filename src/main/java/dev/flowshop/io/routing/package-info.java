/** Routings as planning systems export them: the columns of a row per operation, the order of the line, and lots. */
@NullMarked
package dev.flowshop.io.routing;

import org.jspecify.annotations.NullMarked;
