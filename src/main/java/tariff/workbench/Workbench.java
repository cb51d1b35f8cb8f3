package tariff.workbench;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import tariff.TariffException;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.JsonReader;
import tariff.io.golden.GoldenCase;
import tariff.report.document.JsonObject;

/** The server. It answers its own page alone: on loopback, from its own origin, with its token. */
public final class Workbench implements AutoCloseable {
  private static final int MAX_MEGABYTES = 4;
  private static final String API = "/api/";

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(6);
  private final Uploads uploads = new Uploads();
  private final ApiRoutes actions;
  private final String token;

  /**
   * Starts it.
   *
   * @param port 0 for any free one
   * @throws InvalidInputException if a folder is not what it should be, or the port cannot be had
   */
  public Workbench(Path rules, Path golden, int port) {
    WorkspaceFolders folders = new WorkspaceFolders(rules, golden);
    folders.ruleFiles();
    GoldenCase.list(golden);
    actions = new ApiRoutes(folders, uploads);
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
    // Without this each answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          Location.of("--port " + port),
          "This port is in use, or is not one. Name another, or leave the option out.");
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** The token is in the fragment, which a browser sends to no server and in no referrer. */
  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/#" + token);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      HttpResponse response = reply(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.type() + "; charset=utf-8");
      headers.set(
          "Content-Security-Policy",
          "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      byte[] body = response.text().getBytes(StandardCharsets.UTF_8);
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(response.status(), head ? -1 : body.length);
      if (!head) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private HttpResponse reply(HttpExchange exchange) {
    try {
      return route(exchange);
    } catch (HttpException e) {
      return HttpResponse.error(e.status(), e.getMessage());
    } catch (TariffException | InvalidInputException e) {
      return HttpResponse.error(422, e.getMessage());
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return HttpResponse.error(422, "A file or a folder cannot be read: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      return HttpResponse.error(
          500, "The engine has a fault; your input is not to blame. Please report this: " + e);
    }
  }

  private HttpResponse route(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    requireOwnPage(headers);
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    boolean action = path.startsWith(API);
    if (action
        && !MessageDigest.isEqual(
            token.getBytes(StandardCharsets.UTF_8),
            String.valueOf(headers.getFirst("X-Tariff-Token")).getBytes(StandardCharsets.UTF_8))) {
      throw new HttpException(
          403, "The token is not this run's. Open the address that 'tariff serve' printed.");
    }
    if (!exchange.getRequestMethod().equals(action ? "POST" : "GET")) {
      throw new HttpException(405, "Use GET for the page, and POST for an action.");
    }
    if (!action) {
      return StaticAssets.file(path);
    }
    if (path.equals(API + "open")) {
      String name = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
      return HttpResponse.of(
          new JsonObject().put("key", uploads.add(name, body(exchange, Uploads.MAX_MEGABYTES))));
    }
    String json = new String(body(exchange, MAX_MEGABYTES), StandardCharsets.UTF_8);
    return actions.answer(
        path.substring(API.length()), new ApiRequest(JsonReader.parse(json, "request")));
  }

  /** Another site's page can reach loopback, under its own name or with its own origin. */
  private void requireOwnPage(Headers headers) {
    int port = server.getAddress().getPort();
    String host = String.valueOf(headers.getFirst("Host"));
    String origin = headers.getFirst("Origin");
    if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(host)
        || (origin != null && !origin.equals("http://" + host))) {
      throw new HttpException(
          403,
          "Only the workbench's own page may ask. Open the address that 'tariff serve' printed.");
    }
  }

  private static byte[] body(HttpExchange exchange, int megabytes) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes((megabytes << 20) + 1);
    if (body.length > megabytes << 20) {
      throw new HttpException(
          413, "This is over the workbench's limit of " + megabytes + " MB. Use the command line.");
    }
    return body;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
