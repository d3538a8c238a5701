package io.tombolo.config;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a server listens. */
public record Address(String host, int port) {
    static Optional<Address> parse(String text) {
        Matcher parts =
                Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})").matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Address(parts.group(1), Integer.parseInt(parts.group(2))))
                .filter(address -> address.port >= 1 && address.port <= 65_535);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
