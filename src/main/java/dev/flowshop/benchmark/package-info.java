/** Public API: problem files for Timefold's Benchmarker, which you add as a dependency yourself. */
@NullMarked
package dev.flowshop.benchmark;

import org.jspecify.annotations.NullMarked;
