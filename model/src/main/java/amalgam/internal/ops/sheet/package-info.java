/** Sheet metal: flanges, and the flat blanks of bent solids. */
package amalgam.internal.ops.sheet;
