package dev.locus.cli.internal.framework;

import dev.locus.Plugins;
import dev.locus.api.Result;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.internal.Json;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Command;

/** The {@code plugins} command. */
@Command(
    name = "plugins",
    description = "List the backends, term orders and solvers that can be chosen by name.")
public final class PluginsCommand extends Job {
  @Override
  protected Answer answer(Invocation invocation) {
    Plugins plugins = invocation.locus().plugins();
    Listing listing =
        new Listing(
            List.of(
                new Sort("backends", "Backends (--backend)", plugins.backends()),
                new Sort("termOrders", "Term orders (--order)", plugins.termOrders()),
                new Sort("solvers", "Solvers (problem/--method)", plugins.solvers()),
                new Sort("rowEngines", "Row engines", plugins.rowEngines()),
                new Sort("kinds", "Kinds of problem in experiments", plugins.kinds()),
                new Sort("generators", "Generators in experiments", plugins.generators())));
    return Answer.of(listing, listing::summary, listing::json);
  }

  private record Sort(String key, String title, List<Plugins.Part> parts) {}

  private record Listing(List<Sort> sorts) implements Result {
    @Override
    public String method() {
      return "list";
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }

    String summary() {
      int width =
          sorts.stream()
              .flatMap(sort -> sort.parts().stream())
              .mapToInt(part -> part.name().length())
              .max()
              .orElse(0);
      StringJoiner lines = new StringJoiner("\n");
      for (Sort sort : sorts) {
        lines.add(sort.title());
        for (Plugins.Part part : sort.parts()) {
          lines.add(
              "  "
                  + part.name()
                  + " ".repeat(width + 2 - part.name().length())
                  + part.module()
                  + " "
                  + part.version());
        }
      }
      return lines.toString();
    }

    String json() {
      Json json = Json.of(this);
      for (Sort sort : sorts) {
        json.put(
            sort.key(),
            sort.parts().stream()
                .map(
                    part ->
                        new Json()
                            .put("name", part.name())
                            .put("module", part.module())
                            .put("version", part.version()))
                .toList());
      }
      return json.toString();
    }
  }
}
