package io.tillhouse.sandbox;

import com.sun.net.httpserver.HttpServer;
import io.tillhouse.sandbox.api.CallPipeline;
import io.tillhouse.sandbox.api.SquareApi;
import io.tillhouse.sandbox.api.StalledCalls;
import io.tillhouse.sandbox.control.MerchantControls;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.mail.MailControls;
import io.tillhouse.sandbox.mail.MailServer;
import io.tillhouse.sandbox.mail.MailboxPages;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.page.Assets;
import io.tillhouse.sandbox.page.CardForm;
import io.tillhouse.sandbox.page.ControlPage;
import io.tillhouse.sandbox.page.HostedCheckout;
import io.tillhouse.sandbox.page.Receiver;
import io.tillhouse.sandbox.page.SquareControlPage;
import io.tillhouse.sandbox.payment.SquareTaskRunner;
import io.tillhouse.sandbox.paystack.api.PaystackApi;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.Businesses;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.paystack.business.PaystackWebhookSigner;
import io.tillhouse.sandbox.paystack.control.BusinessControls;
import io.tillhouse.sandbox.paystack.funds.PaystackTaskRunner;
import io.tillhouse.sandbox.paystack.page.PaymentPage;
import io.tillhouse.sandbox.paystack.page.PaystackControlPage;
import io.tillhouse.sandbox.reporter.ReporterControls;
import io.tillhouse.sandbox.store.Journal;
import io.tillhouse.sandbox.webhook.SquareWebhookSigner;
import io.tillhouse.sandbox.webhook.WebhookSender;
import io.tillhouse.sandbox.webhook.WebhookSigner;
import io.tillhouse.sandbox.wire.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * A running sandbox. Square's API is at {@code url()/v2}, and Paystack's at {@code url()/paystack}.
 */
public final class Sandbox implements AutoCloseable {
  private static final Logger LOG = System.getLogger(Sandbox.class.getName());
  private static final Duration TICK = Duration.ofMillis(25);
  private static final int BACKLOG = 1024;

  static {
    // Without this, Nagle's algorithm holds each reply's body back for 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // Keep idle connections open for longer than the clients' pools do. A connection that the
    // server closed would look like an injected fault.
    System.setProperty("sun.net.httpserver.idleInterval", "3600");
    System.setProperty("sun.net.httpserver.maxIdleConnections", "4096");
  }

  // The pool is unbounded, because every stalled call keeps its thread.
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final WebhookSender sender = new WebhookSender(threads);
  private final HttpServer server;
  private final Journal journal;
  private final Merchants merchants;
  private final Businesses businesses;
  private final MailServer mailServer;
  private final URI url;

  private Sandbox(HttpServer server, Journal journal, int smtpPort) {
    this.server = server;
    this.journal = journal;
    url = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    merchants = new Merchants(journal, url);
    businesses = new Businesses(journal, url);
    mailServer = new MailServer(journal, server.getAddress().getAddress(), smtpPort);
  }

  /**
   * Starts a sandbox on the loopback address, and keeps its state in the directory. Port 0 means
   * any free port.
   *
   * @throws UncheckedIOException if the port or the directory is already in use
   */
  public static Sandbox start(int port, Path directory) {
    return start(port, 0, directory);
  }

  static Sandbox start(int port, int smtpPort, Path directory) {
    try {
      Journal journal = new Journal(directory);
      try {
        Sandbox sandbox = new Sandbox(bind(port), journal, smtpPort);
        sandbox.serve();
        return sandbox;
      } catch (IOException | RuntimeException e) {
        journal.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** The base URL, with no trailing slash. */
  public URI url() {
    return url;
  }

  @Override
  public void close() {
    try (journal) {
      server.stop(0);
      mailServer.close();
      for (ExecutorService executor : List.of(timer, threads)) {
        executor.shutdownNow();
        executor.awaitTermination(5, TimeUnit.SECONDS);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static HttpServer bind(int port) throws IOException {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      return HttpServer.create(new InetSocketAddress(loopback, port), BACKLOG);
    } catch (BindException e) {
      throw new IOException("cannot listen on port " + port + ": " + e.getMessage(), e);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // tick() logs its own failures.
  private void serve() throws IOException {
    try {
      mailServer.start();
    } catch (IOException e) {
      server.stop(0);
      throw e;
    }
    Router router = new Router();
    StalledCalls stalledCalls = new StalledCalls();
    router.add("GET", "/health", request -> Reply.ok(Json.object("status", "UP")));
    new CallPipeline<>(new SquareApi(merchants, stalledCalls), stalledCalls).addTo(router);
    new MerchantControls(merchants, stalledCalls).addTo(router);
    new HostedCheckout(merchants).addTo(router);
    new CardForm(merchants).addTo(router);
    new CallPipeline<>(new PaystackApi(businesses), stalledCalls).addTo(router);
    new BusinessControls(businesses, stalledCalls).addTo(router);
    new PaymentPage(businesses).addTo(router);
    router.otherwise(Business.BASE_PATH + "/", Reply.error(PaystackError.notFound("Resource")));
    new ControlPage(
            List.of(
                new SquareControlPage(merchants, stalledCalls),
                new PaystackControlPage(businesses, stalledCalls)))
        .addTo(router);
    new Receiver(journal).addTo(router);
    new ReporterControls(journal).addTo(router);
    new MailControls(mailServer).addTo(router);
    new MailboxPages(mailServer).addTo(router);
    Assets.addTo(router);
    server.createContext("/", router);
    server.setExecutor(threads);
    server.start();
    timer.scheduleWithFixedDelay(this::tick, 0, TICK.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void tick() {
    for (Merchant merchant : merchants.all()) {
      runBackgroundWork(
          merchant, () -> new SquareTaskRunner(merchant).runDue(), new SquareWebhookSigner());
    }
    for (Business business : businesses.all()) {
      runBackgroundWork(
          business, () -> PaystackTaskRunner.runDue(business), new PaystackWebhookSigner());
    }
  }

  private void runBackgroundWork(Seller seller, Runnable dueTasks, WebhookSigner signer) {
    try {
      if (seller.hasScheduledTasks()) {
        seller.store().run(dueTasks);
      }
      sender.dispatch(seller.store(), signer);
    } catch (RuntimeException e) {
      LOG.log(Level.ERROR, "Background work failed for " + seller.id(), e);
    }
  }
}
