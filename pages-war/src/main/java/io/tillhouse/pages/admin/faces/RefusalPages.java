package io.tillhouse.pages.admin.faces;

import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Causes;
import jakarta.faces.application.ViewHandler;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.faces.view.ViewDeclarationLanguage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Optional;

/**
 * Shows an error page when a console page throws a refusal while it loads, for example because of
 * an unknown id.
 */
public class RefusalPages extends ExceptionHandlerFactory {
  private static final String VIEW = "/WEB-INF/admin/refused.xhtml";

  public RefusalPages(ExceptionHandlerFactory wrapped) {
    super(wrapped);
  }

  @Override
  public ExceptionHandler getExceptionHandler() {
    return new ExceptionHandlerWrapper(getWrapped().getExceptionHandler()) {
      @Override
      public void handle() {
        Iterator<ExceptionQueuedEvent> queued = getUnhandledExceptionQueuedEvents().iterator();
        if (queued.hasNext()) {
          refusalIn(queued.next().getContext().getException())
              .filter(RefusalPages::show)
              .ifPresent(shown -> queued.remove());
        }
        super.handle();
      }
    };
  }

  private static Optional<Refusal> refusalIn(Throwable failure) {
    return Causes.chainOf(failure).stream()
        .filter(Refusal.class::isInstance)
        .map(Refusal.class::cast)
        .findFirst();
  }

  private static boolean show(Refusal refusal) {
    FacesContext faces = FacesContext.getCurrentInstance();
    ExternalContext http = faces.getExternalContext();
    if (!http.getRequestServletPath().startsWith("/admin/")) {
      return false;
    }
    http.setResponseStatus(refusal.problem().status());
    http.getRequestMap().put("refusal", refusal.problem());
    ViewHandler views = faces.getApplication().getViewHandler();
    ViewDeclarationLanguage facelets = views.getViewDeclarationLanguage(faces, VIEW);
    UIViewRoot view = views.createView(faces, VIEW);
    faces.setViewRoot(view);
    try {
      facelets.buildView(faces, view);
      facelets.renderView(faces, view);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    faces.responseComplete();
    return true;
  }
}
