// A file with no class has no ANALYZE event.
package shop./*>api*/api;

import java.util./*>jdk:java.base/java/util/List.html*/List;
