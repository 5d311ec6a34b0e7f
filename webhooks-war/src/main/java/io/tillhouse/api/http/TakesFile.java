package io.tillhouse.api.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a route whose body is a file, which it reads from {@link RequestContext#body}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface TakesFile {
  /** The limit that {@code HttpIntake} sets for the route, for its refusal to name. */
  int mebibytes() default 20;
}
