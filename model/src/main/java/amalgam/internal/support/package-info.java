/** What all modules share: tolerances, argument checks, the current evaluation, and safe reading and writing of files. */
package amalgam.internal.support;
