package io.tillhouse.payments.json;

/** Something that the API shows, and that an event can carry. */
public interface ApiObject {
  String id();
}
