package dev.locus.workbench.internal;

import static java.util.Objects.requireNonNull;

import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.util.Types;
import dev.locus.Plugins;
import dev.locus.api.BadInputException;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one sort that plugins have registered, by name. Each is created on first use, once.
 *
 * @param <T> the sort: backend, term order, solver and so on
 */
final class Catalogue<T> {
  private final String sort;
  private final Class<?> keyType;
  private final Class<T> type;
  private final String namePattern;
  private final SortedMap<String, Offer> offers = new TreeMap<>();

  Catalogue(String sort, Class<?> keyType, Class<T> type, String namePattern) {
    this.namePattern = namePattern;
    this.sort = sort;
    this.keyType = keyType;
    this.type = type;
  }

  /** A catalogue that also has what this plugin bound. */
  Catalogue<T> with(Injector plugin, Origin origin) {
    Catalogue<T> larger = new Catalogue<>(sort, keyType, type, namePattern);
    larger.offers.putAll(offers);
    // Solver and Solver<?, ?> are different keys to Guice, and plugins use both.
    Type[] wildcards =
        Collections.nCopies(type.getTypeParameters().length, Types.subtypeOf(Object.class))
            .toArray(Type[]::new);
    Stream<Type> spellings =
        wildcards.length == 0
            ? Stream.of(type)
            : Stream.of(type, Types.newParameterizedType(type, wildcards));
    for (Key<?> key :
        spellings
            .map(value -> Key.get(Types.mapOf(keyType, Types.providerOf(value))))
            .filter(key -> plugin.getExistingBinding(key) != null)
            .toList()) {
      ((Map<?, ?>) plugin.getInstance(key))
          .forEach(
              (name, provider) -> {
                if (!name.toString().matches(namePattern)) {
                  throw origin.error(
                      "the "
                          + sort
                          + " cannot be named '"
                          + name
                          + "': the name is reserved, or has more than letters, digits and ._+-");
                }
                Offer earlier =
                    larger.offers.put(name.toString(), new Offer((Provider<?>) provider, origin));
                if (earlier != null) {
                  throw origin.error(
                      "duplicate name: the "
                          + sort
                          + " '"
                          + name
                          + "' is already offered by "
                          + earlier.origin.location());
                }
              });
    }
    return larger;
  }

  Set<String> names() {
    return Collections.unmodifiableSet(offers.keySet());
  }

  List<Plugins.Part> parts() {
    return offers.entrySet().stream()
        .map(
            offer ->
                new Plugins.Part(
                    offer.getKey(),
                    offer.getValue().origin.module(),
                    offer.getValue().origin.version()))
        .toList();
  }

  /** The part with this name; a {@link BadInputException} if it is unknown or does not load. */
  T get(String name) {
    return type.cast(offer(name).get("the " + sort + " '" + name + "'"));
  }

  Origin origin(String name) {
    return offer(name).origin;
  }

  private Offer offer(String name) {
    Offer offer = offers.get(name);
    if (offer == null) {
      throw BadInputException.unknown(sort, name, names());
    }
    return offer;
  }

  private static final class Offer {
    private final Provider<?> provider;
    private final Origin origin;
    private @Nullable Object part;
    private @Nullable Throwable failure;

    Offer(Provider<?> provider, Origin origin) {
      this.provider = provider;
      this.origin = origin;
    }

    synchronized Object get(String description) {
      if (part == null && failure == null) {
        try {
          part = provider.get();
        } catch (ProvisionException | LinkageError e) {
          failure = e;
        }
      }
      if (part == null) {
        throw origin.failure(
            description + " does not load on this machine", requireNonNull(failure));
      }
      return part;
    }
  }
}
