package p;

public class Base {
  public void own(q.Third third) {}
}
