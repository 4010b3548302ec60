package clock;

import org.apache.commons.text.StringSubstitutor;

/// A label, filled in by [StringSubstitutor#replace(String)].
///
/// {@snippet file=label.txt}
public class Label {
  StringSubstitutor values;
}
