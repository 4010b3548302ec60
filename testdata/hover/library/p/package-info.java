/** Doc of the package. */
package p;
