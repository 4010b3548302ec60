module shop {
  exports lib;

  uses lib.Record;

  provides lib.Record with
      inner.Paper;
}
