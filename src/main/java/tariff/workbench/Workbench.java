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

/**
 * The HTTP server behind {@code tariff serve}, which lets an analyst edit rules in a browser.
 *
 * <p>It listens only on 127.0.0.1 and refuses requests with another Host or Origin. An API request
 * must also carry the random token that is created when the server starts.
 */
public final class Workbench implements AutoCloseable {
  private static final int MAX_REQUEST_MEGABYTES = 4;
  private static final String API_PREFIX = "/api/";

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(6);
  private final Uploads uploads = new Uploads();
  private final BackgroundJobs jobs = new BackgroundJobs();
  private final ApiRoutes routes;
  private final String token;

  /**
   * Starts the server.
   *
   * @param rules the folder of rule files
   * @param golden the folder of golden cases
   * @param port the port to listen on, or 0 for any free port
   * @throws InvalidInputException if either folder is invalid, or the port is unavailable
   */
  public static Workbench start(Path rules, Path golden, int port) {
    WorkspaceFolders folders = new WorkspaceFolders(rules, golden);
    // List both folders now, so that an invalid one is reported before the server starts.
    folders.ruleFiles();
    GoldenCase.list(golden);

    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);

    // Turns off Nagle's algorithm, which would delay each response by 40 ms waiting for a TCP ACK.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    HttpServer server;
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          Location.of("port " + port),
          "This port is in use, or is not one. Name another, or leave the option out.");
    }
    Workbench workbench = new Workbench(server, folders, HexFormat.of().formatHex(secret));
    server.createContext("/", workbench::handle);
    server.setExecutor(workbench.threads);
    server.start();
    return workbench;
  }

  private Workbench(HttpServer server, WorkspaceFolders folders, String token) {
    this.server = server;
    this.routes = new ApiRoutes(folders, uploads, jobs);
    this.token = token;
  }

  /**
   * Returns the address to open in a browser. The token is in the fragment, which a browser never
   * sends to a server or puts in a Referer header.
   */
  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/#" + token);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      HttpResponse response = respond(exchange);
      Headers headers = exchange.getResponseHeaders();

      headers.set(
          "Content-Security-Policy",
          "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      response.send(exchange);
    }
  }

  private HttpResponse respond(HttpExchange exchange) {
    try {
      return route(exchange);
    } catch (HttpException e) {
      return HttpResponse.error(e.status(), e.getMessage());
    } catch (TariffException | InvalidInputException e) {
      return HttpResponse.error(422, e.getMessage());
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return HttpResponse.error(
          422, "A file or a folder cannot be read or written: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      return HttpResponse.error(
          500, "The engine has a fault; your input is not to blame. Please report this: " + e);
    }
  }

  private HttpResponse route(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    requireSameOrigin(headers);
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    boolean isApiCall = path.startsWith(API_PREFIX);
    if (isApiCall
        && !MessageDigest.isEqual(
            token.getBytes(StandardCharsets.UTF_8),
            String.valueOf(headers.getFirst("X-Tariff-Token")).getBytes(StandardCharsets.UTF_8))) {
      throw new HttpException(
          403, "The token is not this run's. Open the address that 'tariff serve' printed.");
    }
    if (!exchange.getRequestMethod().equals(isApiCall ? "POST" : "GET")) {
      throw new HttpException(405, "Use GET for the page, and POST for an action.");
    }
    if (!isApiCall) {
      return StaticAssets.serve(path);
    }
    if (path.equals(API_PREFIX + "open")) {
      String name = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
      return HttpResponse.of(
          new JsonObject()
              .put("key", uploads.add(name, readBody(exchange, Uploads.MAX_MEGABYTES))));
    }
    String json = new String(readBody(exchange, MAX_REQUEST_MEGABYTES), StandardCharsets.UTF_8);
    return routes.handle(
        path.substring(API_PREFIX.length()), new ApiRequest(JsonReader.parse(json, "request")));
  }

  /**
   * Refuses requests made by other web sites. A page from another site can reach 127.0.0.1, but its
   * requests then carry that site's Origin or, after DNS rebinding, that site's Host.
   */
  private void requireSameOrigin(Headers headers) {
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

  private static byte[] readBody(HttpExchange exchange, int megabytes) throws IOException {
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
    jobs.close();
  }
}
