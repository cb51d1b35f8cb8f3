package tariff.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** The workbench's server, on copies of the rules and of two cases. */
abstract class ServerSession {
  static final String COLLAR = "2026-04-29-ER26-1556.tariff";

  @TempDir Path folder;
  Path rules;
  Path golden;
  Workbench workbench;

  @BeforeEach
  void start() {
    rules = Project.copy(Project.RULES, folder.resolve("rules"));
    golden = folder.resolve("golden");
    Stream.of("2028-2029", "2026-2027-as-of-2024")
        .forEach(name -> Project.copy(Project.GOLDEN.resolve(name), golden.resolve(name)));
    workbench = Workbench.start(rules, golden, 0);
  }

  @AfterEach
  void stop() {
    workbench.close();
  }

  /** Over a bare socket, since an HTTP client would not send another Host. */
  Cli send(String request, byte[] body, String... headers) throws IOException {
    try (Socket socket = new Socket(workbench.address().getHost(), workbench.address().getPort())) {
      String head =
          request
              + " HTTP/1.1\r\nConnection: close\r\nContent-Length: "
              + body.length
              + "\r\n"
              + String.join("\r\n", headers)
              + "\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.getOutputStream().write(body);
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Cli(Integer.parseInt(reply[0].substring(9, 12)), reply[1], reply[0]);
    }
  }

  String host() {
    return "Host: " + workbench.address().getAuthority();
  }

  String token() {
    return "X-Tariff-Token: " + workbench.address().getFragment();
  }

  Cli ask(String action, Map<String, Object> form) throws IOException {
    return send("POST /api/" + action, new ObjectMapper().writeValueAsBytes(form), host(), token());
  }

  Map<String, String> capAt(String cap) {
    return Map.of(COLLAR, Project.read(rules.resolve(COLLAR)).replace("256.75", cap));
  }

  String open(String name, byte[] content) throws IOException {
    return send("POST /api/open?" + name, content, host(), token()).parsed().get("key").asText();
  }
}
