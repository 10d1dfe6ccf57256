/** How many pairs of types the comparison of one symbol may look at. Unlike time, this is the same on every machine. */
const stepsPerSymbol = 300_000;

class OverBudgetError extends Error {}

/** Limits the work that is spent on each symbol. */
export class Budget {
  #left = Infinity;

  spend(): void {
    if (--this.#left < 0) throw new OverBudgetError();
  }

  /** Runs `work` with a budget of its own. Returns false if it did not finish. */
  allows(work: () => void): boolean {
    const outer = this.#left;
    this.#left = stepsPerSymbol;
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof OverBudgetError) return false;
      throw error;
    } finally {
      this.#left = outer;
    }
  }
}
