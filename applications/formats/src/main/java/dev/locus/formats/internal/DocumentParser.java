package dev.locus.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.formats.internal.Document.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns JSON or YAML into a {@link Document}, refusing repeated keys and trailing content. */
final class DocumentParser {
  private static final int MAX_DEPTH = 100;
  private static final StreamReadConstraints LONG_VALUES =
      StreamReadConstraints.builder()
          .maxNumberLength(Integer.MAX_VALUE)
          .maxStringLength(Integer.MAX_VALUE)
          .build();

  /** What a value takes in the tree, with room for what is made of it. */
  private static final int BYTES_PER_VALUE = 200;

  private long room = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;

  private DocumentParser() {}

  static Document parse(String text, String source) {
    String start = text.stripLeading();
    if (!start.startsWith("{") && !start.startsWith("[") && !start.startsWith("/")) {
      // Text that was copied from a page has no-break spaces, which YAML takes for letters.
      return parse(Yaml.FACTORY, text.replace('\u00a0', ' '), source);
    }
    try {
      return parse(
          JsonFactory.builder()
              .streamReadConstraints(LONG_VALUES)
              .enable(
                  JsonReadFeature.ALLOW_JAVA_COMMENTS,
                  JsonReadFeature.ALLOW_TRAILING_COMMA,
                  JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .build(),
          text,
          source);
    } catch (BadInputException notJson) {
      // YAML's flow style opens with a bracket too. It would accept a JSON list that lacks a comma.
      if (source.toLowerCase(Locale.ROOT).endsWith(".json")) {
        throw notJson;
      }
      return parse(Yaml.FACTORY, text, source);
    }
  }

  private static Document parse(JsonFactory factory, String text, String source) {
    try (JsonParser parser = factory.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new BadInputException(source + ": is empty");
      }
      Document root = new DocumentParser().value(parser, new Place(null, source, -1), 0);
      if (parser.nextToken() != null
          && parser.currentToken() != JsonToken.VALUE_NULL
          && !parser.getText().isEmpty()) {
        throw error(parser, source, "more follows the end of the document");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw syntaxError(e, source);
    } catch (IOException e) {
      throw new BadInputException(source + ": " + e.getMessage(), e);
    }
  }

  private Document value(JsonParser parser, Place place, int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    JsonToken token = parser.currentToken();
    if (token == null) {
      throw error(parser, place.source(), "the file ends too early");
    } else if (--room < 0) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          place.source() + ": has more values than fit the heap; raise it with LOCUS_OPTS=-Xmx...");
    } else if (depth > MAX_DEPTH) {
      throw error(parser, place.source(), "nested more than " + MAX_DEPTH + " levels deep");
    } else if (token == JsonToken.START_ARRAY) {
      List<Document> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, new Place(place, "", items.size()), depth + 1));
      }
      return new Document(place, line, null, Collections.unmodifiableList(items), null);
    } else if (token == JsonToken.START_OBJECT) {
      Map<String, Document> fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        if (fields.containsKey(key)) {
          throw error(parser, place.source(), "the key '" + key + "' appears twice");
        }
        parser.nextToken();
        fields.put(key, value(parser, new Place(place, key, -1), depth + 1));
      }
      return new Document(place, line, null, null, Collections.unmodifiableMap(fields));
    } else if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      throw error(
          parser, place.source(), "YAML aliases are not read; write out *" + parser.getText());
    }
    return new Document(
        place, line, token == JsonToken.VALUE_NULL ? null : parser.getText(), null, null);
  }

  private static BadInputException error(JsonParser parser, String source, String cause) {
    return new BadInputException(
        source + ", line " + parser.currentTokenLocation().getLineNr() + ": " + cause);
  }

  private static BadInputException syntaxError(JsonProcessingException e, String source) {
    if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
      return new BadInputException(
          source
              + ", line "
              + (yaml.getProblemMark().getLine() + 1)
              + ", column "
              + (yaml.getProblemMark().getColumn() + 1)
              + ": not valid YAML: "
              + yaml.getProblem(),
          e);
    }
    JsonLocation at = e.getLocation();
    String cause =
        Objects.toString(e.getOriginalMessage(), "")
            .replaceAll("(?s) ?\\((start marker|for \\w+ starting) at .*|: enable `.*", "");
    return new BadInputException(
        source
            + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
            + ": not valid "
            + (e.getProcessor() instanceof YAMLParser ? "YAML: " : "JSON: ")
            + cause,
        e);
  }

  /** Holds the YAML parser, so that a run on JSON does not load it. */
  private static final class Yaml {
    static final JsonFactory FACTORY = create();

    private static JsonFactory create() {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      return YAMLFactory.builder()
          .loaderOptions(options)
          .streamReadConstraints(LONG_VALUES)
          .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
          .build();
    }
  }
}
