/** Fillets, chamfers and drafts on solids. */
package amalgam.internal.ops.blends;
