/** What is known of bought parts, as plain data: their tables of sizes, their threads and the holes that they need. */
package amalgam.internal.hardware;
