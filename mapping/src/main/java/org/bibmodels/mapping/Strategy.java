package org.bibmodels.mapping;

/**
 * A choice that a mapping offers, such as a clustering. A {@link Registry} hands each strategy to
 * the mapping on the route that has its kind.
 */
public interface Strategy {}
