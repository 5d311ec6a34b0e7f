package io.tillhouse.it.suite;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Runs the integration tests that a subclass's tags select, one after another. The tags must all be
 * there: those of an outer suite would miss the methods of a parameterized class.
 */
@Suite
@SelectPackages("io.tillhouse.it")
@IncludeClassNamePatterns(".*IT")
abstract class InTurn {}
