package p;

import java.util.*;

public class Second extends Thread {
  public static final int SUM = 1 + 2;
  public enum Kind { ONE }
  public record Pair(int left) {}
  public <N extends Number> void take(List<N> into, N... numbers) {}
}
