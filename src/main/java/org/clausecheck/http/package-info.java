/** The service. */
@NullMarked
package org.clausecheck.http;

import org.jspecify.annotations.NullMarked;
