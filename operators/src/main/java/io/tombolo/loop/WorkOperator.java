package io.tombolo.loop;

import static java.util.Objects.requireNonNull;

import io.tombolo.engine.model.Budget;
import io.tombolo.engine.model.Machine;
import io.tombolo.engine.transport.RoundMetrics;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import org.apache.flink.api.common.TaskInfo;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.memory.ManagedMemoryUseCase;
import org.apache.flink.runtime.execution.Environment;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.runtime.memory.MemoryReservationException;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/**
 * The first stage, which runs a program on its {@link Machine}. The main output carries the loop's frames, so results
 * leave by side outputs. Rounds block the task's thread: run them where all tasks arrive together, at the end of input
 * or before a checkpoint's barrier. A failure anywhere makes Flink cancel every task, which interrupts that wait.
 */
public abstract class WorkOperator<IN> extends Stage<byte[]> implements OneInputStreamOperator<IN, byte[]> {
    private static final long serialVersionUID = 1L;
    private static final long CO_LOCATION_SECONDS = 120;

    private transient @Nullable Machine machine;

    protected WorkOperator(EngineSettings settings) {
        super(settings);
    }

    @Override
    public void open() throws Exception {
        try {
            // Again, since a setting may have changed after the loop was added.
            check(getContainingTask().getJobConfiguration());
        } catch (IllegalStateException refusal) {
            throw new SuppressRestartsException(refusal);
        }
        super.open();
        station().awaitStages(CO_LOCATION_SECONDS);
        station().removeAbandonedScratch();
        reserveManagedMemory();
        RoundGauges gauges = new RoundGauges(getMetricGroup().addGroup("tombolo"), station());
        TaskInfo task = getRuntimeContext().getTaskInfo();
        machine = new Machine(
                task.getIndexOfThisSubtask(),
                task.getNumberOfParallelSubtasks(),
                Budget.within(settings.space(), station().bufferBytes()),
                settings.seed(),
                frame -> output.collect(new StreamRecord<>(frame.bytes())),
                station().shard(),
                round -> {
                    gauges.add(round);
                    onRound(round);
                });
    }

    @Override
    public void close() throws Exception {
        try {
            super.close();
        } finally {
            getContainingTask().getEnvironment().getMemoryManager().releaseAllMemory(this);
        }
    }

    /** Pages that leave the heap get this operator's part of it. Keyed state leaves it none. */
    private void reserveManagedMemory() throws MemoryReservationException {
        Environment environment = getContainingTask().getEnvironment();
        double share = getOperatorConfig()
                .getManagedMemoryFractionOperatorUseCaseOfSlot(
                        ManagedMemoryUseCase.OPERATOR,
                        environment.getJobConfiguration(),
                        environment.getTaskManagerInfo().getConfiguration(),
                        getUserCodeClassloader());
        if (share > 0) {
            long bytes = environment.getMemoryManager().computeMemorySize(share);
            environment.getMemoryManager().reserveMemory(this, bytes);
            station().cacheOffHeap(bytes);
        }
    }

    final void check(Configuration job) {
        Requirements requirements = new Requirements(loop, job);
        require(requirements);
        requirements.streamingModeOrPipelines();
    }

    /** Refuses the settings that this program cannot work under. */
    protected void require(Requirements job) {}

    /** The maximum parallelism that the layout of its keyed state fixes, if it has any. */
    protected OptionalInt keyGroups() {
        return OptionalInt.empty();
    }

    protected final Machine machine() {
        return requireNonNull(machine, "the operator is not open");
    }

    /** A local folder of this subtask's own, which goes away when it ends. */
    protected final Path scratch() {
        return station().scratch();
    }

    /** Sends a {@link Notice} to every task, this one too. */
    protected final void announce(long word) {
        for (int task = 0; task < machine().count(); task++) {
            output.collect(new StreamRecord<>(new Notice(machine().index(), task, word).encode()));
        }
    }

    /** Those for this task. Each sender's come in order. */
    protected final BlockingQueue<Notice> notices() {
        return station().notices();
    }

    /** Called on the task's thread after each round. */
    protected void onRound(RoundMetrics round) {}
}
