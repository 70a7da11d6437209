/** What every operation shares to judge a result, and to explain a failure. */
package amalgam.internal.ops.checking;
