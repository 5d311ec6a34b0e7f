package io.tillhouse.it.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Has {@link DeployedServer#get} running before the class's tests, which are its clients. Several
 * of them run at once, unless they are marked {@link RunsAlone}.
 */
@ExtendWith(DeployedServerExtension.class)
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Deployed {}
