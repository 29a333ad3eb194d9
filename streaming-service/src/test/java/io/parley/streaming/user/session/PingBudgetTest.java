package io.parley.streaming.user.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PingBudgetTest {
    private final PingBudget budget = new PingBudget();

    @Test
    void aConversationHasEachFrameConfirmed() {
        assertThat(pingsForEachPeriod(3, 10, 1, 10)).containsExactly(3, 10, 1, 10);
    }

    @Test
    void aBusyStreamIsLeftAloneUntilItHasBeenQuietForAPeriod() {
        assertThat(pingsForEachPeriod(200, 200, 11, 2, 2)).containsExactly(10, 0, 0, 0, 2);
    }

    private List<Integer> pingsForEachPeriod(int... frames) {
        List<Integer> periods = new ArrayList<>();
        for (int count : frames) {
            int pings = 0;
            for (int frame = 0; frame < count; frame++) {
                budget.countFrame();
                pings += budget.trySpend() ? 1 : 0;
            }
            budget.heartbeat();
            periods.add(pings);
        }
        return periods;
    }
}
