/** Reads members from JSON, YAML and NDJSON. */
@NullMarked
package org.clausecheck.input.documents;

import org.jspecify.annotations.NullMarked;
