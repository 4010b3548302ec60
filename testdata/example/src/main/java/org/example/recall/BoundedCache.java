package org.example.recall;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The cache that {@link Cache.Builder} makes. Its comments are traditional Javadoc.
 *
 * <p>An entry leaves for one of two reasons:
 *
 * <ul>
 *   <li>it is the eldest, and the cache is <b>full</b>;
 *   <li>it has <b>expired</b>, which is noticed when it is next read.
 * </ul>
 *
 * {@snippet class = Expiry region = example}
 *
 * @param <K> the keys
 * @param <V> the values
 * @implNote It is a {@link LinkedHashMap} behind one lock.
 */
public final class BoundedCache<K, V> extends Counting implements Cache<K, V> {
  private record Entry<V>(V value, long born) {}

  private final Map<K, Entry<V>> entries;
  private final int capacity;
  private final long maxAgeNanos;
  private final Ticker ticker;

  BoundedCache(int capacity, Eviction eviction, long maxAgeNanos, Ticker ticker) {
    this.entries = new LinkedHashMap<>(16, 0.75f, eviction == Eviction.LEAST_RECENTLY_USED);
    this.capacity = capacity;
    this.maxAgeNanos = maxAgeNanos;
    this.ticker = ticker;
  }

  @Override
  public synchronized Optional<V> find(K key) {
    var entry = entries.get(key);
    if (entry != null && ticker.nanos() - entry.born() <= maxAgeNanos) {
      hits++;
      return Optional.of(entry.value());
    }
    entries.remove(key);
    misses++;
    return Optional.empty();
  }

  /**
   * {@inheritDoc} If that overfills the cache, the eldest entry leaves.
   *
   * @throws NullPointerException if the key or the value is {@code null}
   */
  @Override
  public synchronized void put(K key, V value) {
    entries.put(
        Objects.requireNonNull(key), new Entry<>(Objects.requireNonNull(value), ticker.nanos()));
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
  }

  @Override
  public synchronized Stats stats() {
    return new Stats(hits, misses);
  }

  /** Returns the keys as they are now, the next to be evicted first. */
  @Override
  public synchronized Iterator<K> iterator() {
    return List.copyOf(entries.keySet()).iterator();
  }
}
