package io.tillhouse.sandbox.customer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.SquareEvents;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A merchant's customer directory. Like Square's, it does not look for duplicates. */
public final class Customers {
  private static final List<String> IDENTIFYING =
      List.of("given_name", "family_name", "company_name", "email_address", "phone_number");

  private final SquareEvents outbox;
  private final Table<ObjectNode> customers;
  private final Table<String> mergedInto;

  public Customers(Merchant merchant) {
    outbox = merchant.events();
    customers = merchant.objects("customer");
    mergedInto = merchant.store().table("merged customer", String.class);
  }

  public ObjectNode create(Fields request) {
    request.text("given_name", 300);
    request.text("family_name", 300);
    request.text("company_name", 500);
    request.text("nickname", 100);
    request.text("reference_id", 100);
    request.text("note");
    request.email("email_address", 254);
    request.phone("phone_number");
    if (IDENTIFYING.stream().allMatch(name -> request.text(name).orElse("").isBlank())) {
      throw SquareError.invalid("BAD_REQUEST", "At least one of " + IDENTIFYING + " is required.");
    }
    ObjectNode customer = add(request.json().without("idempotency_key"), "THIRD_PARTY");
    outbox.publish("customer.created", customer);
    return customer;
  }

  /** Given the id of a profile that was merged, returns the profile that replaced it. */
  public Optional<ObjectNode> find(String id) {
    return customers.find(id).or(() -> mergedInto.find(id).flatMap(this::find));
  }

  public ObjectNode get(String id) {
    return find(id).orElseThrow(() -> SquareError.notFound("customer", id));
  }

  /**
   * Returns the current id of the customer that the request's {@code customer_id} names, or empty
   * if the request has no such field.
   */
  public Optional<String> namedIn(Fields request) {
    return request
        .text("customer_id", 191)
        .map(
            id ->
                find(id)
                    .orElseThrow(
                        () ->
                            request.refuse(
                                "customer_id", "CUSTOMER_NOT_FOUND", "No customer " + id))
                    .path("id")
                    .asText());
  }

  public List<ObjectNode> all() {
    return customers.all();
  }

  public ObjectNode delete(String id) {
    ObjectNode customer = customers.get(id);
    outbox.publish(remove(customer));
    return customer;
  }

  /**
   * Replaces the profiles with one profile under a new id. Without {@code otherId}, the profile is
   * treated as if it had been merged with a duplicate.
   */
  public ObjectNode merge(String id, Optional<String> otherId) {
    List<String> ids = Stream.concat(Stream.of(id), otherId.stream()).distinct().toList();
    List<ObjectNode> sources = ids.stream().map(customers::get).toList();
    ObjectNode merged = add(sources.get(0).deepCopy(), "MERGE");
    String mergedId = merged.path("id").asText();
    ids.forEach(source -> mergedInto.put(source, mergedId));

    List<ObjectNode> events = new ArrayList<>(List.of(outbox.envelope("customer.created", merged)));
    sources.forEach(source -> events.add(remove(source)));
    ObjectNode merge = Json.object("from_customer_ids", ids).put("to_customer_id", mergedId);
    for (ObjectNode event : events) {
      event.withObject("/data/object/event_context").set("merge", merge);
      outbox.publish(event);
    }
    return merged;
  }

  private ObjectNode add(ObjectNode profile, String source) {
    String id = Ids.random(26);
    String now = Json.now();
    profile
        .put("id", id)
        .put("created_at", now)
        .put("updated_at", now)
        .put("creation_source", source)
        .put("version", 0);
    profile.putObject("preferences").put("email_unsubscribed", false);
    return customers.put(id, profile);
  }

  /**
   * Removes the customer, and returns the {@code customer.deleted} event for the caller to publish.
   */
  private ObjectNode remove(ObjectNode customer) {
    customers.remove(customer.path("id").asText());
    ObjectNode event = outbox.envelope("customer.deleted", customer);
    event.withObject("/data").put("deleted", true);
    return event;
  }
}
