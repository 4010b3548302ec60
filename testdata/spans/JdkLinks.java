import static java.lang.Math./*>jdk:java.base/java/lang/Math.html#max(long,long)*/max;
import static java.util.Map./*>jdk:java.base/java/util/Map.Entry.html*/Entry;
import static java.lang.Integer.*;

import java./*>jdk:java.base/java/util/package-summary.html*/util.*;
import java.lang.invoke.MethodHandle;

public class JdkLinks {
  long use(List<String> list, StringBuilder text, MethodHandle handle) throws Throwable {
    list./*>jdk:java.base/java/util/List.html#add(E)*/add("");
    Arrays./*>jdk:java.base/java/util/Arrays.html#asList(T...)*/asList(/*>jdk:java.base/java/lang/Integer.html#MAX_VALUE*/MAX_VALUE);
    // Declared by a class that is not public, and so documented on this one.
    text./*>jdk:java.base/java/lang/StringBuilder.html#charAt(int)*/charAt(0);
    handle./*>jdk:java.base/java/lang/invoke/MethodHandle.html#invokeExact(java.lang.Object...)*/invokeExact(1, 2);
    /*>jdk:java.sql/java/sql/Date.html*/var date = new java.sql.Date(0);
    /*>jdk:java.base/java/util/ArrayList.html*/var made = new /*>jdk:java.base/java/util/ArrayList.html#<init>(int)*/ArrayList<String>(3);
    java.util.concurrent.ConcurrentHashMap.newKeySet()./*>jdk:java.base/java/util/concurrent/ConcurrentHashMap.KeySetView.html#size()*/size();
    return max(1L, 2L);
  }
}
