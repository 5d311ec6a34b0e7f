package io.tillhouse.pages.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.store.PageRequest;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.Optional;

/**
 * Helpers that the shop's pages share to read the request, set the response's status and headers,
 * and build URLs.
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

  static Optional<String> given(String name) {
    return Optional.of(parameter(name)).filter(value -> !value.isEmpty());
  }

  static String formToken() {
    return parameter("ticket");
  }

  static PageRequest pageRequest() {
    return new PageRequest(PAGE_SIZE, given("before").orElse(null), null, null, null, null);
  }

  static void status(int status) {
    external().setResponseStatus(status);
  }

  static void header(String name, String value) {
    external().setResponseHeader(name, value);
  }

  static String courseUrl(String courseId) {
    return "/shop/chapter?course=" + URLEncoder.encode(courseId, UTF_8);
  }

  static String chapterUrl(String courseId, String chapterId) {
    return courseUrl(courseId) + "&chapter=" + URLEncoder.encode(chapterId, UTF_8);
  }

  static String buyUrl(String courseId) {
    return "/shop/buy?course=" + URLEncoder.encode(courseId, UTF_8);
  }

  static String outcomeUrl(String paymentId) {
    return "/shop/payment?id=" + paymentId;
  }

  static String collectionUrl(String collectionId) {
    return "/shop/collection?id=" + URLEncoder.encode(collectionId, UTF_8);
  }

  private static ExternalContext external() {
    return FacesContext.getCurrentInstance().getExternalContext();
  }
}
