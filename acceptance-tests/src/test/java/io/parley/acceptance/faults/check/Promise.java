package io.parley.acceptance.faults.check;

import io.parley.acceptance.faults.history.History;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The checker: what must hold of any history. */
public enum Promise {
    STORED_MEANS_STORED(StoredMeansStored::violations),
    ONE_ORDER(OneOrder::violations),
    NO_DOUBLES(NoDoubles::violations),
    READ_WHAT_WAS_WRITTEN(ReadWhatWasWritten::violations),
    REMOVED_MEANS_REMOVED(RemovedMeansRemoved::violations),
    RESUME_IS_WHOLE(ResumeIsWhole::violations),
    COUNTS_CANNOT_DRIFT(CountsCannotDrift::violations),
    INBOXES_END_RIGHT(InboxesEndRight::violations),
    TIMELINES_ARE_WHOLE(TimelinesAreWhole::violations),
    FAILURES_ARE_CLEAN(FailuresAreClean::violations);

    private static final int SHOWN = 5;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
    private final BiConsumer<History, Findings> check;

    Promise(BiConsumer<History, Findings> check) {
        this.check = check;
    }

    /** The first few violations of each promise that the history breaks. */
    public static Map<Promise, List<String>> brokenBy(History history) {
        Map<Promise, List<String>> broken = new EnumMap<>(Promise.class);
        for (Promise promise : values()) {
            Findings findings = new Findings(new ArrayList<>());
            promise.check.accept(history, findings);
            if (!findings.violations().isEmpty()) {
                broken.put(promise, findings.violations().stream().limit(SHOWN).toList());
            }
        }
        return broken;
    }
}
