package dev.locus.formats.internal.behaviours;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.generalised.Effort;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads a large JSON file in one pass. Lists of points become observations at once, in a tenth of
 * the memory that they would take as a {@link Document}. All else is copied, line for line, to a
 * skeleton in which those lists are empty.
 */
final class PointStream {
  private static final int MAX_DIGITS = 1_000_000;
  private static final int POINTS_PER_LOOK = 256;

  /** The skeleton may take this share of the heap, like any file that is read as a whole. */
  private static final int SKELETON_SHARE = 48;

  private final String source;
  private final StringWriter skeleton = new StringWriter();
  private final Map<Integer, Observation> observations = new HashMap<>();

  PointStream(InputStream in, String source) throws IOException {
    this.source = source;
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNumberLength(MAX_DIGITS).build())
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(in);
        JsonGenerator copy = factory.createGenerator(skeleton)) {
      copy(parser, copy);
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          source
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr())
              + ": not valid JSON: "
              + Objects.toString(e.getOriginalMessage(), "")
                  .replaceAll("(?s) ?\\((start marker|for \\w+ starting) at .*", ""),
          e);
    }
  }

  String skeleton() {
    return skeleton.toString();
  }

  /** The lists of points, by their positions among the observations. */
  Map<Integer, Observation> observations() {
    return observations;
  }

  private void copy(JsonParser parser, JsonGenerator copy) throws IOException {
    int line = 1;
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      int gap = parser.currentTokenLocation().getLineNr() - line;
      line += gap;
      copy.writeRaw("\n".repeat(gap));
      if (token.isNumeric()) {
        copy.writeNumber(parser.getText());
      } else {
        copy.copyCurrentEvent(parser);
      }
      JsonStreamContext here = parser.getParsingContext();
      if (token == JsonToken.START_ARRAY
          && here.getNestingDepth() == 3
          && here.getParent().inArray()
          && "observations".equals(here.getParent().getParent().getCurrentName())) {
        int index = here.getParent().getCurrentIndex();
        observations.put(index, points(parser, "observations[" + (index + 1) + "]"));
        copy.writeEndArray();
      }
      if (skeleton.getBuffer().length() > Runtime.getRuntime().maxMemory() / SKELETON_SHARE) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            source + ": too large for the heap; raise it with LOCUS_OPTS=-Xmx...");
      }
    }
  }

  private Observation points(JsonParser parser, String path) throws IOException {
    Observation.Builder builder = Observation.builder();
    int firstLine = parser.currentTokenLocation().getLineNr();
    for (int entry = 1; parser.nextToken() != JsonToken.END_ARRAY; entry++) {
      if (entry % POINTS_PER_LOOK == 1) {
        Effort.reserve(0);
      }
      try {
        point(parser, builder);
      } catch (BadInputException e) {
        throw e.at(
            source
                + ", line "
                + parser.currentTokenLocation().getLineNr()
                + ", "
                + path
                + "["
                + entry
                + "]");
      }
    }
    try {
      return builder.build();
    } catch (BadInputException e) {
      throw e.at(source + ", line " + firstLine + ", " + path);
    }
  }

  private static void point(JsonParser parser, Observation.Builder builder) throws IOException {
    Rational[] at = null;
    Rational[] value = null;
    while (parser.getParsingContext().inObject() && parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      if (key.equals("at") && at == null) {
        at = numbers(parser);
      } else if (key.equals("value") && value == null) {
        value = numbers(parser);
      } else if (key.equals("name") || key.equals("about")) {
        parser.skipChildren();
      } else {
        throw new BadInputException(
            "the key '" + key + "' is unknown or appears twice; known: at, value");
      }
    }
    if (at == null || value == null) {
      throw new BadInputException("expected a point with the keys 'at' and 'value'");
    }
    int[] point = new int[at.length];
    for (int j = 0; j < point.length; j++) {
      if (!at[j].isInteger() || at[j].numerator().bitLength() >= Integer.SIZE) {
        throw new BadInputException(
            "an index must be a whole number from 0 to " + Window.MAX_INDEX);
      }
      point[j] = at[j].numerator().intValue();
    }
    builder.add(point, value);
  }

  private static Rational[] numbers(JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      return new Rational[] {number(parser)};
    }
    List<Rational> numbers = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (numbers.size() == Observation.MAX_COMPONENTS) {
        throw new BadInputException(
            "a list has more than " + Observation.MAX_COMPONENTS + " numbers");
      }
      numbers.add(number(parser));
    }
    return numbers.toArray(new Rational[0]);
  }

  private static Rational number(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isNumeric() && token != JsonToken.VALUE_STRING) {
      throw new BadInputException("expected a number, found '" + parser.getText() + "'");
    }
    return token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= 18
        ? Rational.of(parser.getLongValue())
        : ProblemFile.number(parser.getText());
  }
}
