package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The arguments of a command: options that each take one value, and inputs. */
final class Arguments {
  private final ListMultimap<String, String> options = ArrayListMultimap.create();
  private final List<Path> inputs = new ArrayList<>();

  Arguments(List<String> words, Set<String> known) {
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.startsWith("-")) {
        checkArgument(known.contains(word), "There is no option %s", word);
        checkArgument(rest.hasNext(), "%s needs a value", word);
        options.put(word, rest.next());
      } else {
        inputs.add(Path.of(word));
      }
    }
    checkArgument(!inputs.isEmpty(), "Name a file or a folder to read");
  }

  List<Path> inputs() {
    return inputs;
  }

  List<String> all(String option) {
    return options.get(option);
  }

  String required(String option) {
    checkArgument(options.containsKey(option), "%s is required", option);
    return all(option).get(all(option).size() - 1);
  }

  int number(String option, int otherwise) {
    return options.containsKey(option) ? Integer.parseInt(required(option)) : otherwise;
  }
}
