/**
 * Dublin Core as libraries publish it: with BIBO's classes, FOAF's names, MARC's relators as
 * properties, and some elements of unconstrained RDA and ISBD. {@link
 * org.bibmodels.dc.OaiDcRecords} writes the simple form that repositories harvest.
 */
@NullMarked
package org.bibmodels.dc;

import org.jspecify.annotations.NullMarked;
