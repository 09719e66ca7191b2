/** Internal: reads the tables about pairs of families, which hold setup times and forbidden pairs. */
@NullMarked
package dev.flowshop.io.setup;

import org.jspecify.annotations.NullMarked;
