package io.tillhouse.payments.json;

/**
 * Something that the API shows. An object that an event can carry also has a {@code version}, which
 * its entity raises with each change, so that an app can drop an event that arrives late.
 */
public interface ApiObject {
  String id();
}
