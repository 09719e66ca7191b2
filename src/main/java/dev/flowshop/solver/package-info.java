/** Public API: the score calculator, phases and move selectors, and solver configs made of them. */
@NullMarked
package dev.flowshop.solver;

import org.jspecify.annotations.NullMarked;
