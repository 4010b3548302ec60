package p;

import java.util.List;
import java.util.Map;

public class Broken {
  public int level;
  public void heat(int degrees) {}
  public void heat(String how) {}

  /** {@link List..add} {@link List::size} {@link Map.get} {@link List#add(Object} {@link a-b} */
  public int syntax;
  //! warn broken-link at «.add}»: `List..add` is not a reference: expected a name
  //! warn broken-link at «::size»
  //! help: replace `List::size` with `List#size`
  //! warn broken-link at «.get»: expected `#` before a member's name
  //! help: replace `Map.get` with `Map#get`
  //! warn broken-link at «t} {@link a»: expected `,` or `)`
  //! help: replace `List#add(Object` with `List#add(Object)`
  //! warn broken-link at «-b»

  /** {@link Lsit#add} {@link HashMap} {@link Other} {@link java.util.Lst} {@link no.such/p.X} */
  public int names;
  //! warn broken-link at «Lsit»: `Lsit` is not in scope
  //! help: replace `Lsit` with `List`
  //! nohelp: not a link
  //! warn broken-link at «HashMap»
  //! help: replace `HashMap` with `java.util.HashMap`
  //! help: or add `import java.util.HashMap;`
  //! warn broken-link at «Other»
  //! help: or add `import q.Other;`
  //! warn broken-link at «Lst»: package `java.util` has no `Lst`
  //! help: replace `Lst` with `List`
  //! warn broken-link at «no.such»: there is no module `no.such`

  /** {@link List#sise()} {@link Map#Entry} {@link #level()} {@link Map#toString} {@link #heat(long)} */
  public int members;
  //! warn broken-link at «sise»: interface `List` has no method `sise`
  //! help: replace `sise` with `size`
  //! warn broken-link at «Entry»
  //! help: it is a nested type: replace `#Entry` with `.Entry`
  //! warn broken-link at «level()»
  //! help: it is not a method: replace `#level()` with `#level`
  //! warn broken-link at «toString»
  //! help: javadoc does not look in `Object` for an interface: replace `Map#toString` with `Object#toString`
  //! warn broken-link at «(long)»: method `Broken.heat` has no overload `(long)`
  //! help: the overloads are `heat(int)`, `heat(String)`

  /// [class@List] [feild@level] [level.bits] [List.size.x] [sic] [`Nope`] [List.nope] [x](Nope) [amount]
  public void markdown(int amount) {}
  //! warn broken-link at «class@»: `List` is an interface, which `class@` does not name
  //! help: replace `class@` with `interface@`
  //! warn broken-link at «feild@»
  //! help: replace `feild@` with `field@`
  //! warn broken-link at «bits»: field `Broken.level` cannot have members
  //! warn broken-link at «x] [sic»: method `List.size` cannot have members
  //! warn broken-link at «sic»
  //! help: if this is not a link, replace `[sic]` with `\[sic\]`
  //! warn broken-link at «Nope`»
  //! nohelp: not a link
  //! warn broken-link at «nope»
  //! nohelp: not a link
  //! warn broken-link at «Nope)»
  //! warn broken-link at «amount]»
  //! help: `amount` is a parameter, which cannot be linked to; set it as code
  //! in: markdown(int)
  //! has .text => [class@List] [feild@level] [level.bits] [List.size.x] [sic] [Nope] [List.nope] x [amount]

  /**
   * {@value #level}
   *
   * @throws IllegalStateExeption if it is misspelt
   * @see Strng
   */
  public void tags() {}
  //! warn broken-link at «#level»: is not a constant
  //! warn broken-link at «IllegalStateExeption»
  //! help: replace `IllegalStateExeption` with `IllegalStateException`
  //! warn broken-link at «Strng»

	/**	😀 \u00e9\u0020{@link	Mpa} */
	public int caretAfterTabsEscapesAndEmoji;
	//! warn broken-link at «Mpa»

	///	😀 \u00e9 [Lisst]
	public int sharedByTwo, fields;
	//! warn broken-link at «Lisst»

  /** {@link Unchecked} */
  private int notShown;
}
