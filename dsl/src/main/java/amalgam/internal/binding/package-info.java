/** Turns a script's call into a call of a word's method: finds the word, converts the arguments, explains mistakes. */
package amalgam.internal.binding;
