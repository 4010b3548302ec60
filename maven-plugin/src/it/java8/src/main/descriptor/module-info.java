module example.clock {
  requires org.apache.commons.text;

  exports clock;
}
