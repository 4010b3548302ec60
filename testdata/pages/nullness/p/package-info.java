@NullMarked
package p;
