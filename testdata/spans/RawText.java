/* Offsets count raw UTF-16 units: 😀, <b>&amp;</b>, tabs and escapes come before these names. */
public class RawText {
	int /*=a*/\u0061, /*=größe*/größe, /*=名前*/名前, /*=𝒳*/𝒳;
	String markup = "</pre><script>alert(1)</script>\\u0022", block = """
	    "a" // no comment
	    """;
	char quote = '"', tick = '\'', slash = '\\';
	double numbers = 0x1p-3 + 1e+5 + .5f + 1_000L;
	// The escape ends this comment: \u000a int /*=hidden*/hidden;
	int use() { return /*>a*/a + /*>a*/\uu0061 + /*>größe*/gr\u00f6ße + /*>名前*/名前 + /*>𝒳*/𝒳 + /*>hidden*/hidden; }
	sealed interface Shape permits Open {}
	non-sealed interface Open extends Shape {}
}
//! page: src-html/RawText.html
//! has b => non-sealed
//! has b => permits
//! has .n => 0x1p-3
//! has .s => '"'
//! link RawText => RawText.html
