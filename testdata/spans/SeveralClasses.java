//! options: show=package
/** javac discards this class before it analyses the next. See {@link Third#last()}. */
public class SeveralClasses extends Third {
  /** Docs of the first. */
  int /*=first*/first() { return new Second()./*>second*/second() + /*>last*/last(); }
}

/** Docs that are gone from javac once the class is generated. */
class Second {
  int /*=second*/second() { return new SeveralClasses()./*>first*/first(); }
}

class Third {
  int /*=last*/last() { Runnable nested = () -> { class Deep {} }; return 0; }
}
//! has .text => Docs of the first.
//! page: Second.html
//! has .text => Docs that are gone from javac once the class is generated.
