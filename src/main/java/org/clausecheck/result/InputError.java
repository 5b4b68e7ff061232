package org.clausecheck.result;

/**
 * Why a member was refused.
 *
 * @param loadCase the case that holds the field; empty for a field of the member
 * @param place where it stands in the file; empty if that is not known
 */
public record InputError(String field, String message, String loadCase, String place) {}
