package corners.of.a.search;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Overloads that only their later parameters tell apart. */
public interface Overloads {
  void put(List<String> keys);

  void put(List<String> keys, List<String> values);

  void put(List<String> keys, Set<String> values);

  void put(Map<String, List<String>> all, Set<String> values);

  void put(int[][] grid, String... names);
}
