package io.tombolo.sql;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.dag.Pipeline;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.table.api.TableConfig;
import org.apache.flink.table.api.bridge.java.internal.StreamTableEnvironmentImpl;
import org.apache.flink.table.api.config.TableConfigOptions;
import org.apache.flink.table.catalog.CatalogManager;
import org.apache.flink.table.catalog.CatalogStoreHolder;
import org.apache.flink.table.catalog.FunctionCatalog;
import org.apache.flink.table.catalog.GenericInMemoryCatalog;
import org.apache.flink.table.catalog.GenericInMemoryCatalogStore;
import org.apache.flink.table.delegation.Executor;
import org.apache.flink.table.factories.PlannerFactoryUtil;
import org.apache.flink.table.module.ModuleManager;
import org.apache.flink.table.planner.delegation.DefaultExecutor;
import org.apache.flink.table.resource.ResourceManager;
import org.apache.flink.table.resource.ResourceType;
import org.apache.flink.table.resource.ResourceUri;
import org.apache.flink.util.FlinkUserCodeClassLoaders;

/**
 * The catalogs, functions and jars of a script. They outlast its table environments, each of which has one planner and makes
 * one job. Flink's SQL gateway is built the same way, from the same internal classes.
 */
final class Session implements Closeable {
    private final Host host;
    private final ResourceManager resources;
    private final ModuleManager modules = new ModuleManager();
    private final CatalogManager catalogs;
    private final FunctionCatalog functions;

    Session(Host host, List<String> jars) throws IOException {
        this.host = host;
        Configuration settings = Configuration.fromMap(
                host.environment(new Configuration()).getConfiguration().toMap());
        resources = new ResourceManager(
                settings, FlinkUserCodeClassLoaders.create(new URL[0], Session.class.getClassLoader(), settings));
        resources.registerJarResources(
                jars.stream().map(jar -> new ResourceUri(ResourceType.JAR, jar)).toList());
        String catalog = settings.get(TableConfigOptions.TABLE_CATALOG_NAME);
        catalogs = CatalogManager.newBuilder()
                .classLoader(classLoader())
                .config(settings)
                .defaultCatalog(
                        catalog,
                        new GenericInMemoryCatalog(catalog, settings.get(TableConfigOptions.TABLE_DATABASE_NAME)))
                .catalogStoreHolder(CatalogStoreHolder.newBuilder()
                        .classloader(classLoader())
                        .config(settings)
                        .catalogStore(new GenericInMemoryCatalogStore())
                        .build())
                .build();
        functions = new FunctionCatalog(settings, resources, catalogs, modules);
    }

    ClassLoader classLoader() {
        return resources.getUserClassLoader();
    }

    /** Only the newest of these may plan, since the catalogs resolve expressions through it. */
    StreamTableEnvironmentImpl tables(StreamExecutionEnvironment environment, Configuration settings) {
        TableConfig config = TableConfig.getDefault();
        config.setRootConfiguration(environment.getConfiguration());
        config.addConfiguration(settings);
        resources.addJarConfiguration(config);
        environment.configure(config.getConfiguration(), classLoader());
        Executor executor = new DefaultExecutor(environment) {
            @Override
            public JobClient executeAsync(Pipeline job) throws Exception {
                return host.submit(environment, (StreamGraph) job);
            }
        };
        return new StreamTableEnvironmentImpl(
                catalogs,
                modules,
                resources,
                functions,
                config,
                environment,
                PlannerFactoryUtil.createPlanner(executor, config, classLoader(), modules, catalogs, functions),
                executor,
                config.get(ExecutionOptions.RUNTIME_MODE) == RuntimeExecutionMode.STREAMING);
    }

    @Override
    public void close() throws IOException {
        try (Closeable jars = resources) {
            catalogs.close();
        }
    }
}
