package io.tombolo.cluster;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.NettyShuffleEnvironmentOptions;
import org.apache.flink.configuration.ResourceManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.SecurityOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.configuration.WebOptions;
import org.apache.flink.runtime.blob.BlobServer;
import org.apache.flink.runtime.clusterframework.types.ResourceID;
import org.apache.flink.runtime.dispatcher.DispatcherOperationCaches;
import org.apache.flink.runtime.dispatcher.MemoryExecutionGraphInfoStore;
import org.apache.flink.runtime.dispatcher.PartialDispatcherServices;
import org.apache.flink.runtime.dispatcher.SessionDispatcherFactory;
import org.apache.flink.runtime.dispatcher.VoidHistoryServerArchivist;
import org.apache.flink.runtime.dispatcher.runner.DefaultDispatcherRunnerFactory;
import org.apache.flink.runtime.entrypoint.ClusterInformation;
import org.apache.flink.runtime.entrypoint.component.DispatcherResourceManagerComponent;
import org.apache.flink.runtime.heartbeat.HeartbeatServices;
import org.apache.flink.runtime.highavailability.HighAvailabilityServices;
import org.apache.flink.runtime.jobmanager.HaServicesJobPersistenceComponentFactory;
import org.apache.flink.runtime.metrics.MetricRegistry;
import org.apache.flink.runtime.metrics.groups.JobManagerMetricGroup;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.resourcemanager.ResourceManagerGateway;
import org.apache.flink.runtime.resourcemanager.ResourceManagerId;
import org.apache.flink.runtime.resourcemanager.ResourceManagerServiceImpl;
import org.apache.flink.runtime.resourcemanager.StandaloneResourceManagerFactory;
import org.apache.flink.runtime.rpc.FatalErrorHandler;
import org.apache.flink.runtime.rpc.RpcService;
import org.apache.flink.runtime.security.token.DelegationTokenManager;
import org.apache.flink.runtime.webmonitor.retriever.MetricQueryServiceRetriever;
import org.apache.flink.runtime.webmonitor.retriever.impl.RpcGatewayRetriever;
import org.apache.flink.util.Reference;
import org.apache.flink.util.concurrent.FixedRetryStrategy;

/** Flink's MiniCluster with one TaskManager, on loopback, and with no more than one job needs. */
final class LeanMiniCluster extends MiniCluster {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int ALL_TO_ALL_EDGES = 4;
    private static final int EDGES_OF_ANY_JOB = 32;
    private static final int SPARE_BUFFERS = 24;
    private static final long ROCKSDB_BYTES = 512L << 20;
    private static final int LEAST_BUFFERS = 512;
    private static final Duration RETRY = Duration.ofMillis(10);

    private LeanMiniCluster(MiniClusterConfiguration configuration) {
        super(configuration, () -> Reference.owned(new SingleRpcSystem(configuration.getConfiguration())));
    }

