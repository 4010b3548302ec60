/// The table of options, and the forms in which they are written.
package dev.docspan.internal.options;
