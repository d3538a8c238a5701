package io.tombolo.keyed;

import static org.assertj.core.api.Assertions.assertThat;

import io.tombolo.model.Budget;
import io.tombolo.testing.ThreadTasks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AgreementTest {
    @Test
    void onlyCheckpointsThatReachEveryTaskBecomeEpochs() {
        long[][] barriers = {{1, 2, 3, 4, 6, 7}, {1, 3, 5, 6, 7}, {1, 2, 4, 5, 6, 7}};
        List<List<Long>> epochs = new ThreadTasks().run(barriers.length, new Budget(64, 1 << 16), machine -> {
            List<Long> opened = new ArrayList<>();
            for (long checkpoint : barriers[machine.index()]) {
                if (Agreement.meetAt(machine, checkpoint)) {
                    opened.add(machine.sum(checkpoint) / machine.count());
                }
            }
            return opened;
        });
        assertThat(epochs).hasSize(3).containsOnly(List.of(1L, 6L, 7L));
    }
}
