import { cannot } from "../../internal/_message.ts";
import { type Domain, FINITE } from "./_domains.ts";

/** One function of the family, from which its lenient and its strict form both come. */
export interface Rule {
  /** What the lenient form gives for bad arguments. */
  readonly fallback: unknown;
  /** From one to four, in order. */
  readonly parameters: Readonly<Record<string, Domain>>;
  /** The result for good arguments. */
  readonly run: Compute;
}

type Compute = (...args: never[]) => unknown;
type Call = (...args: unknown[]) => unknown;

export function rule<Run extends Compute>(
  fallback: ReturnType<Run>,
  parameters: Rule["parameters"],
  run: Run,
): Rule {
  return { fallback, parameters, run };
}

/** The rule of a test on one finite number. */
export function testRule(holds: (value: number) => boolean): Rule {
  return rule(false, { value: FINITE }, holds);
}

/** The form that gives the rule's fallback for bad arguments. */
export function lenient<Face>(rule: Rule): Face {
  return checked(rule) as Face;
}

/** The form that throws for bad arguments, naming the function and the parameter. */
export function strict<Face>(name: string, rule: Rule): Face {
  return checked(rule, (...args) => errorFor(name, rule, args)) as Face;
}

// There is a form for each count of parameters because, with no list of arguments to build, an
// engine compiles the checks and the calculation straight into the caller's loop.
function checked({ fallback, parameters, run: compute }: Rule, toError?: Call): Call {
  const run = compute as Call;
  const checks = Object.values(parameters).map((domain) => domain.accepts);
  const [first, second, third, fourth] = checks;
  switch (checks.length) {
    case 1:
      return (a) => {
        if (first(a)) return run(a);
        if (toError) throw toError(a);
        return fallback;
      };
    case 2:
      return (a, b) => {
        if (first(a) && second(b, a)) return run(a, b);
        if (toError) throw toError(a, b);
        return fallback;
      };
    case 3:
      return (a, b, c) => {
        if (first(a) && second(b, a) && third(c, b)) return run(a, b, c);
        if (toError) throw toError(a, b, c);
        return fallback;
      };
    default:
      return (a, b, c, d) => {
        if (first(a) && second(b, a) && third(c, b) && fourth(d, c)) return run(a, b, c, d);
        if (toError) throw toError(a, b, c, d);
        return fallback;
      };
  }
}

function errorFor(name: string, { parameters }: Rule, args: readonly unknown[]): Error {
  const entries = Object.entries(parameters);
  const index = entries.findIndex(([, domain], i) => !domain.accepts(args[i], args[i - 1]));
  const [parameter, { expected, refusesOnlyKinds }] = entries[index];
  const value = args[index];
  const message = cannot(`call ${name} with ${parameter}`, value, expected);
  return typeof value === "number" && !refusesOnlyKinds
    ? new RangeError(message)
    : new TypeError(message);
}
