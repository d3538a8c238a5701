package io.tombolo.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checked values of one command's options. Flags beat {@code -D}, which beats the YAML file. */
public final class Settings {
    private static final String PREFIX = "tombolo.";

    /** Every other key of Flink's has a dot, so a key without one is a typo. */
    private static final Set<String> UNDOTTED_FLINK_KEYS = Set.of("restart-strategy", "high-availability");

    private final Collection<Option<?>> options;
    private final Collection<Option<?>> everyOption;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> flink = new LinkedHashMap<>();

    private Settings(Collection<Option<?>> options, Collection<Option<?>> everyOption) {
        this.everyOption = everyOption;
        this.options = options;
    }

    /**
     * Merges and checks what the user gave.
     *
     * @param options the command's options
     * @param everyOption the options of all commands: a file may serve several commands, so it may hold these too
     * @param flags by option name, and for pairs by {@code name.KEY}
     */
    public static Settings resolve(
            Collection<Option<?>> options,
            Collection<Option<?>> everyOption,
            @Nullable Path file,
            Map<String, String> definitions,
            Map<String, String> flags) {
        Settings settings = new Settings(options, everyOption);
        if (file != null) {
            for (ConfigFile.Entry entry : ConfigFile.read(file)) {
                String name = withoutPrefix(entry.key());
                if (owner(options, name).isPresent() || owner(everyOption, name).isEmpty()) {
                    // Flink reads a list as one text with semicolons.
                    boolean repeats = entry.items().size() != 1
                            && owner(options, name)
                                    .filter(option -> option.form() == Option.Form.REPEATED)
                                    .isPresent();
                    settings.set(
                            entry.key(),
                            repeats ? Option.join(entry.items()) : String.join(";", entry.items()),
                            file + ", line " + entry.line() + ": " + entry.key());
                }
            }
        }
        definitions.forEach((key, value) -> settings.set(key, value, "-D " + key));
        flags.forEach((name, value) -> settings.set(name, value, "--" + name));
        return settings;
    }

    /** The value given, or else the default. */
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(values.getOrDefault(option.name(), option.fallback()))
                .map(text -> option.parse(text, "--" + option.name()));
    }

    /** Whether the user gave an option, even at its default. */
    public boolean has(Option<?> option) {
        return option.form() == Option.Form.PAIRS
                ? values.keySet().stream().anyMatch(key -> key.startsWith(option.name() + "."))
                : values.containsKey(option.name());
    }

    /** The value of an option that has a default or that the user must give. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new UsageException(
                        "--" + option.name() + " " + option.type().label() + " is missing. " + option.help()));
    }

    /** What was given for an option made by {@link Option#pairs}. */
    public Map<String, String> pairs(Option<String> option) {
        String prefix = option.name() + ".";
        Map<String, String> pairs = new HashMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                pairs.put(key.substring(prefix.length()), value);
            }
        });
        return pairs;
    }

    /** The keys that are not Tombolo's. */
    public Map<String, String> flink() {
        return Collections.unmodifiableMap(flink);
    }

    /** A copy with these Flink options wherever the user gave none. */
    public Settings withFlinkDefaults(Map<String, String> defaults) {
        Settings copy = new Settings(options, everyOption);
        copy.values.putAll(values);
        copy.flink.putAll(defaults);
        copy.flink.putAll(flink);
        return copy;
    }

    private void set(String key, String value, String place) {
        String name = withoutPrefix(key);
        Optional<Option<?>> option = owner(options, name);
        if (option.isPresent()) {
            option.get().parse(value, place);
            values.put(name, value);
            return;
        }
        Optional<String> meant = dottedTypo(name);
        if (meant.isEmpty() && name.equals(key) && (key.contains(".") || UNDOTTED_FLINK_KEYS.contains(key))) {
            flink.put(key, value);
            return;
        }
        List<String> names = meant.map(List::of)
                .orElseGet(() -> Stream.concat(options.stream(), everyOption.stream())
                        .map(Option::name)
                        .filter(other -> !other.equals(name))
                        .toList());
        throw new UsageException(place + " is no option of this command or of Flink. --help lists the options."
                + Spelling.hint(name, names));
    }

    /** Suggests the option meant by a mistyped dotted key, such as work.dir, tombollo.seed or kafak.acks. */
    private Optional<String> dottedTypo(String key) {
        int dot = key.indexOf('.');
        if (dot < 0) {
            return Optional.empty();
        }
        List<String> prefixes = new ArrayList<>(List.of(PREFIX));
        for (Option<?> option : options) {
            if (option.form() == Option.Form.PAIRS) {
                prefixes.add(option.name() + ".");
            } else if (Spelling.plain(option.name()).equals(Spelling.plain(key))) {
                return Optional.of(option.name());
            }
        }
        return Spelling.nearest(key.substring(0, dot), prefixes).map(prefix -> prefix + key.substring(dot + 1));
    }

    private static Optional<Option<?>> owner(Collection<Option<?>> options, String name) {
        for (Option<?> option : options) {
            if (option.form() == Option.Form.PAIRS
                    ? name.startsWith(option.name() + ".")
                    : name.equals(option.name())) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    private static String withoutPrefix(String key) {
        return key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : key;
    }
}
