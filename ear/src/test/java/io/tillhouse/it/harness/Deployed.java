package io.tillhouse.it.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Starts the shared server ({@link DeployedServer#get}) before the class's tests, which act as its
 * clients. Several tests run at once, unless they are marked {@link RunsAlone}.
 */
@ExtendWith(DeployedServerExtension.class)
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Deployed {}
