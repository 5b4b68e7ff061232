/** Runs the engine many times to find remedies, sweeps and the causes of a change. */
@NullMarked
package org.clausecheck.studies;

import org.jspecify.annotations.NullMarked;
