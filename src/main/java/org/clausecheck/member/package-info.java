/** A member and its load cases as they were read, in N and mm. */
@NullMarked
package org.clausecheck.member;

import org.jspecify.annotations.NullMarked;