    /** Starts a cluster with a slot for each task of the default parallelism. */
    static MiniCluster start(Configuration asked, Path scratch) throws Exception {
        int tasks = asked.get(CoreOptions.DEFAULT_PARALLELISM);
        Configuration configuration = defaults(scratch);
        // Only a stream's RocksDB takes any of it. With Flink's default it would flush all the time.
        configuration.set(
                TaskManagerOptions.MANAGED_MEMORY_SIZE,
                new MemorySize(
                        Math.min(tasks * ROCKSDB_BYTES, Runtime.getRuntime().maxMemory() / 2)));
        configuration.addAll(asked);
        configuration.addAll(networkMemory(ALL_TO_ALL_EDGES, asked));
        MiniCluster cluster = new LeanMiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(configuration)
                .setNumSlotsPerTaskManager(tasks)
                .build());
        cluster.start();
        return cluster;
    }

    /** Flink has just made its heartbeat services and given them to nobody yet. It offers no way to supply others. */
    @Override
    public void startTaskManager() throws Exception {
        Field heartbeats = MiniCluster.class.getDeclaredField("heartbeatServices");
        heartbeats.setAccessible(true);
        heartbeats.set(this, new PatientHeartbeats((HeartbeatServices) heartbeats.get(this)));
        super.startTaskManager();
    }

    /**
     * Starts the dispatcher and the resource manager as Flink does, but without the REST endpoint, unless the user gave
     * that a port. Flink's holder of the three cannot be made without one, and is needed only for shutting down.
     */
    @Override
    protected Collection<? extends DispatcherResourceManagerComponent> createDispatcherResourceManagerComponents(
            Configuration configuration,
            RpcServiceFactory rpcServices,
            BlobServer blobs,
            HeartbeatServices heartbeats,
            DelegationTokenManager tokens,
            MetricRegistry metrics,
            MetricQueryServiceRetriever metricQueries,
            FatalErrorHandler onFatal)
            throws Exception {
        if (servesRest(configuration)) {
            return super.createDispatcherResourceManagerComponents(
                    configuration, rpcServices, blobs, heartbeats, tokens, metrics, metricQueries, onFatal);
        }
        RpcService rpc = rpcServices.createRpcService();
        HighAvailabilityServices leaders = getHaServices();
        ResourceManagerServiceImpl.create(
                        StandaloneResourceManagerFactory.getInstance(),
                        configuration,
                        ResourceID.generate(),
                        rpc,
                        leaders,
                        heartbeats,
                        tokens,
                        onFatal,
                        new ClusterInformation(LOOPBACK, blobs.getPort()),
                        null,
                        metrics,
                        LOOPBACK,
                        getIOExecutor())
                .start();
        RpcGatewayRetriever<ResourceManagerId, ResourceManagerGateway> resourceManager = new RpcGatewayRetriever<>(
                rpc, ResourceManagerGateway.class, ResourceManagerId::fromUuid, new FixedRetryStrategy(100, RETRY));
        leaders.getResourceManagerLeaderRetriever().start(resourceManager);
        PartialDispatcherServices services = new PartialDispatcherServices(
                configuration,
                leaders,
                resourceManager,
                blobs,
                heartbeats,
                () -> JobManagerMetricGroup.createJobManagerMetricGroup(metrics, LOOPBACK),
                new MemoryExecutionGraphInfoStore(),
                onFatal,
                VoidHistoryServerArchivist.INSTANCE,
                null,
                getIOExecutor(),
                new DispatcherOperationCaches(configuration.get(RestOptions.ASYNC_OPERATION_STORE_DURATION)),
                List.of());
        DefaultDispatcherRunnerFactory.createSessionRunner(SessionDispatcherFactory.INSTANCE)
                .createDispatcherRunner(
                        leaders.getDispatcherLeaderElection(),
                        onFatal,
                        new HaServicesJobPersistenceComponentFactory(leaders),
                        getIOExecutor(),
                        rpc,
                        services);
        return List.of();
    }

    private static boolean servesRest(Configuration configuration) {
        return configuration.containsKey(RestOptions.PORT.key())
                || configuration.containsKey(RestOptions.BIND_PORT.key());
    }

    private static Configuration defaults(Path scratch) {
        return new Configuration()
                .set(JobManagerOptions.BIND_HOST, LOOPBACK)
                .set(TaskManagerOptions.BIND_HOST, LOOPBACK)
                .set(TaskManagerOptions.HOST, LOOPBACK)
                .set(RestOptions.BIND_ADDRESS, LOOPBACK)
                .set(SecurityOptions.DELEGATION_TOKENS_ENABLED, false)
                .set(WebOptions.TMP_DIR, scratch.toString())
                .set(CoreOptions.TMP_DIRS, scratch.toString())
                .set(ResourceManagerOptions.REQUIREMENTS_CHECK_DELAY, Duration.ZERO)
                // Heartbeats carry the progress. Within one process a late one means a pause, never a loss.
                .set(HeartbeatManagerOptions.HEARTBEAT_INTERVAL, Duration.ofMillis(500))
                .set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, PatientHeartbeats.NEVER);
    }

    /** The options for a job of any shape, which may be in batch mode. */
    static Configuration forAnyJob(Configuration asked) {
        return networkMemory(EDGES_OF_ANY_JOB, asked)
                .set(NettyShuffleEnvironmentOptions.NETWORK_SORT_SHUFFLE_MIN_BUFFERS, SPARE_BUFFERS);
    }

    /** All of it is allocated and zeroed at the start, so it is sized by the channels, unless the user has sized it. */
    private static Configuration networkMemory(int allToAllEdges, Configuration asked) {
        if (asked.contains(TaskManagerOptions.NETWORK_MEMORY_MIN)
                || asked.contains(TaskManagerOptions.NETWORK_MEMORY_MAX)) {
            return new Configuration();
        }
        long tasks = asked.get(CoreOptions.DEFAULT_PARALLELISM);
        long buffers = Math.max(LEAST_BUFFERS, allToAllEdges * tasks * (tasks + SPARE_BUFFERS));
        return new Configuration()
                .set(
                        TaskManagerOptions.NETWORK_MEMORY_MAX,
                        asked.get(TaskManagerOptions.MEMORY_SEGMENT_SIZE).multiply((double) buffers));
    }
}
