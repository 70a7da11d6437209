/** What pictures, guides and drawings work out about an assembly: how it comes apart, and its list of parts. */
package amalgam.internal.assembly;
