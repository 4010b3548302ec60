/** The corners of a search. Its {@index class-summary} wants the id of a table. */
package corners.of.a.search;
