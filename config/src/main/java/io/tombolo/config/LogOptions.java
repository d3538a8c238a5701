package io.tombolo.config;

/** Where the log goes. Every command takes this. */
public final class LogOptions {
    public static final Option<String> LOG_FILE = Option.of(
            "log-file",
            Type.text("FILE"),
            "Keep a full log here. Default: warnings go to a temporary file, which is kept after a failure.");

    private LogOptions() {}
}
