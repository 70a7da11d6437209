/** The vendor manifest and the pinned copies that it lists. Nothing here uses the network. */
package amalgam.internal.manifest;
