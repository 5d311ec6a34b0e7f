package io.tillhouse.payments.store;

@jakarta.ejb.Stateless
public class Boundary {
  public <T> T around(java.util.function.Supplier<T> w) {
    return w.get();
  }
}
