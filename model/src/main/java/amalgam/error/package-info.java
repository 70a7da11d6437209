/** The exception for failures that a user can mend, and the line that it blames. */
package amalgam.error;
