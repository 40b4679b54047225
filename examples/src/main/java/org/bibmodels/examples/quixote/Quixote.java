package org.bibmodels.examples.quixote;

import static org.eclipse.rdf4j.model.util.Values.iri;

import org.eclipse.rdf4j.model.IRI;

/** The identifiers that all the versions share. */
public final class Quixote {
  private static final String BASE = "https://example.org/quixote/";

  public static final IRI CERVANTES = iri(BASE, "cervantes");
  public static final IRI NOVEL = iri(BASE, "novel");
  public static final IRI SPANISH_TEXT = iri(BASE, "spanish-text");
  public static final IRI MADRID_1605 = iri(BASE, "madrid-1605");
  public static final IRI COPY = iri(BASE, "copy");

  /** Filleau de Saint-Martin changed the ending, so his French version is a Work of its own. */
  public static final IRI ADAPTATION = iri(BASE, "adaptation");

  public static final IRI FRENCH_TEXT = iri(BASE, "french-text");

  /** John Phillips translated from the French. */
  public static final IRI ENGLISH_TEXT = iri(BASE, "english-text");

  public static final IRI LONDON_1687 = iri(BASE, "london-1687");
  public static final IRI DIGITIZED = iri(BASE, "digitized");

  /** The edition of 2004 adds essays, such as this one. */
  public static final IRI ESSAY = iri(BASE, "essay");

  public static final IRI ESSAY_TEXT = iri(BASE, "essay-text");
  public static final IRI MADRID_2004 = iri(BASE, "madrid-2004");

  static final String AUTHOR = "Cervantes Saavedra, Miguel de";
  static final String TITLE = "Don Quixote";

  private Quixote() {}

  static IRI local(String name) {
    return iri(BASE, name);
  }
}
