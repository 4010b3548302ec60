/**
 * Use:
 * <pre><code>
 * first();
 * </code></pre>
 * <pre> <code>
 * second();
 * </code> </pre>
 * <pre>  <code>indented();</code></pre>
 */
public class PreCode {}
//! all #class-description pre => first(); | second(); |   indented();
