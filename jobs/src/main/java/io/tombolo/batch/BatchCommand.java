package io.tombolo.batch;

import io.tombolo.cli.Command;
import io.tombolo.cli.Invocation;
import io.tombolo.config.BatchOptions;
import io.tombolo.config.EngineOptions;
import io.tombolo.config.InputOptions;
import io.tombolo.config.Option;
import io.tombolo.config.Settings;
import java.util.ArrayList;
import java.util.List;

/** A command that reads edge files and writes the rows of one {@link Query}. */
abstract class BatchCommand implements Command {
    private final String name;
    private final String summary;
    private final String exampleArguments;

    BatchCommand(String name, String summary, String exampleArguments) {
        this.name = name;
        this.summary = summary;
        this.exampleArguments = exampleArguments;
    }

    abstract Query query(Settings settings);

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public String example() {
        return "tombolo " + name + " " + exampleArguments;
    }

    @Override
    public boolean takesInputs() {
        return true;
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(BatchOptions.ALL);
        options.addAll(InputOptions.ALL);
        options.addAll(EngineOptions.ALL);
        return options;
    }

    @Override
    public void run(Invocation invocation) throws Exception {
        new BatchJob(name, query(invocation.settings()), invocation).run();
    }
}
