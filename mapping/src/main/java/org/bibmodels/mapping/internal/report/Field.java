package org.bibmodels.mapping.internal.report;

import java.util.regex.Pattern;

/**
 * The fields of a record as a librarian names them, in the order of a catalogue display, each with
 * the words by which a property of any model is known to belong to it. {@link FieldNames} settles
 * which comes first where the words of several fit.
 */
public enum Field {
  TITLES("Titles", "title|subtitle|headline|^name$|^alternate name$|^alternative$"),
  CONTRIBUTORS(
      "Contributors",
      "contribut(or|ion)|author|editor|translator|creator$|created by|^created (work|expression)$|^activity$|^relator"),
  SUBJECTS("Subjects", "subject|about$|keywords|coverage|^spatial$|^temporal$|^covers$|depicts"),
  PUBLICATION(
      "Publication",
      "publi(cation|sher|shed)|provision|distribut(ion|or|ed)|manufactur(e|er|ed)|^issued$"
          + "|(of|^) ?production$|production statement|copyright (date|year)|provider statement"
          + "|created through|^was (materialized|produced) by$|name of producer|^manifestation statement$"),
  IDENTIFIERS(
      "Identifiers",
      "identifier|identified by|isbn\\d*|issn|ismn|lccn|doi|ean|upc|nbn|oclcnum|system number"
          + "|fingerprint|same as"),
  NOTES("Notes", "note|^description$|^comment$|credits|supplementary content|^details of"),
  RESPONSIBILITY("Statements of responsibility", "responsibility"),
  EDITION("Edition", "edition"),
  SERIES("Series", "series|subseries|within sequence"),
  LANGUAGES("Languages", "language|script|^notation$"),
  DATES("Dates", "date|^created$|^year$|time span|timespan"),
  PLACES("Places", "place|location created"),
  EXTENT("Extent", "extent|number of pages|pagination|duration"),
  DIMENSIONS("Dimensions", "dimensions?|^size$"),
  TYPES(
      "Content, media and carrier types",
      "^(content|media|carrier)( type| category)?$|^type$|carrier$|issuance|^(book )?format$"),
  GENRES("Genres and forms", "genre|(form|category) of (work|expression)|nature of content"),
  PHYSICAL(
      "Physical details",
      "colou?r|illustrative|material|^medium$|characteristic|sound content|binding|mount|polarity"
          + "|^generation$|layout|font|aspect ratio|production method|reduction ratio"),
  CLASSIFICATION("Classification", "classification"),
  SUMMARIES("Summaries and contents", "summary|summarization|abstract|table of contents"),
  AUDIENCE("Audience", "audience"),
  SERIAL(
      "Frequency and numbering",
      "frequency|(first|last) issue|numbering|serial pub type|designation of .*sequence"),
  MUSIC("Music", "music|musical|medium of performance|^key|ensemble|instrument|voice|tempo"),
  MAPS("Cartographic data", "cartographic|scale|coordinates|projection|latitude|longitude|relief"),
  RELATED(
      "Related works",
      "relation|relationship|related (to|work|resource)|incorporat(es|ed)|part( of)?$|references|referenced by"
          + "|(version|format) of$|derived from|(replaced|required) by"),
  ONLINE(
      "Web addresses",
      "locator|url|shown (at|by)|^view$|^object$|preview|landing page|access address"),
  RIGHTS(
      "Rights and access",
      "rights|license|restrictions?|(access|lending|retention) policy|conditions of access|access conditions?"),
  HOLDINGS(
      "Holdings",
      "held by|shelf mark|sublocation|location|barcode|enumeration and chronology|^offers$"
          + "|provider$"),
  PROVENANCE("Provenance and acquisition", "provenance|custodial|owner|owned by|acquisition"),
  ACCESS_POINTS("Names and access points", "access point|aap|label|appellation|(marc|match) key"),
  ADMINISTRATION(
      "Administrative metadata",
      "admin metadata|described with metadata|^description (?!of)\\w+|generation (process|date)"
          + "|^(change|creation) date$|^modified$");

  private final String label;
  private final Pattern words;

  Field(String label, String words) {
    this.label = label;
    this.words = Pattern.compile("\\b(?:" + words + ")\\b");
  }

  public String label() {
    return label;
  }

  boolean fits(String name) {
    return words.matcher(name).find();
  }
}
