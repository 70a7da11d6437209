/** Reads the data that drives a part: tables from spreadsheets, and JSON and TOML. */
package amalgam.internal.format.table;
