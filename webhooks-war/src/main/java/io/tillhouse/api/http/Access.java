package io.tillhouse.api.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says who may call a resource. A resource without this annotation needs a tenant's API key. */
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
