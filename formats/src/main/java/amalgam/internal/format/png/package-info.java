package amalgam.internal.format.png;

/**
 * Renders shapes to PNG in plain Java. It works in view space: x to the right, y down and z towards the viewer, all in
 * pixels. Only exactly rounded arithmetic is used, so the same scene gives the same pixels.
 */
