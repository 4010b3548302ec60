package p;

public interface B {
  int size();
}
