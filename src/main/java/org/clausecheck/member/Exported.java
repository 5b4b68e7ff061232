package org.clausecheck.member;

import java.math.BigDecimal;
import java.util.Map;
import org.clausecheck.tables.MemberType;

/**
 * A member that an export has forces for.
 *
 * @param section the name of its section; may be empty
 * @param sizes the lengths that the export gives, by field, in mm
 */
public record Exported(String id, MemberType type, String section, Map<String, BigDecimal> sizes) {}
