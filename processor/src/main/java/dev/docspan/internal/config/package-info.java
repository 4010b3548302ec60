/// The options: one table, and the parsing of the plugin's arguments against it.
@NullMarked
package dev.docspan.internal.config;

import org.jspecify.annotations.NullMarked;
