/**
 * What the REPL and the language server know of code as it is typed. It works on tokens and declared types, so it takes
 * unfinished text, and it never evaluates anything.
 */
package amalgam.internal.assist;
