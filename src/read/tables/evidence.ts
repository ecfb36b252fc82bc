/** Named kinds of evidence about a subject, each with its weight. A measure runs from 0 to 1. */
export type Evidence<Subject> = Record<
  string,
  readonly [weight: number, measure: (subject: Subject) => number | boolean]
>;

export function weighed<Subject>(evidence: Evidence<Subject>, subject: Subject): number {
  return Object.values(evidence).reduce(
    (sum, [weight, measure]) => sum + weight * Number(measure(subject)),
    0,
  );
}
