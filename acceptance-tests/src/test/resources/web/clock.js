// Runs before the page's scripts. Timers fire as usual, or earlier when a test calls advanceClock or fireTimersUpTo.
{
  const [set, clear] = [setTimeout, clearTimeout];
  const timers = new Map();
  window.setTimeout = (step, delay = 0) => {
    const id = set(() => fire(id), delay);
    timers.set(id, { step, delay, due: performance.now() + delay });
    return id;
  };
  window.clearTimeout = (id) => {
    clear(id);
    timers.delete(id);
  };
  window.advanceClock = (millis) => {
    for (const [id, timer] of [...timers]) {
      timer.due -= millis;
      if (timer.due <= performance.now()) fire(id);
    }
  };
  window.fireTimersUpTo = (longest) => {
    for (const [id, { delay }] of [...timers]) if (delay <= longest) fire(id);
  };
  function fire(id) {
    const timer = timers.get(id);
    clearTimeout(id);
    timer?.step();
  }
}
