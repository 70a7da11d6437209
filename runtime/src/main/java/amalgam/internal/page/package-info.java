package amalgam.internal.page;

/** Pages as plain data, and their HTML and Markdown. Only here does users' text meet markup. */
