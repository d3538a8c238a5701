package io.tombolo.cli;

import io.tombolo.cluster.Cluster;
import io.tombolo.config.Settings;
import java.util.List;

/** What one run of a command is given. */
public record Invocation(Settings settings, List<String> inputs, Console console, Cluster.Opener clusters) {
    /** The cluster that the settings ask for. */
    public Cluster openCluster() throws Exception {
        return clusters.open(settings);
    }
}
