package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.wire.Ids;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The calls that a fault is holding up. Each is an open connection, so none survives a restart. */
public final class StalledCalls {
  /** A waiting call. */
  public record Parked(
      String id, String merchantId, String operation, Fault.Kind kind, JsonNode request) {
    public boolean hanging() {
      return kind == Fault.Kind.HANG_BEFORE || kind == Fault.Kind.HANG_AFTER;
    }

    boolean applied() {
      return kind == Fault.Kind.HANG_AFTER || kind == Fault.Kind.PARK_AFTER;
    }
  }

  private final Map<Parked, CompletableFuture<Boolean>> waiting = new ConcurrentHashMap<>();

  public List<Parked> of(Seller seller) {
    return waiting.keySet().stream().filter(call -> call.merchantId().equals(seller.id())).toList();
  }

  /** Lets the call continue or, if {@code goOn} is false, closes its connection without a reply. */
  public void release(Parked call, boolean goOn) {
    CompletableFuture<Boolean> shouldContinue = waiting.remove(call);
    if (shouldContinue != null) {
      shouldContinue.complete(goOn);
    }
  }

  /**
   * Blocks until the call is released or its hang is over. Returns whether the call should
   * continue.
   */
  boolean park(Seller seller, Fault fault, JsonNode request) {
    Parked call = new Parked(Ids.random(12), seller.id(), fault.operation(), fault.kind(), request);
    CompletableFuture<Boolean> shouldContinue = new CompletableFuture<>();
    waiting.put(call, shouldContinue);
    try {
      return shouldContinue.get(
          call.hanging() ? fault.millis() : Long.MAX_VALUE, TimeUnit.MILLISECONDS);
    } catch (TimeoutException hangIsOver) {
      return true;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      waiting.remove(call);
    }
  }
}
