package io.tillhouse.it.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Marks a {@link Deployed} test that needs the whole server: it moves the clock, changes a table,
 * provokes a warning in the log, or measures the server. No other test uses the server meanwhile.
 */
@Tag(RunsAlone.TAG)
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface RunsAlone {
  String TAG = "alone";
}
