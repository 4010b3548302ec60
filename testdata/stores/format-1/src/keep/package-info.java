/// The package, with [notes](doc-files/notes.md) and a [file](doc-files/data.txt).
package keep;
