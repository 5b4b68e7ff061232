/** A result in words and digits, which every format for readers prints. */
@NullMarked
package org.clausecheck.report.view;

import org.jspecify.annotations.NullMarked;
