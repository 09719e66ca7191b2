/** Public API: problems and results in files. */
@NullMarked
package dev.flowshop.io;

import org.jspecify.annotations.NullMarked;
