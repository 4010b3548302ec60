package org.example.recall;

import java.time.Duration;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/// A map that forgets. It holds a limited number of values, and makes a missing one on request.
///
/// ```java
/// Cache<String, Integer> lengths = Cache.builder().capacity(100).build();
/// System.out.println(lengths.get("oslo", String::length));
/// System.out.println(lengths.stats());
/// ```
///
/// ```output
/// 4
/// Stats[hits=0, misses=1]
/// ```
///
/// # Eviction
///
/// Entries stand in a queue, and a full cache drops the one at its head. [Eviction] decides whether
/// a read moves an entry to the back.
///
/// ![Three entries in a queue](doc-files/order.svg)
///
/// # Thread safety
///
/// A cache is safe for several threads.[^lock] Unlike a [java.util.Map], it takes no `null`.
///
/// [^lock]: It has one lock, which is held while a value is made.
///
/// @param <K> the keys
/// @param <V> the values
/// @since 1.0
public sealed interface Cache<K, V> extends Iterable<K> permits BoundedCache {
  /// The capacity unless one is set: {@value} entries, which is 2^10.
  int DEFAULT_CAPACITY = 1 << 10;

  /// {@return a builder with the default settings}
  static Builder builder() {
    return new Builder();
  }

  /// Makes a cache that keeps the most recently used entries.
  ///
  /// ```java should_throw=IllegalArgumentException
  /// Cache.of(0);
  /// ```
  ///
  /// @param capacity the most entries that it holds
  /// @throws IllegalArgumentException if `capacity` is not positive
  static <K, V> Cache<K, V> of(int capacity) {
    return builder().capacity(capacity).build();
  }

  /// Looks a key up.
  ///
  /// ```java
  /// # Cache<String, Integer> heights = Cache.of(10);
  /// heights.put("Eiger", 3967);
  /// assert heights.find("Eiger").equals(Optional.of(3967));
  /// assert heights.find("Mönch").isEmpty();
  /// ```
  ///
  /// @param key the key to look for
  /// @return its value, unless there is none or it has expired
  Optional<V> find(K key);

  /// Stores a value, in place of any that the key had.
  ///
  /// # Performance
  ///
  /// $`O(1)`$ on average, also when it drops an entry.
  ///
  /// @param key the key to store it under
  /// @param value the value
  void put(K key, V value);

  /// Gives a key's value, and makes it first if [find] has none.
  ///
  /// > [!WARNING]
  /// > The cache is locked while `maker` runs.
  ///
  /// # Performance
  ///
  /// $`O(1)`$ for a hit; a miss also costs one call of `maker`.
  ///
  /// @param key the key to look for
  /// @param maker makes the value; it must not use this cache
  /// @return the stored or the new value
  default V get(K key, Function<? super K, ? extends V> maker) {
    synchronized (this) {
      Optional<V> known = find(key);
      if (known.isPresent()) {
        return known.get();
      }
      V made = maker.apply(key);
      put(key, made);
      return made;
    }
  }

  /// {@return the counts so far}
  ///
  /// @since 1.1
  Stats stats();

  /// Tells how many look-ups found a value.
  ///
  /// @deprecated Use [Stats#hits()], from [#stats()].
  @Deprecated(since = "1.1", forRemoval = true)
  default long hits() {
    return stats().hits();
  }

  /// Collects the settings of a [Cache].
  final class Builder {
    private int capacity = DEFAULT_CAPACITY;
    private Eviction eviction = Eviction.LEAST_RECENTLY_USED;
    private long maxAgeNanos = Long.MAX_VALUE;
    private Ticker ticker = ServiceLoader.load(Ticker.class).findFirst().orElse(System::nanoTime);

    private Builder() {}

    /// Sets the most entries that the cache holds; the default is {@value Cache#DEFAULT_CAPACITY}.
    ///
    /// @throws IllegalArgumentException if `entries` is not positive
    public Builder capacity(int entries) {
      if (entries <= 0) {
        throw new IllegalArgumentException("capacity " + entries);
      }
      capacity = entries;
      return this;
    }

    /// Sets which entry leaves a full cache.
    public Builder eviction(Eviction order) {
      eviction = order;
      return this;
    }

    /// Makes entries expire, counting from when they were [put][Cache#put].
    @Beta
    public Builder maxAge(Duration age) {
      maxAgeNanos = age.toNanos();
      return this;
    }

    /// Sets the clock for [#maxAge(Duration)], and so for each {@index "time to live"}.
    public Builder ticker(Ticker clock) {
      ticker = clock;
      return this;
    }

    /// Makes an empty cache with these settings.
    public <K, V> BoundedCache<K, V> build() {
      return new BoundedCache<>(capacity, eviction, maxAgeNanos, ticker);
    }
  }
}
