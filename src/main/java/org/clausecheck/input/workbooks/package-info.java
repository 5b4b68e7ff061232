/** Reads XLSX, XLS and ODS workbooks into cells as their owners see them. */
@NullMarked
package org.clausecheck.input.workbooks;

import org.jspecify.annotations.NullMarked;
