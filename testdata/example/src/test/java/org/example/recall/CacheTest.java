package org.example.recall;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class CacheTest {
  @Test
  void aFullCacheDropsTheOldest() {
    Cache<String, Integer> heights = Cache.builder().capacity(1).build();
    heights.put("Eiger", 3967);
    heights.put("Jungfrau", 4158);
    assertEquals(Optional.empty(), heights.find("Eiger"));
    assertEquals(new Stats(0, 1), heights.stats());
  }
}
