/** The text that {@code inspect} prints. */
@NullMarked
package dev.flowshop.cli.inspect;

import org.jspecify.annotations.NullMarked;
