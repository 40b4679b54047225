package org.bibmodels.cli;

import com.google.common.base.Ascii;
import java.util.Iterator;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Registry;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The models that an option can name. */
final class Models implements Iterable<String>, ITypeConverter<Ontology> {
  @Override
  public Iterator<String> iterator() {
    return Registry.installed().ids().iterator();
  }

  @Override
  public Ontology convert(String id) {
    try {
      return Registry.installed().model(Ascii.toLowerCase(id));
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
