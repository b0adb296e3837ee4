// A project of uncertain tasks. Change it to describe your own.
import type { Random } from "@plumbline/std";

export const QUESTION = "On which working day will the project be done?";

/** One possible course of the project, as the number of days that it takes. */
export function projectDays(random: Random.Stream): number {
  // Tasks overrun by more than they finish early, as a gamma distribution does.
  const about = (days: number) => random.gamma(4, days / 4);

  const design = about(8);
  const server = about(20);
  const app = about(18);
  const bugs = random.poisson(6);
  const repairs = bugs * about(1);
  const secondReview = random.chance(0.25) ? random.uniform(5, 15) : 0;

  // The server and the app are built side by side, so the slower one sets the pace.
  return Math.ceil(design + Math.max(server, app) + repairs + secondReview);
}
