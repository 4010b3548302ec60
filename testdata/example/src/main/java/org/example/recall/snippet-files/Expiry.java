import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.example.recall.Cache;

class Expiry {
  void example() {
    // @start region=example
    var now = new AtomicLong();
    Cache<String, String> tokens =
        // @link substring="maxAge" target="Cache.Builder#maxAge" :
        Cache.builder().maxAge(Duration.ofNanos(5)).ticker(now::get).build();
    tokens.put("ada", "f00d");
    now.set(6); // @highlight substring="set(6)" type=highlighted
    assert tokens.find("ada").isEmpty();
    // @end
  }
}
