/** What materials are worked out from: formulas, pictures and the two scales of colour. */
package amalgam.internal.material;
