import { cannot } from "../../internal/_message.ts";

/** The good values of one parameter. */
export interface Domain {
  readonly expected: string;
  /** Whether an argument is good. It may compare it with the argument before it. */
  readonly accepts: (value: unknown, previous: unknown) => boolean;
  /** Whether a bad argument is at least of the right kind. By default, a number is. */
  readonly isKind?: (value: unknown) => boolean;
}

/** One function of the family, from which its lenient and its strict form both come. */
export interface Rule<Run extends Compute> {
  /** What the lenient form gives for bad arguments. */
  readonly fallback: unknown;
  readonly parameters: Readonly<Record<string, Domain>>;
  /** The result for good arguments. */
  readonly run: Run;
}

type Compute = (...args: never[]) => unknown;
type Call = (...args: unknown[]) => unknown;

export function rule<Run extends Compute>(
  fallback: ReturnType<Run>,
  parameters: Rule<Run>["parameters"],
  run: Run,
): Rule<Run> {
  return { fallback, parameters, run };
}

/** The form that gives the rule's fallback for bad arguments. */
export function lenient<Face>({ fallback, parameters, run }: Rule<Compute>): Face {
  const domains = Object.values(parameters);
  return ((...args: unknown[]) =>
    firstBad(domains, args) < 0 ? (run as Call)(...args) : fallback) as Face;
}

/** The form that throws for bad arguments, naming the function and the parameter. */
export function strict<Face>(name: string, { parameters, run }: Rule<Compute>): Face {
  const domains = Object.values(parameters);
  return ((...args: unknown[]) => {
    const bad = firstBad(domains, args);
    if (bad < 0) return (run as Call)(...args);
    const { expected, isKind = (value) => typeof value === "number" } = domains[bad];
    const message = cannot(
      `call ${name} with ${Object.keys(parameters)[bad]}`,
      args[bad],
      expected,
    );
    throw isKind(args[bad]) ? new RangeError(message) : new TypeError(message);
  }) as Face;
}

function firstBad(domains: readonly Domain[], args: readonly unknown[]): number {
  return domains.findIndex((domain, i) => !domain.accepts(args[i], i && args[i - 1]));
}
