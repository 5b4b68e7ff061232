/** Makes load cases from the forces at stations along a member, and from envelopes. */
@NullMarked
package org.clausecheck.loads.stations;

import org.jspecify.annotations.NullMarked;
