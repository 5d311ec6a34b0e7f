package example.extension;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.Processor;
import io.tillhouse.payments.provider.ProviderSettings;
import io.tillhouse.payments.provider.SettingsForm;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.WebhookBody;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.MessageDigest;
import java.util.List;
import java.util.Set;

/** The provider: gift cards, whose tokens begin with {@code gift:}. */
@ApplicationScoped
public class GiftCards implements Processor {
  private final Gateway gateway = new GiftCardGateway();

  /** What a tenant sets it up with. */
  public record GiftCardSettings(String secretKey, Boolean enabled) implements ProviderSettings {
    @Override
    public Credentials credentials(boolean liveTenant) {
      return new Credentials("sandbox", liveTenant, null, null, secretKey, secretKey, null);
    }
  }

  @Override
  public String type() {
    return "giftcards";
  }

  @Override
  public String name() {
    return "Gift cards";
  }

  @Override
  public int precedence() {
    return 50;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CARD_PAYMENTS);
  }

  @Override
  public List<String> currencies() {
    return List.of("USD");
  }

  @Override
  public Class<GiftCardSettings> settingsType() {
    return GiftCardSettings.class;
  }

  @Override
  public SettingsForm form(boolean live) {
    return new SettingsForm(
        "The key from the gift card service.",
        List.of(SettingsForm.Field.secret("secret_key", "Secret key", Credentials::accessToken)),
        typed -> new GiftCardSettings(typed.text("secret_key"), typed.enabled()));
  }

  @Override
  public String signatureHeader() {
    return "x-gift-key";
  }

  @Override
  public boolean isSigned(byte[] body, String signature, String key, String notificationUrl) {
    return MessageDigest.isEqual(signature.getBytes(UTF_8), key.getBytes(UTF_8));
  }

  @Override
  public boolean signsWithItsApiKey() {
    return true;
  }

  @Override
  public List<String> webhookEvents() {
    return List.of("refunded");
  }

  @Override
  public Heading headingOf(byte[] body) {
    return new Heading(null, "refunded", WebhookBody.of(body).id("/refunded").orElse(null));
  }

  @Override
  public Source.Kind kindOf(String token) {
    return Source.Kind.CARD;
  }

  @Override
  public boolean hasIssued(String token) {
    return token.startsWith("gift:");
  }

  @Override
  public Gateway connect(Credentials credentials) {
    return gateway;
  }
}
