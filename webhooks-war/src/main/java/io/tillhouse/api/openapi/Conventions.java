package io.tillhouse.api.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.api.http.ProblemMapper;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.problem.ErrorCode;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.DeclineCode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.jandex.IndexView;

/**
 * Adds the conventions that all routes share to the OpenAPI document at build time: API keys,
 * idempotency keys, and lower-case enum values.
 */
public class Conventions implements OASFilter {
  private static final String SCHEMAS = "#/components/schemas/";

  /**
   * Matches the schemas of nested enums, which are inlined. The scanner names them Status, Status1,
   * Status2 and so on, and adding an enum can change the numbering.
   */
  private static final String NESTED_ENUM = "(Status|Kind|State)\\d*";

  private final IndexView classes;

  public Conventions(IndexView classes) {
    this.classes = classes;
  }

  @Override
  public Schema filterSchema(Schema schema) {
    if (schema.getEnumeration() != null) {
      schema.setEnumeration(
          schema.getEnumeration().stream()
              .<Object>map(value -> value.toString().toLowerCase(Locale.ROOT))
              .toList());
    }
    return schema;
  }

  @Override
  public void filterOpenAPI(OpenAPI api) {
    api.servers(List.of(OASFactory.createServer().url("/api/v1")));
    api.getComponents()
        .addSecurityScheme("TenantKey", bearer())
        .addSecurityScheme("OperatorKey", bearer())
        .addSchema(
            "ErrorCode",
            oneOf(
                Stream.<ErrorCode>concat(
                        Stream.of(Errors.values()), Stream.of(CatalogErrors.values()))
                    .map(ErrorCode::code)))
        .addSchema("DeclineCode", oneOf(Stream.of(DeclineCode.values()).map(Json::name)))
        .addSchema("EventType", oneOf(Stream.of(EventType.values()).map(EventType::dotted)))
        .addSchema("Problem", problem());
    inlineNestedEnums(api);
    describeFreeForms(api.getComponents().getSchemas());
    new Nullness(api, classes)
        .mark(
            api.getPaths().getPathItems().values().stream()
                .flatMap(item -> item.getOperations().values().stream())
                .toList());
    Map<String, PathItem> paths = new TreeMap<>();
    api.getPaths()
        .getPathItems()
        .forEach((path, item) -> paths.put(path.replaceFirst("^/v1", ""), item));
    api.getPaths().setPathItems(paths);
    paths.values().forEach(item -> item.getOperations().forEach(Conventions::complete));
  }

  private static void complete(PathItem.HttpMethod method, Operation operation) {
    // The scanner adds a 400 response with no body wherever it sees a validation constraint.
    operation.getResponses().removeAPIResponse("400");
    operation
        .getResponses()
        .addAPIResponse(
            "default",
            OASFactory.createAPIResponse()
                .description("Any other error")
                .content(
                    OASFactory.createContent()
                        .addMediaType(
                            ProblemMapper.MEDIA_TYPE,
                            OASFactory.createMediaType().schema(ref("Problem")))));
    String tag = operation.getTags().get(0);
    if (tag.equals("Server") || tag.equals("Webhooks in")) {
      return;
    }
    operation.addSecurityRequirement(
        OASFactory.createSecurityRequirement()
            .addScheme(tag.equals("Operator") ? "OperatorKey" : "TenantKey"));
    boolean declared =
        operation.getParameters() != null
            && operation.getParameters().stream()
                .anyMatch(given -> "Idempotency-Key".equals(given.getName()));
    if (method == PathItem.HttpMethod.POST && !declared) {
      operation.addParameter(
          OASFactory.createParameter()
              .name("Idempotency-Key")
              .in(Parameter.In.HEADER)
              .schema(text().maxLength(255)));
    }
  }

  private static Schema problem() {
    Schema problem =
        OASFactory.createSchema()
            .addType(Schema.SchemaType.OBJECT)
            .required(List.of("status", "code", "detail", "request_id"));
    Stream.of("title", "detail", "request_id", "field", "payment_id")
        .forEach(name -> problem.addProperty(name, text()));
    return problem
        .addProperty("status", OASFactory.createSchema().addType(Schema.SchemaType.INTEGER))
        .addProperty("code", ref("ErrorCode"))
        .addProperty("decline_code", ref("DeclineCode"));
  }

  private static SecurityScheme bearer() {
    return OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
  }

  private static Schema oneOf(Stream<String> values) {
    return text()
        .description("The list may grow.")
        .enumeration(values.<Object>map(value -> value).toList());
  }

  private static Schema ref(String name) {
    return OASFactory.createSchema().ref(SCHEMAS + name);
  }

  private static Schema percentage() {
    return OASFactory.createSchema()
        .description("From 0 to 100, with at most four decimals")
        .addAnyOf(text())
        .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NUMBER));
  }

  private static Schema text() {
    return OASFactory.createSchema().addType(Schema.SchemaType.STRING);
  }

  /**
   * Describes the fields that the scanner cannot: a {@code JsonNode}, and a value with a custom
   * JSON form.
   */
  private static void describeFreeForms(Map<String, Schema> schemas) {
    requireNonNull(schemas.get("EventView"))
        .addProperty(
            "data",
            OASFactory.createSchema()
                .addType(Schema.SchemaType.OBJECT)
                .additionalPropertiesSchema(OASFactory.createSchema()));
    requireNonNull(schemas.get("TaxRateDetails")).addProperty("percent", percentage());
    requireNonNull(schemas.get("CouponDetails")).addProperty("percent_off", percentage());
    schemas.values().stream()
        .filter(
            schema ->
                schema.getProperties() != null
                    && schema.getProperties().containsKey("release_after"))
        .forEach(
            schema ->
                schema.addProperty(
                    "release_after",
                    OASFactory.createSchema()
                        .description("deposit, paid_in_full, or the percentage that must be paid")
                        .addAnyOf(text())
                        .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.INTEGER))));
  }

  private static void inlineNestedEnums(OpenAPI api) {
    Map<String, Schema> schemas = new TreeMap<>(api.getComponents().getSchemas());
    for (Schema schema : schemas.values()) {
      Map<String, Schema> properties = requireNonNullElse(schema.getProperties(), Map.of());
      for (String name : List.copyOf(properties.keySet())) {
        String ref = requireNonNull(properties.get(name)).getRef();
        if (ref != null && ref.matches(SCHEMAS + NESTED_ENUM)) {
          schema.addProperty(name, schemas.get(ref.substring(SCHEMAS.length())));
        }
      }
    }
    schemas.keySet().removeIf(name -> name.matches(NESTED_ENUM));
    api.getComponents().setSchemas(schemas);
  }
}
