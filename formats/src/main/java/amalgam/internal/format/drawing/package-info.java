/** Technical drawings: one layout, in millimetres of paper with y up, that is written as SVG and as PDF. */
package amalgam.internal.format.drawing;
