/** What a writer is given and what it gives back. */
package amalgam.internal.format.writing;
