//! options: source=off show=public
/** Links to {@link #shown}. */
public class NoSource {
  public int shown;
  protected int guarded;
}
//! has #shown
//! lacks #guarded
//! lacks .src
//! absent src-html/NoSource.html
