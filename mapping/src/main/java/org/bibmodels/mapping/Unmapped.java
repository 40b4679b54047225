package org.bibmodels.mapping;

/** What to do with statements that no rule maps. */
public enum Unmapped implements Strategy {
  /** Leave them out. The report counts them. */
  DROP,
  /** Copy them unchanged onto the counterparts of their subjects. */
  CARRY
}
