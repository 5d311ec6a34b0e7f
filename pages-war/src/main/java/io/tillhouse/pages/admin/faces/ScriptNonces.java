package io.tillhouse.pages.admin.faces;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.FacesContextFactory;
import jakarta.faces.context.FacesContextWrapper;
import jakarta.faces.context.ResponseWriter;
import jakarta.faces.context.ResponseWriterWrapper;
import jakarta.faces.lifecycle.Lifecycle;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Adds the request's content security policy nonce to the scripts that components write. PrimeFaces
 * can do this itself, but it keeps the nonce in the view state, and our views are stateless.
 */
public class ScriptNonces extends FacesContextFactory {
  /**
   * The request attribute that holds the nonce. If the attribute is missing, the page is left
   * unchanged.
   */
  public static final String NONCE = "tillhouse.nonce";

  public ScriptNonces(FacesContextFactory wrapped) {
    super(wrapped);
  }

  @Override
  public FacesContext getFacesContext(
      Object context, Object request, Object response, Lifecycle lifecycle) {
    FacesContext plain = getWrapped().getFacesContext(context, request, response, lifecycle);
    return plain.getExternalContext().getRequestMap().get(NONCE) instanceof String nonce
        ? new NoncedContext(plain, nonce)
        : plain;
  }

  private static final class NoncedContext extends FacesContextWrapper {
    private final String nonce;

    NoncedContext(FacesContext wrapped, String nonce) {
      super(wrapped);
      this.nonce = nonce;
      setCurrentInstance(this);
    }

    @Override
    public void setResponseWriter(ResponseWriter writer) {
      super.setResponseWriter(
          writer instanceof NoncedWriter ? writer : new NoncedWriter(writer, nonce));
    }
  }

  private static final class NoncedWriter extends ResponseWriterWrapper {
    private final String nonce;

    NoncedWriter(ResponseWriter wrapped, String nonce) {
      super(wrapped);
      this.nonce = nonce;
    }

    @Override
    public void startElement(String name, @Nullable UIComponent component) throws IOException {
      super.startElement(name, component);
      if (name.equals("script")) {
        writeAttribute("nonce", nonce, null);
      }
    }
  }
}
