/** What the runtime asks of the operating system where Java has no way to. */
package amalgam.internal.platform;
