/** Runs the rules on a member and works out what they say. It holds no provision of any code. */
@NullMarked
package org.clausecheck.engine;

import org.jspecify.annotations.NullMarked;
