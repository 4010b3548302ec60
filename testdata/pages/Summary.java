import java.util.List;

public class Summary {
  private Summary() {}
  /** Makes none. */ public static Summary of() { return null; }
  /** Makes one. */ public static Summary of(int a) { return null; }
  /** Makes two. */ public static Summary of(int a, int b) { return null; }
  /** Makes three. */ public static Summary of(int a, int b, int c) { return null; }
  /** Starts one. */ public static Builder builder() { return null; }
  //! all #static-factory-summary + dl > div > dt => builder() | of(…)
  //! all #static-factory-summary + dl > div > .result => Summary.Builder | Summary
  //! all #static-factory-summary + dl details > summary => 4 overloads
  //! all #static-factory-summary + dl details dd:last-child => Makes none. | Makes one. | Makes two. | Makes three.
  //! lacks #static-factory-summary + dl > div > dd:containsOwn(Makes)
  //! has #static-method-summary

  /** Adds it. */ public void add(int a) {}
  /** Adds it. */ public void add(long a) {}
  /** Adds it. */ public void add(char a) {}
  /** Adds all. */ public boolean add(List<String> a) { return true; }
  /** Gets one. */ public int get() { return 0; }
  /** Gets many. */ public List<String> get(int count) { return null; }
  @Deprecated public void get(String name) {}
  @Override public int hashCode() { return 0; }
  /** Says more. */ @Override public String toString() { return ""; }
  //! all #method-summary + dl > div > dt => add(…) | get() | get(int) | hashCode() | toString()
  //! all #method-summary + dl > div > .result => int | List<String> | int | String
  //! has #method-summary + dl > div > dd:containsOwn(Adds it.)
  //! all .minor dt => get(String)

  public static class Builder {}
}
