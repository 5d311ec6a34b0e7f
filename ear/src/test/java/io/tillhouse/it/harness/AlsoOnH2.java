package io.tillhouse.it.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Makes the default run repeat a test on H2. Use it for a kind of sale, for a crash, or for SQL
 * that the two databases may treat differently. The full run repeats every test.
 */
@Tag("also-h2")
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AlsoOnH2 {}
