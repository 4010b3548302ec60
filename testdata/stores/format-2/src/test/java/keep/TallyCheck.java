package keep;

import java.util.List;

class TallyCheck {
  void counts() {
    assert new Tally().add(List.of("a", "b")) == 2;
  }
}
