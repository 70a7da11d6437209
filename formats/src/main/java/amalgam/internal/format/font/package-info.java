/** Finds and reads fonts, and sets lines of text in them. Nothing here starts the AWT toolkit. */
package amalgam.internal.format.font;
