package keep;

class TallyCheck {
  void counts() {
    assert new Tally().add("a", "b") == 2;
  }
}
