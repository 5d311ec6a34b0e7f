// Swagger UI's resolver for OpenAPI 3.1 parses the whole document at each click, which takes
// seconds. Ours has only plain, local references, so the resolver for 3.0 reads it the same.
const quickReferences = ({ fn: { resolveSubtree } }) => ({
  fn: {
    resolveSubtree: (spec, path, options) =>
      resolveSubtree({ ...spec, openapi: "3.0.3" }, path, options),
  },
});

SwaggerUIBundle({
  url: "v1/openapi.json",
  dom_id: "#reference",
  deepLinking: true,
  docExpansion: "none",
  filter: true,
  defaultModelsExpandDepth: 0,
  validatorUrl: null,
  plugins: [quickReferences],
});
