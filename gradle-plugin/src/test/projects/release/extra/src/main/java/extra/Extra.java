package extra; /** Has more. */ public interface Extra extends plain.Plain {}
