/** What a verification gives. */
@NullMarked
package org.clausecheck.result;

import org.jspecify.annotations.NullMarked;
