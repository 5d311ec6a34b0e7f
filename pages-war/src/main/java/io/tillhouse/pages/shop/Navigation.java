package io.tillhouse.pages.shop;

import io.tillhouse.payments.store.PageRequest;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Helpers that the shop's pages share to read the request, and set the response's status and
 * headers.
 */
final class Navigation {
  private static final int PAGE_SIZE = 10;

  private Navigation() {}

  static boolean isPost() {
    return ((HttpServletRequest) external().getRequest()).getMethod().equals("POST");
  }

  /** Text exactly as it was sent. */
  static String typed(String name) {
    return external().getRequestParameterMap().getOrDefault(name, "");
  }

  /**
   * Replaces each NUL with a space. No id contains a NUL, and PostgreSQL rejects one even in a
   * search.
   */
  static String parameter(String name) {
    return typed(name).replace('\0', ' ');
  }

  /** The first value that is not empty. A hidden field and a button can share a name. */
  static Optional<String> given(String name) {
    return Stream.of(external().getRequestParameterValuesMap().getOrDefault(name, new String[0]))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .map(value -> value.replace('\0', ' '));
  }

  static String formToken() {
    return parameter("ticket");
  }

  static PageRequest pageRequest() {
    return pageRequest(PAGE_SIZE);
  }

  static boolean isAnswered() {
    return FacesContext.getCurrentInstance().getResponseComplete();
  }

  static PageRequest pageRequest(int size) {
    return new PageRequest(size, given("before").orElse(null), null, null, null, null);
  }

  static void status(int status) {
    external().setResponseStatus(status);
  }

  static void header(String name, String value) {
    external().setResponseHeader(name, value);
  }

  private static ExternalContext external() {
    return FacesContext.getCurrentInstance().getExternalContext();
  }
}
