import java.io.*;

//! page: serialized-form.html
//! all .rows > dt => Note |  String body |  writeObject(ObjectOutputStream) | Note.Listed |  ObjectStreamField[] serialPersistentFields | Note.Packed |  writeExternal(ObjectOutput) |  readExternal(ObjectInput) | Note.Proxy | Note.Tag |  String label
//! has dd .text => The body of the note. It has two sentences.
//! has dd .text => never null
//! has dd .text => Writes it in a packed form.
//! has dd .text => Kept as in the first release.
//! has .term a => Note
//! has .declared => public static class Note.Packed implements Externalizable
//! has .declared => private void writeObject(ObjectOutputStream) throws IOException
//! has dd => what it says
public class Note implements Serializable {
  /**
   * The body of the note. It has two sentences.
   *
   * @serial never null
   */
  private String body;

  /**
   * Writes it in a packed form.
   *
   * @serialData the length, then the bytes
   * @throws IOException if it cannot
   */
  private void writeObject(ObjectOutputStream out) throws IOException {}

  public static class Packed implements Externalizable {
    private int cache;

    public void writeExternal(ObjectOutput out) {}

    public void readExternal(ObjectInput in) {}
  }

  public static class Listed implements Serializable {
    /**
     * Kept as in the first release.
     *
     * @serialField next Note the next one
     */
    private static final ObjectStreamField[] serialPersistentFields = {};
  }

  /** @serial */
  static class Proxy implements Serializable {}

  /** @param label what it says */
  public record Tag(String label) implements Serializable {}
}
