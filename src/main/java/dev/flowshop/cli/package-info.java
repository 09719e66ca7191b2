/** Internal: may change in any release. The command line, whose flags and output are the public part. */
@NullMarked
package dev.flowshop.cli;

import org.jspecify.annotations.NullMarked;
