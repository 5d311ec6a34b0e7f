package io.tillhouse.it.suite;

import java.util.Comparator;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;
import org.junit.jupiter.api.Order;

/**
 * Runs classes by their {@link Order}, and then by name. The name keeps the tests of one package
 * together, so that a server which they share is started once and does not outlive them.
 */
public final class StandaloneOrder implements ClassOrderer {
  @Override
  public void orderClasses(ClassOrdererContext context) {
    context
        .getClassDescriptors()
        .sort(
            Comparator.comparing(StandaloneOrder::rankOf)
                .thenComparing(type -> type.getTestClass().getName()));
  }

  private static int rankOf(ClassDescriptor type) {
    return type.findAnnotation(Order.class).map(Order::value).orElse(Order.DEFAULT);
  }
}
