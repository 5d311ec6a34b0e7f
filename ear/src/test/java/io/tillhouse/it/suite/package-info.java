/**
 * Which integration tests run where. The build runs each suite in a JVM of its own, all at once.
 */
package io.tillhouse.it.suite;
