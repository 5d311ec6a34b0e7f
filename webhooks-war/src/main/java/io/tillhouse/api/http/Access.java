package io.tillhouse.api.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Who may call a resource. One without this annotation needs a tenant's API key. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Access {
  Who value();

  /** The kinds of caller. */
  enum Who {
    ANYONE,
    TENANT,
    OPERATOR
  }
}
