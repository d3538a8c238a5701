package io.tombolo.cluster;

import java.net.InetSocketAddress;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.classloading.SubmoduleClassLoader;
import org.apache.flink.runtime.rpc.AddressResolution;
import org.apache.flink.runtime.rpc.RpcService;
import org.apache.flink.runtime.rpc.RpcSystem;
import org.jspecify.annotations.Nullable;

/** Flink's RPC with one local service for all who ask. A MiniCluster would start a second just for its metrics. */
final class SingleRpcSystem implements RpcSystem {
    private final RpcSystem flink;
    private @Nullable RpcService local;

    SingleRpcSystem(Configuration configuration) {
        flink = ServiceLoader.load(RpcSystem.class, rpcLoader())
                .findFirst()
                .orElseGet(() -> RpcSystem.load(configuration));
    }

    /**
     * Flink's loader copies the RPC jar out of another jar on every start. The launcher has the plain jar, and puts it on the
     * class path. Beside the Kafka broker, which needs another version of Scala, it names the jar in a property instead.
     */
    private static ClassLoader rpcLoader() {
        ClassLoader own = RpcSystem.class.getClassLoader();
        String jar = System.getProperty("tombolo.rpc");
        try {
            return jar == null
                    ? own
                    : new SubmoduleClassLoader(new URL[] {Path.of(jar).toUri().toURL()}, own);
        } catch (MalformedURLException noPath) {
            throw new IllegalArgumentException(jar, noPath);
        }
    }

    @Override
    public RpcServiceBuilder localServiceBuilder(Configuration configuration) {
        return new FirstWins(flink.localServiceBuilder(configuration));
    }

    @Override
    public RpcServiceBuilder remoteServiceBuilder(Configuration configuration, @Nullable String address, String ports) {
        return flink.remoteServiceBuilder(configuration, address, ports);
    }

    @Override
    public String getRpcUrl(
            String host, int port, String endpoint, AddressResolution resolution, Configuration configuration)
            throws UnknownHostException {
        return flink.getRpcUrl(host, port, endpoint, resolution, configuration);
    }

    @Override
    public InetSocketAddress getInetSocketAddressFromRpcUrl(String url) throws Exception {
        return flink.getInetSocketAddressFromRpcUrl(url);
    }

    @Override
    public long getMaximumMessageSizeInBytes(Configuration configuration) {
        return flink.getMaximumMessageSizeInBytes(configuration);
    }

    private final class FirstWins implements RpcServiceBuilder {
        private final RpcServiceBuilder builder;

        FirstWins(RpcServiceBuilder builder) {
            this.builder = builder;
        }

        @Override
        public RpcServiceBuilder withComponentName(String name) {
            return new FirstWins(builder.withComponentName(name));
        }

        @Override
        public RpcServiceBuilder withBindAddress(String address) {
            return new FirstWins(builder.withBindAddress(address));
        }

        @Override
        public RpcServiceBuilder withBindPort(int port) {
            return new FirstWins(builder.withBindPort(port));
        }

        @Override
        public RpcServiceBuilder withExecutorConfiguration(FixedThreadPoolExecutorConfiguration threads) {
            return new FirstWins(builder.withExecutorConfiguration(threads));
        }

        @Override
        public RpcServiceBuilder withExecutorConfiguration(ForkJoinExecutorConfiguration threads) {
            return new FirstWins(builder.withExecutorConfiguration(threads));
        }

        @Override
        public RpcService createAndStart() throws Exception {
            if (local == null) {
                local = builder.createAndStart();
            }
            return local;
        }
    }
}
