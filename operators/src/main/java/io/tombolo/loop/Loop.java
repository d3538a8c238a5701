package io.tombolo.loop;

import io.tombolo.engine.transport.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.functions.Partitioner;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.core.memory.ManagedMemoryUseCase;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.operators.SimpleOperatorFactory;
import org.apache.flink.streaming.api.transformations.OneInputTransformation;
import org.apache.flink.streaming.api.transformations.PartitionTransformation;
import org.apache.flink.streaming.api.transformations.StreamExchangeMode;
import org.apache.flink.streaming.runtime.partitioner.CustomPartitionerWrapper;

/**
 * Wires the round loop into a job.
 *
 * <pre>
 * input -> work -> shards -> replies
 *           ^        |          |
 *           +--------+----------+   a queue in the same JVM
 * </pre>
 */
public final class Loop {
    private static final TypeInformation<byte[]> FRAMES = PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO;

    private Loop() {}

    /** Sets what the loop cannot work without. */
    public static void configure(Configuration configuration) {
        configuration.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.STREAMING);
        // Frames in flight belong to no checkpoint.
        configuration.set(CheckpointingOptions.ENABLE_UNALIGNED, false);
        configuration.set(JobManagerOptions.EXECUTION_FAILOVER_STRATEGY, "full");
        configuration.set(PipelineOptions.GENERIC_TYPES, false);
    }

    /**
     * Adds the three stages, and returns the first so that its side outputs can be read.
     *
     * @param name unique in the job; the stages' uids are made from it, so savepoints depend on it
     */
    public static <IN> SingleOutputStreamOperator<byte[]> around(
            DataStream<IN> input, String name, WorkOperator<IN> work) {
        ShardOperator shardOperator = new ShardOperator(work.settings);
        ReplyOperator replyOperator = new ReplyOperator(work.settings);
        work.loop = shardOperator.loop = replyOperator.loop = name;
        StreamExecutionEnvironment environment = input.getExecutionEnvironment();
        work.check(Configuration.fromMap(environment.getConfiguration().toMap()));
        if (stages(environment).stream().anyMatch(stage -> stage.loop.equals(name))) {
            throw new IllegalArgumentException(
                    "The job has a graph named '" + name + "' already. Give each its own name.");
        }

        SingleOutputStreamOperator<byte[]> working =
                stage(input.transform(name + ": work", FRAMES, work), work, "work");
        if (work.keyGroups().isEmpty()) {
            working.getTransformation().declareManagedMemoryUseCaseAtOperatorScope(ManagedMemoryUseCase.OPERATOR, 1);
        }
        SingleOutputStreamOperator<byte[]> shards =
                stage(route(working).transform(name + ": shards", FRAMES, shardOperator), work, "shards");
        stage(route(shards).transform(name + ": replies", Types.VOID, replyOperator), work, "replies");

        List<Stage<?>> stages = stages(environment);
        stages.forEach(stage -> stage.loops = stages.size() / Station.STAGES);
        return working;
    }

    /**
     * The same results, as a stream that all three stages lead to. The Table API builds a job of only what leads to its
     * sinks, and results leave from the first stage.
     *
     * @param results follow from the first stage by operators of one input
     */
    public static <T> DataStream<T> dependingOnAllStages(DataStream<T> results, String uid) {
        Transformation<?> work = results.getTransformation();
        while (stageOf(work).isEmpty()) {
            work = work.getInputs().get(0);
        }
        String repliesUid = stageOf(work).orElseThrow().loop + "-replies";
        StreamExecutionEnvironment environment = results.getExecutionEnvironment();
        Transformation<?> replies = environment.getTransformations().stream()
                .filter(step -> repliesUid.equals(step.getUid()))
                .findFirst()
                .orElseThrow();
        return results.union(new DataStream<>(environment, replies)
                .flatMap((none, out) -> {}, results.getType())
                .name(uid + "-replies")
                .uid(uid + "-replies"));
    }

    /** Those of all the job's loops so far. */
    private static List<Stage<?>> stages(StreamExecutionEnvironment environment) {
        List<Stage<?>> stages = new ArrayList<>();
        environment.getTransformations().forEach(step -> stageOf(step).ifPresent(stages::add));
        return stages;
    }

    private static Optional<Stage<?>> stageOf(Transformation<?> step) {
        return step instanceof OneInputTransformation<?, ?> operator
                        && operator.getOperatorFactory() instanceof SimpleOperatorFactory<?> factory
                        && factory.getOperator() instanceof Stage<?> stage
                ? Optional.of(stage)
                : Optional.empty();
    }

    private static <T> SingleOutputStreamOperator<T> stage(
            SingleOutputStreamOperator<T> operator, WorkOperator<?> work, String role) {
        String loop = work.loop;
        work.keyGroups().ifPresent(operator::setMaxParallelism);
        // Flink has no public way to ask for co-location, so each station checks that it was honoured.
        operator.getTransformation().setCoLocationGroupKey(loop);
        // A chain takes its co-location from its head.
        return operator.uid(loop + "-" + role).setBufferTimeout(0).startNewChain();
    }

    private static DataStream<byte[]> route(DataStream<byte[]> frames) {
        // Pipelined also in batch mode, which would otherwise run the stages one after another.
        return new DataStream<>(
                frames.getExecutionEnvironment(),
                new PartitionTransformation<>(
                        frames.getTransformation(),
                        new CustomPartitionerWrapper<>(new ToSubtask(), new Addressee()),
                        StreamExchangeMode.PIPELINED));
    }

    private static final class Addressee implements KeySelector<byte[], Integer> {
        private static final long serialVersionUID = 1L;

        @Override
        public Integer getKey(byte[] frame) {
            return Notice.isNotice(frame)
                    ? Notice.decode(frame).to()
                    : Frame.wrap(frame).to();
        }
    }

    private static final class ToSubtask implements Partitioner<Integer> {
        private static final long serialVersionUID = 1L;

        @Override
        public int partition(Integer subtask, int subtasks) {
            return subtask;
        }
    }
}
