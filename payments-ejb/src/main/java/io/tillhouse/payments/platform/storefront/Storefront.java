package io.tillhouse.payments.platform.storefront;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.platform.language.Language;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A tenant's look, language and contact, and whether its store is open to the public. A tenant that
 * has set none of these has no row.
 */
@Entity
public class Storefront extends TenantEntity {
  private static final String DEFAULT_ACCENT = "#1f5f5b";

  private @Nullable String slug;
  private boolean isPublic;
  private String language = Language.ENGLISH.code();
  private @Nullable String accentColor;
  private @Nullable String logoFileId;
  private @Nullable String supportEmail;
  private @Nullable String terms;
  private @Nullable String domain;
  private boolean signInAppCustomers;

  protected Storefront() {}

  Storefront(TenantId tenant, Instant now) {
    super(idFor(tenant), tenant, now);
  }

  static String idFor(TenantId tenant) {
    return Ids.retyped("store", tenant.value());
  }

  /**
   * @param mentions tests whether the request has a field, even as null
   */
  void change(StorefrontChange change, Predicate<String> mentions) {
    slug = mentions.test("slug") ? change.slug() : slug;
    isPublic = requireNonNullElse(change.isPublic(), isPublic);
    language = requireNonNullElse(change.language(), language);
    accentColor = mentions.test("accent_color") ? change.accentColor() : accentColor;
    logoFileId = mentions.test("logo_file_id") ? change.logoFileId() : logoFileId;
    supportEmail = mentions.test("support_email") ? change.supportEmail() : supportEmail;
    terms = mentions.test("terms") ? change.terms() : terms;
    domain = mentions.test("domain") ? change.domain() : domain;
    signInAppCustomers = requireNonNullElse(change.signInAppCustomers(), signInAppCustomers);
    if (isPublic && slug == null) {
      throw Errors.INVALID_FIELD.at("store.slug", "store.slug is required for a public store");
    }
  }

  public boolean isPublic() {
    return isPublic;
  }

  public boolean hasSlug(String other) {
    return other.equals(slug);
  }

  public Language language() {
    return Language.of(language);
  }

  /** A colour as {@code #rrggbb}. */
  public String accentColor() {
    return requireNonNullElse(accentColor, DEFAULT_ACCENT);
  }

  public Optional<String> logoFileId() {
    return Optional.ofNullable(logoFileId);
  }

  public Optional<String> supportEmail() {
    return Optional.ofNullable(supportEmail);
  }

  public Optional<String> terms() {
    return Optional.ofNullable(terms);
  }

  public Optional<String> domain() {
    return Optional.ofNullable(domain);
  }

  public boolean signsInAppCustomers() {
    return signInAppCustomers;
  }

  /**
   * The store's address, with no slash at its end. Empty unless the store is public. A domain is
   * reached with the scheme and the port of the server's own address.
   */
  public Optional<String> url(URI server) {
    if (!isPublic) {
      return Optional.empty();
    }
    if (domain == null) {
      return Optional.of(server + "/s/" + slug);
    }
    String port = server.getPort() < 0 ? "" : ":" + server.getPort();
    return Optional.of(server.getScheme() + "://" + domain + port);
  }

  public Optional<String> productUrl(URI server, String productId) {
    return url(server).map(store -> store + "/p/" + URLEncoder.encode(productId, UTF_8));
  }

  public StorefrontView view(URI server) {
    return new StorefrontView(
        slug,
        isPublic,
        language,
        accentColor,
        logoFileId,
        supportEmail,
        terms,
        domain,
        signInAppCustomers,
        url(server).orElse(null));
  }
}
