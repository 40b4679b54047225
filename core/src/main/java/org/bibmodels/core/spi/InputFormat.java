package org.bibmodels.core.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Lets a reader take documents that are not RDF, such as MARC records, as statements. Found by
 * {@link java.util.ServiceLoader}. Each reader has an instance of its own, which may remember the
 * documents that it has read.
 */
public interface InputFormat {
  /** One document, and what the caller has chosen for reading it. */
  interface Document {
    /** The unpacked content, from its start. It supports marks, and is closed by the reader. */
    InputStream bytes();

    /**
     * Whether it was found in a folder or an archive, whose other members should not fail with it.
     */
    boolean isMember();

    Optional<Charset> encoding();

    /** The IRI under which the document's resources are named, if the caller gave one. */
    Optional<String> base();

    /** The most characters that one value or record may have. */
    int longestValue();

    void add(Resource subject, IRI property, Value value);

    /** Says that a record starts, for those who take them one by one. */
    default void startRecord() {}

    /**
     * Notes a problem, with the document's name.
     *
     * @throws org.bibmodels.core.BibmodelsException for an error, and in strict reading for a
     *     warning
     */
    void report(Problem problem);
  }

  /** Whether a member of a folder or an archive with this extension, in lower case, may be such. */
  boolean hasExtension(String extension);

  /** Whether a document that starts with these bytes, at most 64 KB of them, is such. */
  boolean recognizes(byte[] start);

  void read(Document document) throws IOException;
}
