/** Internal: checks and holds the numbers and ids that the domain is made of. */
@NullMarked
package dev.flowshop.domain.value;

import org.jspecify.annotations.NullMarked;
