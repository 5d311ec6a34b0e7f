package io.tillhouse.payments.platform.event;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;

/** An event in the API's log. */
public record EventView(String id, String type, String objectId, Instant timestamp, JsonNode data)
    implements ApiObject {}
