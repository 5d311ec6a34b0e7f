package io.tillhouse.pages.admin.settings;

import io.tillhouse.catalog.product.FileRemover;
import io.tillhouse.catalog.settings.SettingsChange;
import io.tillhouse.catalog.settings.SettingsService;
import io.tillhouse.catalog.settings.SettingsView;
import io.tillhouse.catalog.storefront.StoreCheck;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.FormFiles;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.platform.language.Language;
import io.tillhouse.payments.platform.storefront.StorefrontChange;
import io.tillhouse.payments.platform.storefront.StorefrontView;
import io.tillhouse.payments.problem.Refusal;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The settings of a tenant's public store. */
@Named
@RequestScoped
public class StorePage {
  @Inject ConsoleSession session;
  @Inject Form form;
  @Inject FormFiles formFiles;
  @Inject ConsoleActions actions;
  @Inject SettingsService settingsService;
  @Inject FileRemover remover;
  @Inject StoreCheck check;
  @Inject RequestValidator validator;

  private SettingsView settings;
  private List<String> faults;

  @PostConstruct
  void load() {
    settings = settingsService.get(session.tenantId());
    faults = check.faultsOfStore(session.tenantId());
  }

  public String getTitle() {
    return "Store";
  }

  public StorefrontView getStore() {
    return settings.store();
  }

  public List<String> getFaults() {
    return faults;
  }

  /** The languages' names, by their codes. */
  public Map<String, String> getLanguages() {
    Map<String, String> names = new LinkedHashMap<>();
    Language.available().forEach(language -> names.put(language.code(), language.name()));
    return names;
  }

  public void save() {
    actions.commit(
        () -> {
          form.mergeWithStored();
          StorefrontView saved = change(validator.check(typed()));
          remover.deleteUnused(
              session.tenantId(), Stream.ofNullable(getStore().logoFileId()).toList());
          return ActionResult.done(
              "Saved the store, which is "
                  + (saved.isPublic() ? "open at " + saved.url() : "closed"),
              null);
        });
  }

  private StorefrontChange typed() {
    return new StorefrontChange(
        form.optional("slug"),
        form.checked("open"),
        form.text("language"),
        form.optional("accent_color"),
        formFiles.image("logo", getStore().logoFileId()),
        form.optional("support_email"),
        form.optional("terms"),
        form.optional("domain"),
        form.checked("sign_in_app_customers"));
  }

  private StorefrontView change(StorefrontChange change) {
    try {
      return settingsService
          .change(
              session.tenantId(),
              SettingsChange.ofStore(change),
              field -> field.startsWith("store/"),
              Precondition.is(settings.etag()))
          .store();
    } catch (Refusal refusal) {
      throw refusal.renaming("store.slug", "slug").renaming("store.domain", "domain");
    }
  }
}
