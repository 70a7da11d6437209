package amalgam.internal.site;

/** Writes a project as a static site, in HTML or Markdown. */
