/**
 * Internal: what the readers of tables share about a plant: its machines, stations and lines by name, and a job's times
 * on them.
 */
@NullMarked
package dev.flowshop.io.plant;

import org.jspecify.annotations.NullMarked;
