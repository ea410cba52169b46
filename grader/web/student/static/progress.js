// A student's progress in practice, which never leaves their browser.
// By problem: `solved` ("alone" or "helped"), and of the latest numbers their `seed`, `fields`, `right`, `total`,
// whether steps or the solution were seen (`helped`), and whether there is still work to do on them (`open`).
const progress = {
  all: () => Object(kept.get("localStorage", "progress")),
  of: (problem) => Object(progress.all()[problem]),
  set: (problem, entry) => kept.set("localStorage", "progress", { ...progress.all(), [problem]: entry }),
  erase: () => kept.set("localStorage", "progress", null),
};
