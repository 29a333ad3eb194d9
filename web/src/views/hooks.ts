import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../api/http";

const PAUSE_IN_TYPING_MS = 150;

/** A keyboard on the screen has no Shift+Enter, and covers what the person came to read. */
export const hasOnlyTouch = () => matchMedia("(pointer: coarse)").matches;

/** Runs what a control does, and keeps whether it is under way and why it failed. */
export function useTask() {
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  async function run(task: () => Promise<unknown>): Promise<void> {
    setBusy(true);
    setProblem(undefined);
    await task().catch((error) => setProblem(messageOf(error)));
    setBusy(false);
  }
  return { isBusy, problem, run };
}

/** The answer for the latest query, once typing pauses. With no query there is none. */
export function useLookUp<T>(query: string | undefined, lookUp: (query: string) => Promise<T>) {
  const [outcome, setOutcome] = useState<{ query?: string; found?: T; problem?: string }>({});
  useEffect(() => {
    if (query === undefined) return;
    let isLatest = true;
    const timer = setTimeout(async () => {
      const answer = await lookUp(query).then(
        (found) => ({ found }),
        (error) => ({ problem: messageOf(error) }),
      );
      if (isLatest) setOutcome({ query, ...answer });
    }, PAUSE_IN_TYPING_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [query]);
  return outcome.query === query ? outcome : {};
}
