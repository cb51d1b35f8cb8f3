package tariff.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import tariff.cli.CommandModel;
import tariff.cli.Main;
import tariff.support.Cli;
import tariff.support.Project;
import tariff.workbench.Workbench;

/** A program written against the release keeps working: adding passes, and anything else fails. */
class ReleasedInterfaceTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static List<String> released(String file) {
    return Project.read(Project.RELEASE_1.resolve(file)).lines().toList();
  }

  private static List<String> commands() {
    List<String> lines = new ArrayList<>();
    describe("tariff", CommandModel.ofAllCommands(), lines);
    return lines;
  }

  private static void describe(String name, CommandLine command, List<String> lines) {
    CommandLine.Model.CommandSpec spec = command.getCommandSpec();
    // A new required argument changes this line, since it would break every existing call.
    lines.add(name + " requires " + spec.args().stream().filter(ArgSpec::required).count());
    spec.positionalParameters()
        .forEach(each -> lines.add(name + " [" + each.index() + "] " + shape(each)));
    spec.options()
        .forEach(
            each ->
                Stream.of(each.names())
                    .forEach(n -> lines.add(name + " " + n + " " + shape(each))));
    command.getSubcommands().forEach((sub, each) -> describe(name + " " + sub, each, lines));
  }

  private static String shape(ArgSpec argument) {
    return "takes %s %s%s%s"
        .formatted(
            argument.arity(),
            Arrays.stream(argument.auxiliaryTypes()).map(Class::getSimpleName).toList(),
            argument.isMultiValue() ? ", repeatable" : "",
            argument.required() ? ", required" : "");
  }

  private static List<String> publicSignatures() {
    List<String> lines = new ArrayList<>();
    for (JavaClass each :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("tariff")) {
      Class<?> type = each.getPackageName().equals("tariff") ? each.reflect() : null;
      if (type != null && Modifier.isPublic(type.getModifiers())) {
        lines.add(type.toGenericString() + " extends " + type.getSuperclass());
        Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
            .filter(member -> member.getDeclaringClass().equals(type))
            .forEach(member -> lines.add(member.toGenericString()));
        Stream.of(type.getFields()).map(Field::toGenericString).forEach(lines::add);
      }
    }
    return lines;
  }

  @Test
  void everyReleasedCommandAndOptionIsUnchanged() {
    assertThat(commands()).containsAll(released("commands.txt"));
  }

  @Test
  void everyReleasedJavaSignatureIsUnchanged() {
    assertThat(publicSignatures()).containsAll(released("api.txt"));
  }

  @Test
  void theExitCodesKeepTheirMeanings() {
    Path parameters = Project.parameters("2028-2029");
    OutputStream faulty =
        new OutputStream() {
          @Override
          public void write(int unused) {
            throw new IllegalStateException("This stands in for a fault of the engine.");
          }
        };

    assertThat(Cli.run("curve", parameters).exit()).isZero();
    assertThat(Cli.run("golden", "2028-2029", "--without", "ER26-1556").exit()).isEqualTo(1);
    assertThat(Cli.run("curve", "no-such-file.yaml").exit()).isEqualTo(2);
    assertThat(Cli.run("curve", parameters, "--no-such-option").exit()).isEqualTo(2);
    assertThat(
            Main.run(
                new String[] {"curve", parameters.toString()},
                faulty,
                OutputStream.nullOutputStream()))
        .isEqualTo(70);
  }

  @Test
  void everyReleasedRouteAnswersWithItsKeys(@TempDir Path folder) throws Exception {
    Path rules = Project.copy(Project.RELEASE_1.resolve("tariff-rules/pjm"), folder.resolve("pjm"));
    Path golden = folder.resolve("golden");
    Project.copy(Project.RELEASE_1.resolve("golden/2028-2029"), golden.resolve("2028-2029"));

    try (Workbench workbench = Workbench.start(rules, golden, 0)) {
      for (JsonNode route : JSON.readTree(Project.RELEASE_1.resolve("routes.json").toFile())) {
        String answer = post(workbench.address(), route);
        if (route.has("page")) {
          assertThat(answer).contains("<html", route.get("page").asText());
        } else {
          assertThat(JSON.readTree(answer).fieldNames())
              .toIterable()
              .as(route.toString())
              .containsAll(Cli.rows(route.get("answer")).stream().map(JsonNode::asText).toList());
        }
      }
    }
  }

  private static String post(URI address, JsonNode route) throws IOException, InterruptedException {
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(address.resolve("/api/" + route.get("route").asText()))
                    .header("X-Tariff-Token", address.getFragment())
                    .POST(HttpRequest.BodyPublishers.ofString(route.get("request").toString()))
                    .build(),
                HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(route + response.body()).isEqualTo(200);
    return response.body();
  }
}
